package org.layerbench.report;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.layerbench.algorithm.Result;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Verdict;
import org.layerbench.listing.GradeTables;

/** One algorithm's running record over the instances of a report. */
final class RankingEntry {
  /** How many of its runs are kept for the table of runs. */
  static final int MAX_RUNS = 100;

  private record RetainedRun(long index, double share, Grade grade) {}

  private static final Comparator<RetainedRun> WORST_FIRST =
      Comparator.comparingDouble(RetainedRun::share).thenComparingLong(RetainedRun::index);

  final String algorithm;
  final Mean place = new Mean();
  final Mean optimal = new Mean();
  final Mean unproved = new Mean();
  final Mean ofOptimum = new Mean();
  final Mean ofBestCode = new Mean();
  final Mean rate = new Mean();
  final Mean atMaxFlow = new Mean();
  final Mean links = new Mean();
  final Mean seconds = new Mean();
  final Mean messages = new Mean();
  final Mean ticks = new Mean();
  private final PriorityQueue<RetainedRun> worst = new PriorityQueue<>(WORST_FIRST.reversed());
  private boolean decodesInside;
  private long timeLimits;

  RankingEntry(String algorithm) {
    this.algorithm = algorithm;
  }

  /** The total as a share of the best code's, which is the optimum's where that is proved. */
  static double shareOfBestCode(Grade grade) {
    int best = grade.largest().best().total();
    return best == 0 ? grade.shareOfOptimum() : (double) grade.total() / best;
  }

  /** Adds an instance, with its place in fairness there. */
  void addFinished(double placeThere, Grade grade) {
    Verdict verdict = grade.verdict();
    double share = grade.shareOfOptimum();
    place.add(placeThere);
    optimal.add(grade.reachesOptimum() ? 1 : 0);
    unproved.add(verdict == Verdict.UNPROVED ? 1 : 0);
    ofOptimum.add(share);
    ofBestCode.add(shareOfBestCode(grade));
    rate.add(grade.meanRate());
    atMaxFlow.add(grade.shareAtMaxFlow());
    links.add(grade.shareOfLinks());
    seconds.add(grade.run().seconds());
    addCounter(messages, grade, Result.MESSAGES);
    addCounter(ticks, grade, Result.SIMULATED_TIME);
    decodesInside |= grade.decodesInside();
    timeLimits += grade.run().timeLimitReached() ? 1 : 0;
    worst.add(new RetainedRun(place.instances(), share, grade));
    if (worst.size() > MAX_RUNS) {
      worst.remove();
    }
  }

  /** A failed run takes a last place and is not optimal; it has no part in the other means. */
  void addFailed(double placeThere) {
    place.add(placeThere);
    optimal.add(0);
    unproved.add(0);
  }

  private static void addCounter(Mean mean, Grade grade, String counter) {
    Long value = grade.run().counters().get(counter);
    if (value != null) {
      mean.add(value.doubleValue());
    }
  }

  long failures() {
    return place.instances() - rate.instances();
  }

  long timeLimits() {
    return timeLimits;
  }

  boolean decodesInside() {
    return decodesInside;
  }

  String markedName() {
    return decodesInside ? algorithm + GradeTables.DECODING_MARK : algorithm;
  }

  /** Its runs with the lowest share of the optimum's total, the worst first. */
  List<Grade> worstRuns() {
    return worst.stream().sorted(WORST_FIRST).map(RetainedRun::grade).toList();
  }
}
