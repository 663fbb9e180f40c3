package org.layerbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Deadline;
import org.layerbench.grade.Facts;
import org.layerbench.harden.Finding;
import org.layerbench.harden.FindingFiles;
import org.layerbench.harden.Hardener;
import org.layerbench.harden.Trials;
import org.layerbench.network.Instance;
import org.layerbench.text.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "harden",
    description = "Search for instances on which an algorithm does badly.",
    footer = {
      "  layerbench harden --algorithm ml-maxflow --nodes 20 -o hard",
      "  layerbench harden -a min-cut --against ml-maxflow --nodes 12 -o hard",
      "  layerbench harden -a exact-routing --nodes 10 --max-capacity 3 -o hard",
      "  layerbench harden -a exact --goal solver-work --nodes 30 -o hard"
    })
final class HardenCommand extends Subcommand {
  private static final Duration USUAL_TIME = Duration.ofSeconds(30);

  @Mixin private HardnessOptions options;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      defaultValue = "total",
      description =
          "The widest gap in total (the default), fairness or cost, or the most solver-work.")
  private String goal;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      required = true,
      description = "The most nodes of a network.")
  private int nodes;

  @Option(
      names = "--max-capacity",
      paramLabel = "C",
      converter = Converters.Positive.class,
      description = "Vary capacities from 1 to C (default: 1, or the largest of --from).")
  private @Nullable Integer maxCapacity;

  @Option(
      names = "--from",
      paramLabel = "INSTANCE",
      description =
          "Start from this instance, and keep its layers. If it has cycles, so may the networks"
              + " searched (default: random DAGs).")
  private @Nullable Path start;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "For the whole search (default: 30, or none with --steps).")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Stop after judging N networks. Unlike a time limit, this repeats.")
  private @Nullable Integer steps;

  @Option(
      names = "--seed",
      paramLabel = "S",
      defaultValue = "1",
      description = "The search's seed (default: ${DEFAULT-VALUE}).")
  private long seed;

  @Mixin private JobsOption jobs;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "Gets worst.json with its solutions, and every finding under findings/.")
  private Path folder;

  @Override
  public Integer call() {
    Path worst = folder.resolve("worst.json");
    requireOutput(worst);
    Optional<Instance> from = Optional.ofNullable(start).map(this::readInstance);
    var hardener =
        new Hardener(
            options.hardness(goal),
            nodes,
            steps == null ? Long.MAX_VALUE : steps,
            seed,
            from,
            jobs.count(),
            options.duplex(),
            maxCapacity == null ? Hardener.largestCapacity(from) : maxCapacity);
    Trials trials = options.trials(deadline());
    Hardener.Outcome outcome =
        hardener.search(trials, (finding, step) -> save(finding, step, worst));
    out()
        .println(
            "judged %s networks with seed %s%s"
                .formatted(
                    outcome.steps(),
                    seed,
                    outcome.cutShort()
                        ? "; the time limit or Ctrl-C ended the search, so it may not repeat"
                        : ""));
    outcome.hardest().ifPresent(finding -> out().println(describe(finding, worst)));
    int exitCode = HardnessOptions.reportTrials(trials, folder.resolve("failure.json"), err());
    if (outcome.hardest().isEmpty() && exitCode == DONE) {
      warn("no network was judged in time, so nothing was saved.");
    }
    return exitCode;
  }

  private Deadline deadline() {
    if (timeLimit == null) {
      return steps == null ? Deadline.after(USUAL_TIME) : Deadline.never();
    }
    return Deadline.after(timeLimit);
  }

  private void save(Finding finding, long step, Path worst) {
    String name =
        FileNames.safe(options.algorithmName()) + "-" + goal + "-seed" + seed + "-step" + step;
    Finding named = finding.named(name, finding.summary() + " Found by: " + commandLine());
    if (finding.score() > 0) {
      FindingFiles.write(named, folder.resolve("findings").resolve(name + ".json"));
      err().println("step " + step + ": " + finding.summary());
    }
    FindingFiles.write(named, worst);
  }

  private static String describe(Finding finding, Path file) {
    return "%s%s: %s\n%s"
        .formatted(
            finding.score() > 0 ? "" : "nothing hard was found\n",
            file,
            Facts.of(finding.instance()).size(),
            finding.summary());
  }
}
