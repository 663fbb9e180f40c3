package org.layerbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Deadline;
import org.layerbench.draw.Drawing;
import org.layerbench.grade.Facts;
import org.layerbench.harden.Finding;
import org.layerbench.harden.FindingFiles;
import org.layerbench.harden.Gap;
import org.layerbench.harden.Hardness;
import org.layerbench.harden.Shrinker;
import org.layerbench.harden.Trials;
import org.layerbench.network.Instance;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.EnumWord;
import org.layerbench.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "shrink",
    description = "Reduce an instance to a minimal one that keeps an algorithm's gap, and draw it.",
    footer = "  layerbench shrink hard/worst.json --algorithm ml-maxflow -o small.json")
final class ShrinkCommand extends Subcommand {
  private enum Goal {
    FAIRNESS,
    TOTAL,
    COST;

    @Override
    public String toString() {
      return EnumWord.of(this);
    }
  }

  @Parameters(paramLabel = "INSTANCE", description = "An instance on which there is a gap.")
  private Path instanceFile;

  @Mixin private HardnessOptions options;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      defaultValue = "fairness",
      description = "The gap to keep: fairness (the default), total or cost.")
  private Goal goal;

  @Option(
      names = "--least-gap",
      paramLabel = "PERCENT",
      description = "Keep a gap at least this wide (default: any).")
  private double minGap;

  @Option(names = "--whole-gap", description = "Keep the gap as wide as it is at the start.")
  private boolean wholeGap;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "For the whole reduction (default: none).")
  private @Nullable Duration timeLimit;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The small instance. Both solutions and an SVG picture are written beside it.")
  private Path output;

  @Override
  public Integer call() {
    String stem = TextFile.stem(output);
    Path picture = output.resolveSibling(stem + ".svg");
    if (picture.equals(output)) {
      throw BadInputException.in(
          output, "name the instance, as in small.json; the picture is written beside it.");
    }
    if (!(minGap >= 0 && minGap <= 100)) {
      throw new BadInputException("--least-gap is " + minGap + ", but must be from 0 to 100.");
    }
    requireOutput(output, instanceFile);
    Hardness gap = options.hardness(goal.toString());
    Instance instance = readInstance(instanceFile);
    Deadline deadline = timeLimit == null ? Deadline.never() : Deadline.after(timeLimit);
    Trials trials = options.trials(deadline);
    double minScore = Math.max(Double.MIN_VALUE, minGap / 100);
    Finding start = gap.judge(instance, minScore, trials).orElse(null);
    if (start != null) {
      Finding small = shrink(start, gap, wholeGap ? start.score() : minScore, trials);
      boolean minimal = !deadline.passed() && trials.undecided() == 0;
      Finding named = small.named(stem, small.summary() + " Made by: " + commandLine());
      save(named, instance, minimal);
      AtomicFile.write(picture, Drawing.svg(named.instance(), named.solutions()));
      out().println("picture: " + picture);
    } else if (trials.failures() == 0) {
      err()
          .println(
              "error: %s: no such %s gap between %s and %s was proved on it, so there is nothing to keep."
                  .formatted(
                      instanceFile,
                      goal,
                      options.algorithmName(),
                      gap instanceof Gap two ? two.against().name() : "the least cost"));
    }
    int exitCode =
        HardnessOptions.reportTrials(trials, output.resolveSibling(stem + ".failure.json"), err());
    return start == null ? FAILED : exitCode;
  }

  /** Beside the usual progress, it prints a line whenever the nodes have halved. */
  private Finding shrink(Finding start, Hardness gap, double minScore, Trials trials) {
    var nodesPrinted = new AtomicInteger(start.instance().nodes().size());
    try (var progress = new Progress(err(), Progress.UNKNOWN)) {
      Consumer<Finding> show =
          smallest -> {
            String size = Facts.of(smallest.instance()).size();
            progress.step(size);
            if (2 * smallest.instance().nodes().size() <= nodesPrinted.get()) {
              nodesPrinted.set(smallest.instance().nodes().size());
              progress.println("progress: down to " + size);
            }
          };
      return Shrinker.shrink(start, gap, minScore, trials, options.duplex(), show);
    }
  }

  private void save(Finding small, Instance before, boolean minimal) {
    FindingFiles.write(small, output);
    out().println("from " + Facts.of(before).size());
    out().println("to   " + Facts.of(small.instance()).size() + ": " + output);
    out().println(small.summary());
    out()
        .println(
            minimal
                ? "No single %s, node or receiver can go without losing the gap."
                    .formatted(options.duplex() ? "pair of edges" : "edge")
                : "A time limit was reached or an optimum was not proved, so it may not be minimal.");
  }
}
