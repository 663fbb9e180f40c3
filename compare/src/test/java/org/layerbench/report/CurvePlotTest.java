package org.layerbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.chart.Series;
import org.layerbench.chart.SeriesStyle;

class CurvePlotTest {
  private static final Pattern ERROR_BAR =
      Pattern.compile("d=\"M([\\d.]+) [\\d.]+L\\1 [\\d.]+M\\1 [\\d.]+m");

  /** Two equal series, with these values at each of two settings. */
  private static CurvePlot plot(Measure measure, double... values) {
    List<Curve> curves =
        List.of(new Curve("a", SeriesStyle.of(0)), new Curve("b", SeriesStyle.of(1)));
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
    assertThat(plot.valueAxis().low()).isLessThanOrEqualTo(point.y() - point.margin());
    assertThat(plot.valueAxis().high()).isGreaterThanOrEqualTo(point.y() + point.margin());
    assertThat(plot.hasArrow()).isFalse();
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
