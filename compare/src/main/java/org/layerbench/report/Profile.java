package org.layerbench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layerbench.chart.Axis;
import org.layerbench.chart.Chart;
import org.layerbench.chart.Series;
import org.layerbench.chart.SeriesStyle;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/**
 * Dolan and Moré's performance profile: for each algorithm, the share of instances on which its
 * cost is within a factor of the minimum. It keeps one number for each run.
 */
final class Profile {
  private static final int STEPS = 240;

  /** Keeps a ratio that equals a step from falling beside it by rounding. */
  private static final double TOLERANCE = 1 + 1e-12;

  private final List<String> algorithms;
  private final List<DoubleStream.Builder> ratios = new ArrayList<>();

  Profile(List<String> algorithms) {
    this.algorithms = algorithms;
    algorithms.forEach(unused -> ratios.add(DoubleStream.builder()));
  }

  /** Adds an instance's costs. A failed run's is infinite, and one that is unknown is NaN. */
  void add(double... costs) {
    double min = Arrays.stream(costs).filter(Double::isFinite).min().orElse(1);
    for (int i = 0; i < costs.length; i++) {
      if (!Double.isNaN(costs[i])) {
        ratios.get(i).add(costs[i] / min);
      }
    }
  }

  /** Ends the collecting. An algorithm without any known cost is left out. */
  Optional<Figure> figure(String name, String caption, String factor) {
    List<double[]> sorted = ratios.stream().map(each -> each.build().sorted().toArray()).toList();
    if (sorted.stream().allMatch(each -> each.length == 0)) {
      return Optional.empty();
    }
    double max =
        sorted.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(1);
    Axis xAxis =
        max > 10 ? Axis.decades(factor, 1, max) : Axis.linear(factor, 1, Math.max(1.1, max));
    List<Series> series =
        IntStream.range(0, algorithms.size())
            .filter(i -> sorted.get(i).length > 0)
            .mapToObj(
                i -> new Series(algorithms.get(i), SeriesStyle.of(i), steps(sorted.get(i), xAxis)))
            .toList();
    var chart = new Chart(caption, xAxis, Axis.linear("Instances (%)", 0, 100), series);
    return Optional.of(
        new Figure(
            name,
            "",
            caption,
            chart.steps(),
            Optional.of(table(sorted, xAxis)),
            "Instances (%) within each factor: " + factor));
  }

  /** The shares at the axis's ticks. */
  private Table table(List<double[]> sorted, Axis xAxis) {
    List<Column<Axis.Tick>> columns = new ArrayList<>();
    columns.add(
        new Column<>(
            "factor", tick -> Cell.number(new BigDecimal(tick.value(), MathContext.DECIMAL32))));
    for (int i = 0; i < algorithms.size(); i++) {
      double[] own = sorted.get(i);
      columns.add(
          new Column<>(
              algorithms.get(i),
              tick ->
                  own.length == 0
                      ? Cell.EMPTY
                      : Cell.decimal(percentWithin(own, tick.value()), 1)));
    }
    return Table.of(columns, xAxis.ticks());
  }

  private static double percentWithin(double[] ascending, double factor) {
    int found = Arrays.binarySearch(ascending, factor * TOLERANCE);
    return 100.0 * Math.abs(found + 1) / ascending.length;
  }

  private static List<Series.DataPoint> steps(double[] ascending, Axis xAxis) {
    List<Series.DataPoint> points = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      double share = (double) step / STEPS;
      double x =
          xAxis.logarithmic() ? Math.pow(xAxis.high(), share) : 1 + (xAxis.high() - 1) * share;
      points.add(new Series.DataPoint(x, percentWithin(ascending, x)));
    }
    return points;
  }
}
