package org.layerbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.layerbench.catalog.Catalog;
import org.layerbench.optima.OptimaFolder;
import org.layerbench.spec.Specs;
import org.layerbench.spec.StudySpec;
import org.layerbench.study.Shard;
import org.layerbench.study.Study;
import org.layerbench.study.StudyRun;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = {
      "Run, resume or extend a study, and write its report.",
      "Each result is stored at once, so it is safe to stop at any time."
    },
    footer = {
      "  layerbench study run paper -o paper",
      "  layerbench study run my-spec.json --runs 200 --shard 2/4 -o out"
    })
final class StudyRunCommand extends Subcommand {
  private static final int FAILURES_SHOWN = 5;

  @Parameters(
      paramLabel = "SPEC",
      description =
          "A spec file, or one of paper, paper-graded, paper-cost, coding and signalling.")
  private String specName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The study's folder.")
  private Path folder;

  @Option(
      names = "--runs",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description =
          "Networks at each setting, in place of the spec's. Raising it keeps what is done.")
  private @Nullable Integer runs;

  @Mixin private JobsOption jobs;
  @Mixin private OptimaOption optima;

  @Mixin private CostOptions costs;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the I-th of N slices, counted from 1.")
  private @Nullable String shardName;

  @Option(
      names = {"-a", "--algorithms"},
      paramLabel = "NAME",
      split = ",",
      completionCandidates = CatalogOptions.Names.class,
      description = "In place of the spec's algorithms.")
  private @Nullable List<String> algorithms;

  @Option(names = "--seed", paramLabel = "S", description = "In place of the spec's seed.")
  private @Nullable Long seed;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "In place of the spec's limit for each instance and algorithm.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--redo",
      paramLabel = "NAME",
      split = ",",
      description = "Run this algorithm's rows again, and keep the others. May be repeated.")
  private List<String> redo = List.of();

  @Option(
      names = "--check",
      description = "Only check the spec, set the folder up and count the rows to run.")
  private boolean checkOnly;

  @Mixin private CatalogOptions catalog;

  @Override
  public Integer call() {
    Shard shard = shardName == null ? Shard.ALL : Shard.parse(shardName);
    StudyRun.Outcome outcome;
    StudySpec study = studySpec();
    Catalog known = catalog.catalog();
    if (optima.isGiven()
        && known.findAll(study.algorithms()).stream().noneMatch(OptimaFolder::serves)) {
      throw new BadInputException(
          "--optima needs exact among the study's algorithms. Add it with --algorithms.");
    }
    try (var run = new StudyRun(study, known, folder, shard, Set.copyOf(redo), this::warn)) {
      long pending = run.pending();
      long ungraded = run.pendingCosts();
      if (checkOnly) {
        out()
            .println(
                pending
                    + " rows to run"
                    + (ungraded > 0
                        ? ", and the costs of "
                            + Spelling.count(ungraded, "instance")
                            + " to grade."
                        : "."));
        return DONE;
      }
      Optional<OptimaFolder> kept;
      try (var progress = new Progress(err(), pending + ungraded)) {
        kept = optima.open(message -> progress.println("warning: " + message));
        outcome = run.run(jobs.count(), commandLine(), kept, new StudyProgress(progress));
      }
      kept.ifPresent(used -> err().println(used.summary()));
    }
    if (outcome.interrupted()) {
      err()
          .println(
              "Interrupted after %s new rows. The same command%s goes on from here, and \"study report\" reports on the rows so far."
                  .formatted(
                      outcome.stored(),
                      redo.isEmpty() || outcome.stored() == 0 ? "" : " without --redo"));
      return INTERRUPTED;
    }
    var results = new Study(folder, warning -> {});
    long missing = shard.count() > 1 ? results.missingRows() : 0;
    if (missing == 0) {
      return StudyReportCommand.report(results, out(), err());
    }
    out()
        .println(
            "Shard %s is done: %s new rows, %s failed. The other shards have %s rows to go."
                .formatted(shard, outcome.stored(), outcome.failed(), missing));
    return outcome.failed() > 0 ? FAILED : DONE;
  }

  private StudySpec studySpec() {
    StudySpec study = Specs.find(specName, this::warn);
    study = runs == null ? study : study.withRuns(runs);
    study = algorithms == null ? study : study.withAlgorithms(algorithms);
    study = seed == null ? study : study.withSeed(seed);
    study = study.withCosts(costs.reducer(study.costs()));
    return timeLimit == null ? study : study.withTimeLimit(timeLimit);
  }

  /** Shows progress, and the first failures while there is still time to stop. */
  private static final class StudyProgress implements StudyRun.Listener {
    private final Progress progress;
    private final AtomicInteger failures = new AtomicInteger();

    StudyProgress(Progress progress) {
      this.progress = progress;
    }

    @Override
    public void stored() {
      progress.step();
    }

    @Override
    public void graded() {
      progress.step();
    }

    @Override
    public void skipped(int runs) {
      for (int run = 0; run < runs; run++) {
        progress.step();
      }
    }

    @Override
    public void failed(String message) {
      if (failures.incrementAndGet() <= FAILURES_SHOWN) {
        progress.println("warning: " + message);
      }
    }
  }
}
