package org.layerbench.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.layerbench.chart.Axis;
import org.layerbench.chart.Chart;
import org.layerbench.chart.Series;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;

/**
 * Curves that are not empty, as a chart and as a table.
 *
 * @param series what is drawn of the curves
 * @param scopes the limited optima behind the curves, at each x that has any
 */
record CurvePlot(
    Measure measure,
    String parameter,
    List<Curve> curves,
    List<Series> series,
    Map<Double, ScopeCounts> scopes) {
  String svg(String title) {

    return new Chart(title, Axis.through(parameter, xs()), valueAxis(), series).lines();
  }

  /** Whether an error bar reaches 0, which a logarithmic axis cannot show. */
  boolean hasArrow() {
    return valueAxis().logarithmic() && points().anyMatch(point -> point.low() <= 0);
  }

  Table table() {
    List<String> header = new ArrayList<>(List.of(parameter, "instances"));
    curves.forEach(curve -> header.addAll(curve.header()));
    if (!scopes.isEmpty()) {
      header.add(measure.isOfLinks() ? "least among" : "optimum among");
    }
    curves.forEach(curve -> header.addAll(curve.headerOfEnds()));
    int places =
        switch (measure) {
          case SECONDS -> 6;
          case COST -> 1;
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
      curves.forEach(curve -> row.addAll(curve.ends(x, places)));
      rows.add(row);
    }
    return new Table(header, rows);
  }

  private List<Double> xs() {
    return curves.stream().flatMap(curve -> curve.xs().stream()).distinct().sorted().toList();
  }

  private Stream<Series.DataPoint> points() {
    return series.stream().flatMap(each -> each.points().stream());
  }

  /** It holds every mean, band and error bar. */
  Axis valueAxis() {
    boolean logarithmic = measure.isEffort() && points().allMatch(point -> point.y() > 0);
    DoubleSummaryStatistics ends =
        points()
            // An arrow gets some length below its mean.
            .flatMapToDouble(
                p ->
                    DoubleStream.of(
                        logarithmic && p.low() <= 0 ? p.y() / 2 : p.low(), p.high(), p.bandEnd()))
            .summaryStatistics();
    if (logarithmic) {
      return Axis.decades(measure.axis(), ends.getMin(), ends.getMax());
    }
    if (measure.isPercentage()) {
      double highestStart = measure == Measure.OF_OPTIMUM ? 95 : 0;
      return Axis.linear(
          measure.axis(), Math.min(highestStart, ends.getMin()), Math.max(100, ends.getMax()));
    }
    return Axis.linear(measure.axis(), ends.getMin(), ends.getMax());
  }
}
