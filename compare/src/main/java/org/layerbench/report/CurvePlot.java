package org.layerbench.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.layerbench.chart.Axis;
import org.layerbench.chart.Chart;
import org.layerbench.chart.Series;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;

/**
 * Curves that are not empty, as a chart and as a table.
 *
 * @param scopes the limited optima behind the curves, at each x that has any
 */
record CurvePlot(
    Measure measure, String parameter, List<Curve> curves, Map<Double, ScopeCounts> scopes) {
  String svg(String title) {
    List<Series> series = curves.stream().map(Curve::series).toList();
    return new Chart(title, Axis.through(parameter, xs()), valueAxis(series), series).lines();
  }

  Table table() {
    List<String> header = new ArrayList<>(List.of(parameter, "instances"));
    curves.forEach(curve -> header.addAll(curve.header()));
    if (!scopes.isEmpty()) {
      header.add("optimum among");
    }
    int places =
        switch (measure) {
          case SECONDS -> 6;
          case MESSAGES, SIMULATED_TIME -> 0;
          default -> measure.isPercentage() ? 1 : 3;
        };
    List<List<Cell>> rows = new ArrayList<>();
    for (double x : xs()) {
      List<Cell> row = new ArrayList<>();
      row.add(Cell.number(BigDecimal.valueOf(x)));
      row.add(Cell.whole(curves.stream().mapToLong(curve -> curve.instances(x)).max().orElse(0)));
      curves.forEach(curve -> row.addAll(curve.cells(x, places)));
      if (!scopes.isEmpty()) {
        row.add(Cell.text(Objects.toString(scopes.get(x), "")));
      }
      rows.add(row);
    }
    return new Table(header, rows);
  }

  private List<Double> xs() {
    return curves.stream().flatMap(curve -> curve.xs().stream()).distinct().sorted().toList();
  }

  private Axis valueAxis(List<Series> series) {
    List<Series.DataPoint> points =
        series.stream().flatMap(each -> each.points().stream()).toList();
    DoubleSummaryStatistics means =
        points.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.y(), point.bandEnd()))
            .summaryStatistics();
    if (measure.isCost() && means.getMin() > 0) {
      return Axis.decades(measure.axis(), means.getMin(), means.getMax());
    }
    // The long interval of a mean of two or three may run off the chart, but not flatten it.
    double maxOverhang = (means.getMax() - means.getMin()) / 4 + means.getMax() / 50;
    double min = means.getMin();
    double max = means.getMax();
    for (Series.DataPoint point : points) {
      min = Math.min(min, Math.max(means.getMin() - maxOverhang, point.y() - point.margin()));
      max = Math.max(max, Math.min(means.getMax() + maxOverhang, point.y() + point.margin()));
    }
    if (measure.isPercentage()) {
      double yMin = measure == Measure.OF_OPTIMUM ? Math.max(0, Math.min(min, 95)) : 0;
      return Axis.linear(measure.axis(), yMin, Math.max(100, means.getMax()));
    }
    return Axis.linear(measure.axis(), Math.max(0, min), max);
  }
}
