package org.layerbench.study;

import java.util.Collections;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.grade.Run;
import org.layerbench.spec.Task;
import org.layerbench.text.BadInputException;

/**
 * Older rows do not say among which codes their bound holds. A fair bound was then proved among the
 * generic codes, which is as good as among all codes only if every layer takes one unit. A row does
 * not hold the layer rates, so they are taken from its instance.
 */
final class UnstatedScope {
  private UnstatedScope() {}

  /** The row with the widest class that its proof covers. */
  static JournalEntry.ResultRow resolve(JournalEntry.ResultRow row, Task task) {
    if (!row.amongUnstated() || !(row.run() instanceof Run.Finished run)) {
      return row;
    }
    Bound bound = run.bound().orElseThrow();
    if (bound.among() != CodeClass.GENERIC
        || !hasUnitLayers(task, Collections.max(row.facts().maxLayers().values()))) {
      return row;
    }
    return row.with(
        run.withBound(new Bound(bound.objective(), bound.rates(), bound.proof(), CodeClass.ALL)));
  }

  private static boolean hasUnitLayers(Task task, int top) {
    try {
      return task.instance().layers().units(top) == top;
    } catch (BadInputException unreadable) {
      return false;
    }
  }
}
