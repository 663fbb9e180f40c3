package org.layerbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.chart.Axis;
import org.layerbench.chart.Chart;
import org.layerbench.chart.Series;
import org.layerbench.chart.SeriesStyle;
import org.layerbench.grade.Grade;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.grade.Score;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;

/**
 * A histogram of how far each algorithm's total falls short of the optimum's. A failed run misses
 * all of it.
 */
final class Gaps {
  /** Each class ends at its percentage, which it includes. */
  private static final int[] ENDS = {0, 2, 5, 10, 20, 40, 100};

  private static final List<String> CLASSES =
      List.of("none", "0–2", "2–5", "5–10", "10–20", "20–40", "40–100");

  private final List<String> algorithms;
  private final long[][] counts;
  private final List<ScopeCounts> scopes;
  private final Set<CodeClass> limits = EnumSet.noneOf(CodeClass.class);
  private boolean allProved = true;

  Gaps(List<String> algorithms) {
    this.algorithms = algorithms;
    counts = new long[algorithms.size()][ENDS.length];
    scopes = algorithms.stream().map(unused -> new ScopeCounts()).toList();
  }

  void add(int algorithm, Score score) {
    score
        .grade()
        .ifPresentOrElse(
            grade -> add(algorithm, grade), () -> counts[algorithm][ENDS.length - 1]++);
  }

  private void add(int algorithm, Grade grade) {
    long whole = grade.largest().bound().total();
    long missing = whole - grade.total();
    int bin = 0;
    while (100 * missing > ENDS[bin] * whole) {
      bin++;
    }
    counts[algorithm][bin]++;
    allProved &= grade.largest().proved();
    CodeClass among = grade.largest().among();
    scopes.get(algorithm).add(among);
    if (among.isLimited()) {
      limits.add(among);
    }
  }

  Figure figure() {
    List<Series> series = new ArrayList<>();
    List<List<Cell>> rows = new ArrayList<>();
    double max = 0;
    for (int i = 0; i < counts.length; i++) {
      long runs = Math.max(1, Arrays.stream(counts[i]).sum());
      double[] shares = Arrays.stream(counts[i]).mapToDouble(n -> 100.0 * n / runs).toArray();
      List<Series.DataPoint> bars =
          IntStream.range(0, shares.length)
              .mapToObj(x -> new Series.DataPoint(x, shares[x]))
              .toList();
      series.add(new Series(algorithms.get(i), SeriesStyle.of(i), bars));
      List<Cell> row = new ArrayList<>(List.of(Cell.text(algorithms.get(i))));
      Arrays.stream(counts[i]).forEach(count -> row.add(Cell.whole(count)));
      if (!limits.isEmpty()) {
        row.add(Cell.text(scopes.get(i).toString()));
      }
      rows.add(row);
      max = Math.max(max, Arrays.stream(shares).max().orElse(0));
    }
    List<String> header = new ArrayList<>(List.of("algorithm"));
    header.addAll(CLASSES);
    if (!limits.isEmpty()) {
      header.add("optimum among");
    }
    String caption =
        "How far the total rate falls short of the optimum's"
            + (allProved ? "." : ", or of its bound where that is unproved.")
            + limits.stream()
                .map(among -> " Some optima hold only " + among.phrase() + ".")
                .collect(Collectors.joining())
            + " In each group, the bars stand in the order of the legend.";
    Axis xAxis =
        Axis.named(allProved ? "Gap to optimum (%)" : "Gap to optimum or bound (%)", CLASSES);
    var chart = new Chart(caption, xAxis, Axis.linear("Instances (%)", 0, max), series);
    return new Figure(
        "gaps",
        "",
        caption,
        chart.bars(),
        Optional.of(new Table(header, rows)),
        "Number of instances, by gap in % of the optimum's total");
  }
}
