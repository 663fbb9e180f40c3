package org.layerbench.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layerbench.batch.CostReducer;
import org.layerbench.text.BadInputException;
import picocli.CommandLine.Option;

/** Whether, and how hard, each run's cost is graded. */
final class CostOptions {
  @Option(
      names = "--least-cost",
      description = "Grade each run's cost against the least cost for its own rates.")
  private boolean leastCost;

  @Option(
      names = "--cost-work",
      paramLabel = "N",
      converter = Converters.Work.class,
      description = "Limit each search for the least cost to about N seconds of work (default: 3).")
  private @Nullable Double work;

  /** The search that these options ask for, given the one that a spec does. */
  Optional<CostReducer> reducer(Optional<CostReducer> otherwise) {
    if (work == null) {
      return otherwise.or(
          () -> Optional.of(new CostReducer(CostReducer.USUAL_WORK)).filter(it -> leastCost));
    }
    if (!leastCost && otherwise.isEmpty()) {
      throw new BadInputException(
          "--cost-work limits the searches of --least-cost. Add that option.");
    }
    return Optional.of(new CostReducer(work));
  }
}
