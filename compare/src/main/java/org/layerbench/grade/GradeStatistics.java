package org.layerbench.grade;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.layerbench.algorithm.Objective;

/**
 * The counts and means of one algorithm's grades, collected one run at a time in constant memory.
 * The summary of {@code compare} and the ranking of a report both take their figures from here, so
 * that they agree. Not thread-safe.
 */
public final class GradeStatistics {
  /** A figure of a run that is averaged over the finished runs. */
  public enum Quantity {
    RATE,
    SHARE_OF_OPTIMUM,
    SHARE_OF_BEST_CODE,
    SHARE_OF_MAX_FLOW,
    SHARE_AT_MAX_FLOW,
    SHARE_OF_LINKS,
    SECONDS;

    /** Its value for one run. */
    public double of(Grade grade) {
      return switch (this) {
        case RATE -> grade.meanRate();
        case SHARE_OF_OPTIMUM -> grade.shareOfOptimum();
        case SHARE_OF_BEST_CODE -> grade.shareOfBestCode();
        case SHARE_OF_MAX_FLOW -> grade.shareOfMaxFlow();
        case SHARE_AT_MAX_FLOW -> grade.shareAtMaxFlow();
        case SHARE_OF_LINKS -> grade.shareOfLinks();
        case SECONDS -> grade.run().seconds();
      };
    }
  }

  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private final Map<Quantity, DoubleSummaryStatistics> quantities = new EnumMap<>(Quantity.class);
  private final SortedMap<String, Double> counterSums = new TreeMap<>();
  private final ScopeCounts fairestScopes = new ScopeCounts();
  private final ScopeCounts largestScopes = new ScopeCounts();
  private long finished;
  private long failed;
  private long timeLimits;
  private boolean decodesInside;
  private boolean onAcyclicPart;
  private int loops;

  public static GradeStatistics of(Summary summary) {
    var statistics = new GradeStatistics();
    summary.grades().forEach(statistics::add);
    statistics.failed = summary.failed();
    return statistics;
  }

  public void add(Grade grade) {
    finished++;
    verdicts.merge(grade.verdict(), 1L, Long::sum);
    for (Quantity quantity : Quantity.values()) {
      values(quantity).accept(quantity.of(grade));
    }
    grade.run().counters().forEach((name, n) -> counterSums.merge(name, (double) n, Double::sum));
    timeLimits += grade.run().timeLimitReached() ? 1 : 0;
    decodesInside |= grade.decodesInside();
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

  /** A failed run has no verdict, and no part in any mean. */
  public void addFailed() {
    failed++;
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

  /** The mean over the finished runs; 0 if there is none. */
  public double mean(Quantity quantity) {
    return values(quantity).getAverage();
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

  private DoubleSummaryStatistics values(Quantity quantity) {
    return quantities.computeIfAbsent(quantity, unused -> new DoubleSummaryStatistics());
  }
}
