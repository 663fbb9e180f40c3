package org.layerbench.sat;

import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.constraints.cnf.WLClause;
import org.sat4j.minisat.core.ILits;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.MandatoryLiteralListener;
import org.sat4j.specs.UnitPropagationListener;

/** Sat4j's clause with two watched literals, which also knows its step in a refutation. */
@SuppressWarnings("serial")
final class Clause extends WLClause implements Constraint {
  /** Null for a clause of the {@link Encoding}, and where no refutation is recorded. */
  @Nullable Step step;

  private boolean learnt;

  /** Empties the vector. */
  Clause(IVecInt literals, ILits vocabulary, @Nullable Step step) {
    super(literals, vocabulary);
    this.step = step;
  }

  int[] literals() {
    return lits.clone();
  }

  /** Needs at least two literals. */
  @Override
  public @Nullable Clause attach(UnitPropagationListener solver) {
    moveLastFalseTo(0);
    register();
    return voc.isFalsified(lits[1]) && !solver.enqueue(lits[0], this) ? this : null;
  }

  @Override
  public void register() {
    moveLastFalseTo(1);
    voc.watch(lits[0] ^ 1, this);
    voc.watch(lits[1] ^ 1, this);
  }

  /** Of the literals from the position on, that is the one that is not false, or was so last. */
  private void moveLastFalseTo(int position) {
    for (int i = position + 1; i < lits.length; i++) {
      if (Constraint.falseSince(voc, lits[i]) > Constraint.falseSince(voc, lits[position])) {
        int literal = lits[i];
        lits[i] = lits[position];
        lits[position] = literal;
      }
    }
  }

  @Override
  public boolean learnt() {
    return learnt;
  }

  @Override
  public void setLearnt() {
    learnt = true;
  }

  /** Learnt clauses are ranked by their number of decision levels, not by use. */
  @Override
  public void incActivity(double increment) {}

  @Override
  @SuppressWarnings("deprecation")
  public void forwardActivity(double increment) {}

  @Override
  public boolean propagatePI(MandatoryLiteralListener listener, int literal) {
    throw new UnsupportedOperationException("prime implicants");
  }
}
