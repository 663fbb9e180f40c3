package org.layerbench.report;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.layerbench.grade.Grade;
import org.layerbench.grade.GradeStatistics;
import org.layerbench.listing.GradeTables;

/** One algorithm in a report's ranking: its mean place, its statistics and its worst runs. */
final class RankingEntry {
  /** How many of its runs are kept for the table of runs. */
  static final int MAX_RUNS = 100;

  private record RetainedRun(long index, double share, Grade grade) {}

  private static final Comparator<RetainedRun> WORST_FIRST =
      Comparator.comparingDouble(RetainedRun::share).thenComparingLong(RetainedRun::index);

  final GradeStatistics statistics = new GradeStatistics();
  private final String algorithm;
  private final Mean place = new Mean();
  private final PriorityQueue<RetainedRun> worst = new PriorityQueue<>(WORST_FIRST.reversed());

  RankingEntry(String algorithm) {
    this.algorithm = algorithm;
  }

  /** Adds an instance, with its place in fairness there. */
  void addFinished(double placeThere, Grade grade) {
    place.add(placeThere);
    statistics.add(grade);
    worst.add(new RetainedRun(place.instances(), grade.shareOfOptimum(), grade));
    if (worst.size() > MAX_RUNS) {
      worst.remove();
    }
  }

  void addFailed(double placeThere) {
    place.add(placeThere);
    statistics.addFailed();
  }

  double meanPlace() {
    return place.value();
  }

  String markedName() {
    return GradeTables.marked(algorithm, statistics);
  }

  /** Its runs with the lowest share of the optimum's total, the worst first. */
  List<Grade> worstRuns() {
    return worst.stream().sorted(WORST_FIRST).map(RetainedRun::grade).toList();
  }
}
