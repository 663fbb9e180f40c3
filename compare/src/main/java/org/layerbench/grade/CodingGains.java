package org.layerbench.grade;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;

/**
 * What each kind of coding adds to the fair optimum, over many instances. An unproved optimum lies
 * between its best code and its bound, which makes the gain a range. Constant memory; not
 * thread-safe.
 */
public final class CodingGains {

  /**
   * One optimum against a more restricted one.
   *
   * @param against the same as {@code kind} in the first row, which has nothing before it
   * @param proved the instances on which both are proved; the next three figures are over these
   * @param fairer those on which {@code kind} is fairer
   * @param total the sum of the total rates of {@code kind}
   * @param totalAgainst the same for {@code against}
   * @param scopes where either proof is limited by more than its kind says
   * @param overAll the figures over all instances, the unproved ones too
   */
  public record Gain(
      OptimumKind kind,
      OptimumKind against,
      long proved,
      long unproved,
      long fairer,
      long total,
      long totalAgainst,
      ScopeCounts scopes,
      Ranges overAll) {
    public boolean isFirst() {
      return kind == against;
    }
  }

  /**
   * The figures of a {@link Gain}, with each unproved optimum at its best code and at its bound.
   * Those two limit its fairness, and so {@code fairer}. A fairer code can have a smaller total, so
   * the other ranges are a guide and no proof.
   *
   * @param unproved for each of the two optima, the instances on which it is not proved, if any
   */
  public record Ranges(
      CountRange fairer,
      CountRange total,
      CountRange totalAgainst,
      CountRange gain,
      Map<OptimumKind, Long> unproved) {}

  private static final class PairSums {
    private final ScopeCounts scopes = new ScopeCounts();
    private long proved;
    private long fairer;
    private long total;
    private long totalAgainst;

    private long instances;
    private long maxFlowTotal;
    private CountRange fairerRange = CountRange.ZERO;
    private CountRange totalRange = CountRange.ZERO;
    private CountRange gainRange = CountRange.ZERO;

    void add(Optimum optimum, Optimum against, Facts facts) {
      instances++;
      maxFlowTotal += facts.maxLayers().total();
      totalRange = totalRange.plus(totals(optimum));
      boolean surelyFairer = optimum.best().compareFairness(against.bound()) > 0;
      boolean perhapsFairer = optimum.bound().compareFairness(against.best()) > 0;
      fairerRange =
          fairerRange.plus(CountRange.between(surelyFairer ? 1 : 0, perhapsFairer ? 1 : 0));
      boolean bothProved = optimum.proved() && against.proved();
      // The wider class is at least as fair, so where it is not fairer the two optima are equal.
      gainRange =
          gainRange.plus(
              CountRange.between(
                  surelyFairer || bothProved ? optimum.best().total() - against.bound().total() : 0,
                  perhapsFairer || bothProved
                      ? optimum.bound().total() - against.best().total()
                      : 0));
      if (bothProved) {
        proved++;
        fairer += optimum.best().compareFairness(against.best()) > 0 ? 1 : 0;
        total += optimum.best().total();
        totalAgainst += against.best().total();
      }
      CodeClass own = furtherLimit(optimum);
      scopes.add(own.contains(furtherLimit(against)) ? furtherLimit(against) : own);
    }

    private static CountRange totals(Optimum optimum) {
      return CountRange.between(optimum.best().total(), optimum.bound().total());
    }

    private static CodeClass furtherLimit(Optimum optimum) {
      return optimum.among().isBaseline() ? CodeClass.ALL : optimum.among();
    }
  }

  /** All pairs are kept, because a kind may first turn up on a later instance. */
  private final Map<List<OptimumKind>, PairSums> pairs = new HashMap<>();

  private final Set<OptimumKind> sought = EnumSet.noneOf(OptimumKind.class);
  private long instances;
  private long maxFlowTotal;

  public static CodingGains of(List<Comparison> comparisons) {
    var gains = new CodingGains();
    comparisons.forEach(gains::add);
    return gains;
  }

  public void add(Comparison comparison) {
    Map<OptimumKind, Optimum> optima = new EnumMap<>(comparison.optima());
    optima.keySet().removeIf(kind -> kind.objective() != Objective.FAIRNESS);
    instances++;
    maxFlowTotal += comparison.facts().maxLayers().total();
    sought.addAll(optima.keySet());
    optima.forEach(
        (kind, optimum) ->
            optima.forEach(
                (against, other) -> sums(kind, against).add(optimum, other, comparison.facts())));
  }

  private PairSums sums(OptimumKind kind, OptimumKind against) {
    return pairs.computeIfAbsent(List.of(kind, against), unused -> new PairSums());
  }

  /**
   * Each optimum that was sought against the one before it, and then the whole network against its
   * acyclic part. Empty unless an exact baseline or {@code exact-acyclic} ran.
   */
  public List<Gain> gains() {
    List<Gain> gains = new ArrayList<>();
    if (sought.stream().anyMatch(kind -> kind.codes().isBaseline())) {
      List<OptimumKind> kinds = sought.stream().filter(OptimumKind::isOfWholeNetwork).toList();
      for (int i = 0; i < kinds.size(); i++) {
        gains.add(gain(kinds.get(i), kinds.get(Math.max(0, i - 1))));
      }
    }
    sought.stream()
        .filter(kind -> !kind.isOfWholeNetwork())
        .forEach(part -> gains.add(gain(OptimumKind.ACROSS_LAYERS, part)));
    return gains;
  }

  private Gain gain(OptimumKind kind, OptimumKind against) {
    PairSums sums = sums(kind, against);
    return new Gain(
        kind,
        against,
        sums.proved,
        instances - sums.proved,
        sums.fairer,
        sums.total,
        sums.totalAgainst,
        sums.scopes,
        ranges(kind, against));
  }

  private CountRange totals(OptimumKind kind) {
    PairSums own = sums(kind, kind);
    return own.totalRange.plus(new CountRange(0, maxFlowTotal - own.maxFlowTotal));
  }

  /** Where an exact algorithm gave no result, its optimum lies between nothing and max-flow. */
  private Ranges ranges(OptimumKind kind, OptimumKind against) {
    PairSums sums = sums(kind, against);
    var unknown = new CountRange(0, maxFlowTotal - sums.maxFlowTotal);
    Map<OptimumKind, Long> unproved = new EnumMap<>(OptimumKind.class);
    for (OptimumKind each : List.of(kind, against)) {
      unproved.put(each, instances - sums(each, each).proved);
    }
    unproved.values().removeIf(count -> count == 0);
    return new Ranges(
        sums.fairerRange.plus(new CountRange(0, instances - sums.instances)),
        totals(kind),
        totals(against),
        sums.gainRange.plus(unknown),
        unproved);
  }
}
