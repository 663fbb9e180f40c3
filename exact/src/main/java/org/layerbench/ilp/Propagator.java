package org.layerbench.ilp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Works out what a program's rows force, one row at a time, on the variables' ranges. */
final class Propagator {
  /** The variables that an assumption forces above 0, and those that it forces to 0. */
  record Forced(BitSet positive, BitSet zero) {
    boolean contradicts(Forced other) {
      return positive.intersects(other.zero) || zero.intersects(other.positive);
    }
  }

  private final Program program;
  private final int[] low;
  private final int[] high;
  private final Columns columns;
  private final IntArrayList pending = new IntArrayList();
  private final boolean[] isPending;

  /** Variable, old low and old high for each change. */
  private final IntArrayList trail = new IntArrayList();

  private final boolean consistent;
  private long steps;

  Propagator(Program program) {
    this.program = program;
    low = new int[program.variableCount()];
    high = new int[low.length];
    Arrays.setAll(high, program::upperBound);
    columns = new Columns(program);
    isPending = new boolean[program.rowCount()];
    for (int index = 0; index < isPending.length; index++) {
      wake(index);
    }
    consistent = propagate();
    trail.clear();
  }

  /** Terms looked at so far. */
  long steps() {
    return steps;
  }

  /** What follows from the variable being at least 1; empty if it cannot be. */
  Optional<Forced> assume(int variable) {
    boolean possible = consistent && narrow(variable, 1, high[variable]) && propagate();
    var forced = new Forced(new BitSet(), new BitSet());
    for (int at = 0; at < trail.size(); at += 3) {
      int changed = trail.get(at);
      forced.positive.set(changed, low[changed] > 0);
      forced.zero.set(changed, high[changed] == 0);
    }
    while (!trail.isEmpty()) {
      int oldHigh = trail.removeLast();
      int oldLow = trail.removeLast();
      int changed = trail.removeLast();
      low[changed] = oldLow;
      high[changed] = oldHigh;
    }
    return possible ? Optional.of(forced) : Optional.empty();
  }

  private boolean propagate() {
    boolean holds = true;
    while (!pending.isEmpty()) {
      int index = pending.removeLast();
      isPending[index] = false;
      Program.LinearConstraint row = program.rows().get(index);
      holds = holds && (row.relation() == Program.Relation.AT_LEAST || keepAtMost(row, 1));
      holds = holds && (row.relation() == Program.Relation.AT_MOST || keepAtMost(row, -1));
    }
    return holds;
  }

  /** Keeps {@code sign} times the row's sum at or below {@code sign} times its constant. */
  private boolean keepAtMost(Program.LinearConstraint row, int sign) {
    steps += row.end() - row.start();
    long slack = (long) sign * row.constant();
    for (int term = row.start(); term < row.end(); term++) {
      long factor = (long) sign * program.termFactor(term);
      slack -= factor * (factor > 0 ? low : high)[program.termVariable(term)];
    }
    for (int term = row.start(); slack >= 0 && term < row.end(); term++) {
      int factor = sign * program.termFactor(term);
      int variable = program.termVariable(term);
      long maxChange = slack / Math.abs(factor);
      if (maxChange < high[variable] - low[variable]) {
        int newLow = factor > 0 ? low[variable] : high[variable] - (int) maxChange;
        narrow(variable, newLow, newLow + (int) maxChange);
      }
    }
    return slack >= 0;
  }

  private boolean narrow(int variable, int newLow, int newHigh) {
    if (newLow > newHigh) {
      return false;
    }
    trail.add(variable);
    trail.add(low[variable]);
    trail.add(high[variable]);
    low[variable] = Math.max(low[variable], newLow);
    high[variable] = newHigh;
    for (int term : columns.terms(variable)) {
      wake(columns.row(term));
    }
    return true;
  }

  private void wake(int row) {
    if (!isPending[row]) {
      isPending[row] = true;
      pending.add(row);
    }
  }
}
