package org.layerbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.layerbench.code.Rates;
import org.layerbench.grade.Score;
import org.layerbench.grade.Standings;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;

/** A paired comparison of two algorithms, which are given by their positions. */
final class PairedComparison {
  private static final List<String> HEADER =
      List.of(
          "algorithm",
          "against",
          "fairer",
          "as fair",
          "less fair",
          "higher rate",
          "same rate",
          "lower rate",
          "mean difference",
          "±",
          "p",
          "p (Holm)");

  private final int first;
  private final int second;

  /** Wins, ties and losses of the first. */
  private final long[] inRate = new long[3];

  private final Mean difference = new Mean();

  /** How often each difference in mean rate occurred; few values occur. */
  private final Map<Double, Integer> differences = new HashMap<>();

  PairedComparison(int first, int second) {
    this.first = first;
    this.second = second;
  }

  /** Adds an instance, with the scores of all algorithms. */
  void add(List<Score> scores) {
    add(scores.get(first).rates(), scores.get(second).rates());
  }

  void add(Rates ofFirst, Rates ofSecond) {
    int totalDifference = ofFirst.total() - ofSecond.total();
    inRate[1 - Integer.signum(totalDifference)]++;
    // One division of whole numbers, so that equal differences tie exactly in the ranks.
    double perReceiver = (double) totalDifference / Math.max(1, ofFirst.size());
    difference.add(perReceiver);
    if (totalDifference != 0) {
      differences.merge(perReceiver, 1, Integer::sum);
    }
  }

  /** Wilcoxon's two-sided signed-rank test on the mean rates, with ties left out. */
  double pValue() {
    double[] sample =
        differences.entrySet().stream()
            .flatMapToDouble(e -> DoubleStream.generate(e::getKey).limit(e.getValue()))
            .toArray();
    return sample.length == 0 ? 1 : WilcoxonSignedRankTest.withDefaults().test(sample).getPValue();
  }

  /** Holm's step-down correction of a family of p-values. */
  static double[] holm(double... raw) {
    List<Integer> ascending =
        IntStream.range(0, raw.length).boxed().sorted(Comparator.comparing(i -> raw[i])).toList();
    double[] corrected = new double[raw.length];
    double largest = 0;
    for (int rank = 0; rank < raw.length; rank++) {
      int test = ascending.get(rank);
      largest = Math.max(largest, Math.min(1, (raw.length - rank) * raw[test]));
      corrected[test] = largest;
    }
    return corrected;
  }

  /** One row for each pair; together they are the family that is corrected. */
  static Table table(List<PairedComparison> pairs, Standings standings, List<String> labels) {
    double[] raw = pairs.stream().mapToDouble(PairedComparison::pValue).toArray();
    double[] corrected = holm(raw);
    return new Table(
        HEADER,
        IntStream.range(0, raw.length)
            .mapToObj(i -> pairs.get(i).row(standings, labels, raw[i], corrected[i]))
            .toList());
  }

  private List<Cell> row(Standings standings, List<String> labels, double raw, double corrected) {
    List<Cell> row =
        new ArrayList<>(List.of(Cell.text(labels.get(first)), Cell.text(labels.get(second))));
    Standings.HeadToHead inFairness = standings.headToHead(first, second);
    Stream.of(inFairness.wins(), inFairness.ties(), inFairness.losses())
        .forEach(count -> row.add(Cell.whole(count)));
    Arrays.stream(inRate).forEach(count -> row.add(Cell.whole(count)));
    row.add(Cell.decimal(difference.value(), 3));
    row.add(difference.instances() < 2 ? Cell.EMPTY : Cell.decimal(difference.margin(), 3));
    row.add(Cell.probability(raw));
    row.add(Cell.probability(corrected));
    return row;
  }
}
