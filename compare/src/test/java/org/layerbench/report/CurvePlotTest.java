package org.layerbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.chart.Axis;
import org.layerbench.chart.Series;
import org.layerbench.chart.SeriesStyle;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;

class CurvePlotTest {
  private static final Pattern ERROR_BAR =
      Pattern.compile("d=\"M([\\d.]+) [\\d.]+L\\1 [\\d.]+M\\1 [\\d.]+m");

  /** Two equal series, with these values at each of two settings. */
  private static CurvePlot plot(Measure measure, double... values) {
    List<Curve> curves =
        List.of(
            new Curve("a", SeriesStyle.of(0), measure), new Curve("b", SeriesStyle.of(1), measure));
    for (Curve curve : curves) {
      for (double value : values) {
        curve.add(10, value);
        curve.add(20, value);
      }
    }
    return new CurvePlot(
        measure, "x", curves, curves.stream().map(Curve::series).toList(), Map.of());
  }

  @ParameterizedTest
  @CsvSource({"RATE, 1, 3", "OPTIMAL, 0, 100", "OF_OPTIMUM, 99, 100", "SECONDS, 0.9, 1"})
  void theAxisHoldsEvenALongErrorBar(Measure measure, double one, double other) {
    CurvePlot plot = plot(measure, one, other);
    Series.DataPoint point = plot.series().get(0).points().get(0);
    assertThat(plot.valueAxis().low()).isLessThanOrEqualTo(point.low());
    assertThat(plot.valueAxis().high()).isGreaterThanOrEqualTo(point.high());
    assertThat(plot.hasArrow()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"OPTIMAL, 0, 100", "AT_MAX_FLOW, 10, 90", "LINKS, 10, 90", "OF_OPTIMUM, 10, 100"})
  void theAxisOfAShareKeepsToWhatIsPossible(Measure measure, double one, double other) {
    Axis axis = plot(measure, one, other).valueAxis();
    assertThat(List.of(axis.low(), axis.high())).containsExactly(0.0, 100.0);
  }

  @Test
  void noRateIsNegativeAndATotalMayPassTheFairOptimum() {
    assertThat(plot(Measure.RATE, 1, 3).valueAxis().low()).isZero();
    assertThat(plot(Measure.OF_OPTIMUM, 100, 110).valueAxis().high()).isGreaterThan(110);
  }

  @Test
  void noCostIsBelowTheLeast() {
    assertThat(plot(Measure.COST, 100, 140).series().get(0).points().get(0).low()).isEqualTo(100);
  }

  /** The ends are the roots of n (p - x)^2 = 1.96^2 x (1 - x). */
  @ParameterizedTest
  @CsvSource({"0, 0.0, 27.8", "5, 23.7, 76.3", "9, 59.6, 98.2", "10, 72.2, 100.0"})
  void aShareOfTenInstancesHasWilsonsInterval(int optimal, String low, String high) {
    double[] values = IntStream.range(0, 10).mapToDouble(i -> i < optimal ? 100 : 0).toArray();
    Table table = plot(Measure.OPTIMAL, values).table();
    assertThat(table.header())
        .containsExactly(
            "x", "instances", "a", "a ±", "b", "b ±", "a from", "a to", "b from", "b to");
    assertThat(table.rows().get(0)).map(Cell::toString).endsWith("", low, high, low, high);
  }

  @Test
  void anIntervalThatReachesZeroOnALogarithmicAxisEndsInAnArrow() {
    CurvePlot plot = plot(Measure.SECONDS, 0.01, 1);
    assertThat(plot.hasArrow()).isTrue();
    assertThat(plot.svg("")).contains("l3 5l3-5");
  }

  @Test
  void barsAtOneSettingStandSideBySide() {
    assertThat(
            ERROR_BAR
                .matcher(plot(Measure.RATE, 1, 2, 3).svg(""))
                .results()
                .map(bar -> bar.group(1)))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }
}
