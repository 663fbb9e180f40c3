package org.layerbench.study;

import java.util.Optional;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.grade.Run;
import org.layerbench.text.Shell;

/**
 * In release 0.2.0, {@code exact-intra-layer} could state a bound that an intra-layer code beats.
 * Its rows keep their rates, which the checker derived, and get the max-flow bound instead.
 */
final class WithdrawnBounds {
  private static final String RELEASE = "0.2.0";

  private WithdrawnBounds() {}

  /** {@code start} is of the command that stored the row; without one, it may be of any release. */
  static boolean applyTo(JournalEntry.ResultRow row, Optional<JournalEntry.Start> start) {
    return row.run() instanceof Run.Finished run
        && run.bound().isPresent()
        && run.keepsTo() == CodeClass.INTRA_LAYER
        && start.map(it -> it.version().equals(RELEASE)).orElse(true);
  }

  /** For a row to which they {@link #applyTo apply}. */
  static JournalEntry.ResultRow withdraw(JournalEntry.ResultRow row) {
    var maxFlow = new Bound(Objective.FAIRNESS, row.facts().maxLayers(), Bound.Proof.BOUND_MET);
    return row.with(((Run.Finished) row.run()).withBound(maxFlow));
  }

  static String warning(String algorithm) {
    return ("The rows of %s from version %s may be wrong: it could call a code optimal that is not."
            + " Their rates count, but their bounds do not. Run the study again with --redo %s.")
        .formatted(algorithm, RELEASE, Shell.quote(algorithm));
  }
}
