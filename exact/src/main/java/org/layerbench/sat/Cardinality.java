package org.layerbench.sat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.ILits;
import org.sat4j.specs.Constr;
import org.sat4j.specs.MandatoryLiteralListener;
import org.sat4j.specs.Propagatable;
import org.sat4j.specs.UnitPropagationListener;

/**
 * If all conditions hold, at least k terms hold, where a term is two literals that must both hold.
 * Sat4j's own cardinality constraints would need a Boolean for each term, and have no condition.
 *
 * <p>The conditions and the first k + 1 terms are watched. A term that stops being watched stays in
 * its literals' lists until they are next visited.
 */
final class Cardinality implements Constraint, Propagatable {
  private final ILits vocabulary;
  private final int[] conditions;
  private final int k;
  private final @Nullable Step step;

  /** Term i is the literals 2i and 2i + 1. */
  private final int[] literals;

  /** Whether this constraint is in the watch list of the literal at the same position. */
  private final boolean[] listed;

  private @Nullable Clause conflict;

  Cardinality(ILits vocabulary, int[] conditions, int[] literals, int k, @Nullable Step step) {
    this.vocabulary = vocabulary;
    this.conditions = conditions;
    this.literals = literals;
    this.k = k;
    this.step = step;
    listed = new boolean[literals.length];
  }

  @Override
  public @Nullable Clause attach(UnitPropagationListener solver) {
    Integer[] order = new Integer[termCount()];
    Arrays.setAll(order, term -> term);
    Arrays.sort(order, Comparator.comparingInt(this::falseSince).reversed());
    int[] given = literals.clone();
    Arrays.setAll(literals, i -> given[2 * order[i / 2] + i % 2]);
    for (int term = 0; term < Math.min(k + 1, termCount()); term++) {
      watch(term);
    }
    Arrays.stream(conditions).forEach(condition -> vocabulary.watch(condition, this));
    return isVoid() || enforce(solver) ? null : conflict;
  }

  @Override
  public boolean propagate(UnitPropagationListener solver, int assigned) {
    if (isVoid()) {
      vocabulary.watch(assigned, this);
      return true;
    }
    int position = 0;
    while (position < literals.length && literals[position] != (assigned ^ 1)) {
      position++;
    }
    if (position < literals.length) {
      listed[position] = false;
      if (position / 2 > k || replace(position / 2)) {
        return true;
      }
      listed[position] = true;
    }
    vocabulary.watch(assigned, this);
    return enforce(solver);
  }

  /** Whether a condition is false. That one is then looked at first the next time. */
  private boolean isVoid() {
    for (int i = 0; i < conditions.length; i++) {
      int condition = conditions[i];
      if (vocabulary.isFalsified(condition)) {
        conditions[i] = conditions[0];
        conditions[0] = condition;
        return true;
      }
    }
    return false;
  }

  /** Watches another term in place of a false one, if there is one that is not false. */
  private boolean replace(int term) {
    for (int other = k + 1; other < termCount(); other++) {
      if (!isFalse(other)) {
        swap(2 * term, 2 * other);
        swap(2 * term + 1, 2 * other + 1);
        watch(term);
        return true;
      }
    }
    return false;
  }

  private boolean enforce(UnitPropagationListener solver) {
    int open = 0;
    for (int term = 0; term < termCount() && open <= k; term++) {
      open += isFalse(term) ? 0 : 1;
    }
    int undecided = 0;
    int last = Encoding.TRUE;
    for (int i = 0; open <= k && i < conditions.length && undecided < 2; i++) {
      if (vocabulary.isUnassigned(conditions[i])) {
        undecided++;
        last = conditions[i];
      }
    }
    if (open < k && undecided < 2) {
      conflict = explain(k - open - 1);
      return undecided == 1 && solver.enqueue(last ^ 1, conflict);
    }
    Clause reason = null;
    for (int i = 0; open == k && undecided == 0 && i < literals.length; i++) {
      if (vocabulary.isUnassigned(literals[i]) && !isFalse(i / 2)) {
        reason = reason == null ? explain(0) : reason;
        solver.enqueue(literals[i], reason);
      }
    }
    return true;
  }

  /**
   * The false literals from which something follows. Sat4j skips a reason's first literal as the
   * one that is implied, so a constant stands there and one reason serves all.
   *
   * @param spare how many false terms are not needed
   */
  private Clause explain(int spare) {
    var reason = new VecInt(1 + conditions.length + termCount());
    reason.push(Encoding.FALSE);
    for (int condition : conditions) {
      if (vocabulary.isSatisfied(condition)) {
        reason.push(condition ^ 1);
      }
    }
    int skipped = 0;
    for (int term = 0; term < termCount(); term++) {
      if (isFalse(term) && skipped++ >= spare) {
        reason.push(firstFalse(term));
      }
    }
    return new Clause(reason, vocabulary, step);
  }

  private int termCount() {
    return literals.length / 2;
  }

  private boolean isFalse(int term) {
    return vocabulary.isFalsified(literals[2 * term])
        || vocabulary.isFalsified(literals[2 * term + 1]);
  }

  private int firstFalse(int term) {
    int lower = literals[2 * term];
    int upper = literals[2 * term + 1];
    return Constraint.falseSince(vocabulary, lower) <= Constraint.falseSince(vocabulary, upper)
        ? lower
        : upper;
  }

  private int falseSince(int term) {
    return Constraint.falseSince(vocabulary, firstFalse(term));
  }

  private void watch(int term) {
    for (int i = 2 * term; i < 2 * term + 2; i++) {
      if (!listed[i] && literals[i] != Encoding.TRUE) {
        listed[i] = true;
        vocabulary.watch(literals[i] ^ 1, this);
      }
    }
  }

  private void swap(int i, int j) {
    int literal = literals[i];
    literals[i] = literals[j];
    literals[j] = literal;
    boolean wasListed = listed[i];
    listed[i] = listed[j];
    listed[j] = wasListed;
  }

  @Override
  public Constr toConstraint() {
    return Objects.requireNonNull(conflict);
  }

  @Override
  public boolean propagatePI(MandatoryLiteralListener listener, int literal) {
    throw new UnsupportedOperationException("prime implicants");
  }
}
