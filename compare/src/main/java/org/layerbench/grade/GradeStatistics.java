package org.layerbench.grade;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;

/**
 * The counts and means of one algorithm's {@link Score}s, collected one run at a time in constant
 * memory. Not thread-safe.
 */
public final class GradeStatistics {
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private final Map<Quantity, DoubleSummaryStatistics> quantities = new EnumMap<>(Quantity.class);
  private final SortedMap<String, Double> counterSums = new TreeMap<>();
  private final ScopeCounts fairestScopes = new ScopeCounts();
  private final ScopeCounts largestScopes = new ScopeCounts();
  private final Set<OptimumKind> ownYardsticks = EnumSet.noneOf(OptimumKind.class);
  private final CostTotals costs = new CostTotals();
  private boolean ignoredCost;
  private long finished;
  private long failed;
  private long timeLimits;
  private long reused;
  private boolean totalsProved = true;
  private boolean exact;
  private boolean decodesInside;
  private boolean onAcyclicPart;
  private int loops;

  public static GradeStatistics of(Summary summary) {
    var statistics = new GradeStatistics();
    summary.grades().forEach(statistics::addFinished);
    for (int i = 0; i < summary.failed(); i++) {
      statistics.addFailed();
    }
    return statistics;
  }

  void add(Score score) {
    score.grade().ifPresentOrElse(this::addFinished, this::addFailed);
    score.ownYardstick().ifPresent(ownYardsticks::add);
    score.cost().ifPresent(costs::add);
    if (score.failed()) {
      // Unlike a failure's other figures, this one depends on the instance.
      score.value(Quantity.BIT_RATE).ifPresent(values(Quantity.BIT_RATE));
    }
  }

  private void addFailed() {
    failed++;
    addToMeans(Score.FAILURE);
  }

  private void addToMeans(Grade grade) {
    for (Quantity quantity : Quantity.values()) {
      double value = quantity.of(grade);
      if (!Double.isNaN(value)) {
        values(quantity).accept(value);
      }
    }
  }

  private void addFinished(Grade grade) {
    finished++;
    verdicts.merge(grade.verdict(), 1L, Long::sum);
    addToMeans(grade);
    reused += grade.run().isReused() ? 1 : 0;
    totalsProved &= grade.largest().proved();
    exact |=
        grade.run().bound().isPresent()
            || grade.run().counters().containsKey(Result.OPTIMAL_ON_PART);
    grade.run().counters().forEach((name, n) -> counterSums.merge(name, (double) n, Double::sum));
    timeLimits += grade.run().timeLimitReached() ? 1 : 0;
    decodesInside |= grade.decodesInside();
    ignoredCost |= grade.run().ignoredCost();
    onAcyclicPart |= grade.run().onAcyclicPart();
    loops += grade.run().hasLoop() ? 1 : 0;
    fairestScopes.add(grade.fairest().among());
    if (grade.largest().objective() == Objective.TOTAL) {
      largestScopes.add(grade.largest().among());
    }
  }

  /** The limits of the optima behind the verdicts. */
  public ScopeCounts fairestScopes() {
    return fairestScopes;
  }

  /** The limits of the largest totals, where the totals are graded against those. */
  public ScopeCounts largestScopes() {
    return largestScopes;
  }

  /** The {@link Score#ownYardstick} of any run. */
  public Set<OptimumKind> ownYardsticks() {
    return Collections.unmodifiableSet(ownYardsticks);
  }

  /** Whether every total is graded against a proved optimum, and none against a mere bound. */
  public boolean totalsProved() {
    return totalsProved;
  }

  /** Whether the algorithm has proved a bound, or an optimum on an acyclic part. */
  public boolean isExact() {
    return exact;
  }

  /** The number of runs for which a stored optimum stood in. */
  public long reused() {
    return reused;
  }

  public long finished() {
    return finished;
  }

  public long failed() {
    return failed;
  }

  /** Each finished run has exactly one verdict, so a run that is above is not also optimal. */
  public long count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0L);
  }

  /** The share of all runs, failed ones included, that have the verdict; 0 if there is no run. */
  public double share(Verdict verdict) {
    return (double) count(verdict) / Math.max(1, finished + failed);
  }

  /** The mean of {@link Score#value}; empty if no run has one. */
  public OptionalDouble mean(Quantity quantity) {
    DoubleSummaryStatistics values = values(quantity);
    return values.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(values.getAverage());
  }

  /** Whether some runs are on instances with bit rates, and others are not. */
  public boolean hasBitRatesInPart() {
    long count = values(Quantity.BIT_RATE).getCount();
    return count > 0 && count < values(Quantity.RATE).getCount();
  }

  /** The counters that any run reports, in order of name. */
  public List<String> counters() {
    return List.copyOf(counterSums.keySet());
  }

  /** The mean over the finished runs, with 0 for a run that does not report the counter. */
  public double meanCounter(String counter) {
    return counterSums.getOrDefault(counter, 0.0) / Math.max(1, finished);
  }

  /** The number of runs that reached their time limit. */
  public long timeLimits() {
    return timeLimits;
  }

  public boolean decodesInside() {
    return decodesInside;
  }

  /** Whether any run was on an acyclic part of its network. */
  public boolean onAcyclicPart() {
    return onAcyclicPart;
  }

  /** How many of the codes have a loop. */
  public int loops() {
    return loops;
  }

  public CostTotals costs() {
    return costs;
  }

  /** Whether some run is of an exact algorithm that did not seek few links. */
  public boolean ignoredCost() {
    return ignoredCost;
  }

  private DoubleSummaryStatistics values(Quantity quantity) {
    return quantities.computeIfAbsent(quantity, unused -> new DoubleSummaryStatistics());
  }
}
