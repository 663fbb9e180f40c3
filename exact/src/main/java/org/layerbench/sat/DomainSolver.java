package org.layerbench.sat;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;

/**
 * An incremental solver for variables with the values 0 to size - 1, under constraints of one form:
 * if some conditions hold, at least k of some {@link Range}s hold.
 *
 * <p>Constraints that are too many to list are added when they are violated: a <em>separator</em>
 * looks at each full assignment, and adds some that it breaks. A variable becomes <em>active</em>
 * with its first constraint. Until then it has its preferred value, and costs the search nothing.
 * The search is deterministic. Not thread-safe.
 */
public final class DomainSolver {
  /** How a call of {@link #solve} ended. */
  public enum Outcome {
    /** The values satisfy every constraint, and the separator added none. */
    SATISFIED,
    /** No values do. */
    REFUTED,
    /** The search paused, and can go on. */
    STOPPED
  }

  /** An assignment takes about as long as this many visits to a constraint. */
  private static final int STEPS_PER_ASSIGNMENT = 3;

  private final Encoding encoding;
  private final Cdcl cdcl;
  private final boolean recording;
  private final int[] preferred;
  private final BitSet active = new BitSet();
  private final Queue<Range> newlyActive = new ArrayDeque<>();
  private long size;

  /**
   * A solver with no constraints.
   *
   * @param sizes each variable's number of values, at least 1
   * @param orderOnly how many of the first variables are never in a condition or a statement of the
   *     form {@link Range#exactly}. Each of their bounds becomes active on its own.
   * @param recording whether to record a {@link #refutation}
   */
  public DomainSolver(int[] sizes, int orderOnly, boolean recording) {
    this.recording = recording;
    encoding = new Encoding(sizes, orderOnly);
    cdcl = new Cdcl(encoding, recording);
    preferred = new int[sizes.length];
  }

  /** Makes the search decide whether the statement holds. */
  private void activate(Range range) {
    int variable = range.variable();
    if (encoding.isOrderOnly(variable)) {
      activateBound(variable, range.min());
      activateBound(variable, Math.min(range.max(), encoding.size(variable)) + 1);
    } else if (!active.get(variable)) {
      active.set(variable);
      encoding.booleans(variable).forEach(cdcl::use);
      encoding.forEachClause(variable, this::addClause);
      for (int value = 0; value < encoding.size(variable); value++) {
        newlyActive.add(Range.atLeast(variable, value));
      }
    }
  }

  /** Ties the Boolean for "at least this value" to the nearest that are active. */
  private void activateBound(int variable, int value) {
    int literal = encoding.atLeast(variable, value);
    if (cdcl.uses(literal)) {
      return;
    }
    cdcl.use(literal / 2);
    newlyActive.add(Range.atLeast(variable, value));
    int below = nearestActive(variable, value, -1);
    int above = nearestActive(variable, value, 1);
    if (below != Encoding.TRUE) {
      addClause(literal ^ 1, below);
    }
    if (above != Encoding.FALSE) {
      addClause(above ^ 1, literal);
    }
  }

  private int nearestActive(int variable, int value, int step) {
    int other = value + step;
    while (!cdcl.uses(encoding.atLeast(variable, other))) {
      other += step;
    }
    return encoding.atLeast(variable, other);
  }

  private void addClause(int... literals) {
    cdcl.add(new Clause(new VecInt(literals), cdcl.vocabulary(), null));
  }

  /**
   * Hands over each statement {@link Range#atLeast} that has become active, once. The value 0 comes
   * only where a whole variable has. The action may activate more.
   */
  public void forEachNewlyActive(Consumer<Range> action) {
    while (!newlyActive.isEmpty()) {
      action.accept(newlyActive.remove());
    }
  }

  /**
   * Adds a constraint. Terms with the same variable must be different ranges of the form {@link
   * Range#atLeast}.
   *
   * @param conditions each is one value, or a range that reaches an end of the domain, of a
   *     variable that occurs nowhere else in the constraint
   * @param origin stands for the constraint in a refutation; may be null if none is recorded
   */
  public void require(List<Range> conditions, int k, List<Range> terms, @Nullable Step origin) {
    int[] guards =
        conditions.stream().mapToInt(encoding::single).filter(it -> it != Encoding.TRUE).toArray();
    var literals = new IntArrayList(2 * terms.size());
    int missing = k;
    boolean isClause = true;
    for (Range term : terms) {
      int lower = encoding.lower(term);
      int upper = encoding.upper(term);
      if (lower == Encoding.TRUE && upper == Encoding.TRUE) {
        missing--;
      } else if (lower != Encoding.FALSE && upper != Encoding.FALSE) {
        literals.add(lower == Encoding.TRUE ? upper : lower);
        literals.add(lower == Encoding.TRUE ? Encoding.TRUE : upper);
        isClause &= lower == Encoding.TRUE || upper == Encoding.TRUE;
      }
    }
    if (missing <= 0 || Arrays.stream(guards).anyMatch(it -> it == Encoding.FALSE)) {
      return;
    }
    conditions.forEach(this::activate);
    terms.forEach(this::activate);
    size += guards.length + literals.size();
    Step step = recording ? origin : null;
    if (isClause && missing == 1 && guards.length + literals.size() / 2 >= 2) {
      var clause = new VecInt(guards.length + literals.size() / 2);
      Arrays.stream(guards).forEach(guard -> clause.push(guard ^ 1));
      for (int i = 0; i < literals.size(); i += 2) {
        clause.push(literals.get(i));
      }
      cdcl.add(new Clause(clause, cdcl.vocabulary(), step));
    } else {
      cdcl.add(new Cardinality(cdcl.vocabulary(), guards, literals.toArray(), missing, step));
    }
  }

  /** Takes back all decisions, so that a constraint added next holds from the start. */
  public void restart() {
    cdcl.restart();
  }

  /** Makes the search try this value first, until it finds a reason for another. */
  public void prefer(int variable, int value) {
    preferred[variable] = Math.min(value, encoding.size(variable) - 1);
    var phases = cdcl.getOrder().getPhaseSelectionStrategy();
    for (int other = 0; other < encoding.size(variable); other++) {
      phases.assignLiteral(encoding.atLeast(variable, other) ^ (value >= other ? 0 : 1));
      Range equal = Range.exactly(variable, other);
      if (encoding.isInnerValue(equal)) {
        phases.assignLiteral(encoding.single(equal) ^ (value == other ? 0 : 1));
      }
    }
  }

  /** Makes the search branch on this variable as if it had been in that many recent conflicts. */
  public void prioritise(int variable, int conflicts) {
    for (int value = 1; value < encoding.size(variable); value++) {
      cdcl.getOrder().updateVar(encoding.atLeast(variable, value), conflicts);
    }
  }

  /**
   * Searches on.
   *
   * @param separator reads the {@link #value}s, and may {@link #require} what they violate
   * @param stop asked after each conflict, and after each call of the separator
   */
  public Outcome solve(Runnable separator, BooleanSupplier stop) {
    return cdcl.search(separator, stop);
  }

  /**
   * For each statement, the others that unit propagation shows cannot hold with it; itself too if
   * it cannot hold at all. Each must be one value, or reach an end of its domain. This changes
   * which values are preferred.
   *
   * @param lemmas if the solver records, takes a clause for each statement that cannot hold, and
   *     for each pair of the others that cannot. None are needed once there is a {@link
   *     #refutation}.
   */
  public List<BitSet> exclusions(List<Range> statements, Consumer<Lemma> lemmas) {
    statements.forEach(this::activate);
    int[] literals = statements.stream().mapToInt(encoding::single).toArray();
    List<BitSet> graph = Stream.generate(BitSet::new).limit(literals.length).toList();
    for (int i = 0; i < literals.length; i++) {
      boolean possible = cdcl.probe(literals[i]);
      for (int j = 0; j < literals.length; j++) {
        boolean excluded = possible ? cdcl.vocabulary().isFalsified(literals[j]) : i == j;
        if (excluded && !graph.get(i).get(j)) {
          cdcl.exclusion(literals[i], literals[j]).ifPresent(lemmas);
          graph.get(i).set(j);
          graph.get(j).set(i);
        }
      }
    }
    restart();
    return graph;
  }

  /** The variable's value, within the separator or after {@link Outcome#SATISFIED}. */
  public int value(int variable) {
    int value = 0;
    for (int bound = 1; bound < encoding.size(variable); bound++) {
      int literal = encoding.atLeast(variable, bound);
      if (!cdcl.uses(literal)) {
        value = bound <= preferred[variable] ? bound : value;
      } else if (cdcl.vocabulary().isSatisfied(literal)) {
        value = bound;
      } else {
        break;
      }
    }
    return value;
  }

  /** The empty clause, after {@link Outcome#REFUTED} and if it was recorded. */
  public Optional<Lemma> refutation() {
    return cdcl.refutation();
  }

  /** A deterministic measure of the time taken so far. */
  public long steps() {
    return cdcl.getStats().getInspects() + STEPS_PER_ASSIGNMENT * cdcl.getStats().getPropagations();
  }

  /** A deterministic measure of the memory taken: the literals and antecedents that are kept. */
  public long size() {
    return size + cdcl.logSize();
  }
}
