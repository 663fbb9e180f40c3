package org.layerbench.sat;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;

/**
 * An incremental solver for variables with the values 0 to size - 1, under constraints of one form:
 * if some conditions hold, at least k of some {@link Range}s hold.
 *
 * <p>Constraints that are too many to list are added when they are violated: a <em>separator</em>
 * looks at each full assignment, and adds some that it breaks. The search is deterministic. Not
 * thread-safe.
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
  private long size;

  /**
   * A solver with no constraints.
   *
   * @param sizes each variable's number of values, at least 1
   * @param recording whether to record a {@link #refutation}
   */
  public DomainSolver(int[] sizes, boolean recording) {
    this.recording = recording;
    encoding = new Encoding(sizes);
    cdcl = new Cdcl(encoding, recording);
    encoding.forEachClause(
        literals -> cdcl.add(new Clause(new VecInt(literals), cdcl.vocabulary(), null)));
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
    var phases = cdcl.getOrder().getPhaseSelectionStrategy();
    for (int other = 0; other < encoding.size(variable); other++) {
      phases.assignLiteral(encoding.atLeast(variable, other) ^ (value >= other ? 0 : 1));
      phases.assignLiteral(
          encoding.single(Range.exactly(variable, other)) ^ (value == other ? 0 : 1));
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
   * @param stop asked after each conflict
   */
  public Outcome solve(Runnable separator, BooleanSupplier stop) {
    return cdcl.search(separator, stop);
  }

  /**
   * For each statement, the others that unit propagation shows cannot hold with it; itself too if
   * it cannot hold at all. Each must be one value, or reach an end of its domain. This changes
   * which values are preferred.
   */
  public List<BitSet> exclusions(List<Range> statements) {
    int[] literals = statements.stream().mapToInt(encoding::single).toArray();
    List<BitSet> graph = Stream.generate(BitSet::new).limit(literals.length).toList();
    for (int i = 0; i < literals.length; i++) {
      boolean possible = cdcl.probe(literals[i]);
      for (int j = 0; j < literals.length; j++) {
        if (possible ? cdcl.vocabulary().isFalsified(literals[j]) : i == j) {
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
    while (cdcl.vocabulary().isSatisfied(encoding.atLeast(variable, value + 1))) {
      value++;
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
