package org.layerbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.batch.CostReducer;
import org.layerbench.batch.Runner;
import org.layerbench.catalog.Catalog;
import org.layerbench.harden.CostGap;
import org.layerbench.harden.Gap;
import org.layerbench.harden.Hardness;
import org.layerbench.harden.Measure;
import org.layerbench.harden.SolverWork;
import org.layerbench.harden.Trials;
import org.layerbench.json.InstanceJson;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code harden} and {@code shrink} share: what counts as hard, and how runs are made. */
final class HardnessOptions {
  /** Algorithms run as {@code solve} runs them by default, so that it repeats a finding. */
  private static final long RUN_SEED = 1;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      required = true,
      completionCandidates = CatalogOptions.Names.class,
      description = "The algorithm that should do badly.")
  private String algorithmName;

  @Option(
      names = "--against",
      paramLabel = "NAME",
      completionCandidates = CatalogOptions.Names.class,
      description =
          "What it is held against (default: exact, or exact-decoding for an algorithm that"
              + " decodes inside the network).")
  private @Nullable String againstName;

  @Option(
      names = "--reorderings",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "Count only the gap that is left in K more orders of the edges and receivers.")
  private int reorderings;

  @Option(
      names = "--duplex",
      description =
          "Keep to networks in which each edge has a reverse of the same capacity."
              + " If the start lacks one, harden adds it and shrink refuses to run.")
  private boolean duplex;

  @Option(
      names = "--run-limit",
      paramLabel = "SECONDS",
      defaultValue = "10",
      converter = Converters.Seconds.class,
      description = "For each single run (default: ${DEFAULT-VALUE}).")
  private Duration runLimit;

  @Option(
      names = "--cost-work",
      paramLabel = "N",
      converter = Converters.Work.class,
      description = "With --goal cost: limit each search for the least cost (default: 3).")
  private @Nullable Double costWork;

  @Mixin private CatalogOptions catalogOptions;

  String algorithmName() {
    return algorithmName;
  }

  boolean duplex() {
    return duplex;
  }

  private Gap gap(Measure measure) {
    Catalog catalog = catalogOptions.catalog();
    Algorithm algorithm = catalog.find(algorithmName);
    Algorithm against =
        againstName == null ? catalog.exactFor(algorithm) : catalog.find(againstName);
    if (against.name().equals(algorithm.name())) {
      throw new BadInputException(
          algorithmName + " cannot be held against itself. Name another with --against.");
    }
    return new Gap(algorithm, against, measure, reorderings);
  }

  Hardness hardness(String goal) {
    if (costWork != null && !goal.equalsIgnoreCase("cost")) {
      throw new BadInputException(
          "--cost-work limits the searches of --goal cost. Add that option.");
    }
    return switch (goal.toLowerCase(Locale.ROOT)) {
      case "total" -> gap(Measure.TOTAL);
      case "fairness" -> gap(Measure.FAIRNESS);
      case "cost" -> {
        if (againstName != null) {
          throw new BadInputException(
              "--goal cost takes no --against: it holds the algorithm to the least cost for its own rates.");
        }
        yield new CostGap(
            catalogOptions.catalog().find(algorithmName),
            new CostReducer(costWork == null ? CostReducer.USUAL_WORK : costWork),
            reorderings);
      }
      case "solver-work" -> {
        if (againstName != null || reorderings > 0) {
          throw new BadInputException("--goal solver-work takes no --against or --reorderings.");
        }
        yield new SolverWork(catalogOptions.catalog().find(algorithmName));
      }
      default ->
          throw new BadInputException(
              "--goal is "
                  + Spelling.quote(goal)
                  + ", but must be total, fairness, cost or solver-work.");
    };
  }

  Trials trials(Deadline deadline) {
    return new Trials(new Runner(runLimit, RUN_SEED), deadline);
  }

  /** Reports the runs that gave nothing, and saves an instance that made one fail. */
  static int reportTrials(Trials trials, Path failureFile, PrintWriter err) {
    if (trials.undecided() > 0) {
      err.println(
          "warning: %s networks were passed over, because a run on them reached its limit or proved no optimum. The result may not repeat."
              .formatted(trials.undecided()));
    }
    Trials.Failure failure = trials.smallestFailure().orElse(null);
    if (failure == null) {
      return Subcommand.DONE;
    }
    InstanceJson.write(
        failure.instance().withName("failure").withNote(failure.cause()), failureFile);
    err.println(
        "error: %s runs failed. On %s, %s"
            .formatted(trials.failures(), failureFile, failure.cause()));
    return Subcommand.FAILED;
  }
}
