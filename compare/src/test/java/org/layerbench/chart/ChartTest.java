package org.layerbench.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
  @Test
  void anAxisIsLogarithmicOnlyWhereThatSpreadsItsValues() {
    assertThat(Axis.through("", List.of(20.0, 40.0, 80.0, 160.0)).logarithmic()).isTrue();
    assertThat(Axis.through("", List.of(10.0, 20.0, 30.0, 40.0)).logarithmic()).isFalse();
    assertThat(Axis.through("", List.of(0.0, 1.0, 10.0, 100.0)).logarithmic()).isFalse();
  }

  @Test
  void ticksAreRoundAndCoverTheRange() {
    assertThat(Axis.linear("", 0.07, 0.61).ticks())
        .map(Axis.Tick::label)
        .containsExactly("0.0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
    assertThat(Axis.decades("", 2e3, 5e5).ticks())
        .map(Axis.Tick::label)
        .containsExactly("10³", "10⁴", "10⁵", "10⁶");
  }

  @Test
  void manySeriesAllLookDifferent() {
    assertThat(IntStream.range(0, 42).mapToObj(SeriesStyle::of)).doesNotHaveDuplicates();
  }

  @Test
  void aSinglePointWithAHostileNameMakesAWellFormedChart() throws Exception {
    String name = "<b>&\"'";
    var series =
        new Series(name + "\0", SeriesStyle.of(0), List.of(new Series.DataPoint(0, 0, -1, 1, 2)));
    var chart =
        new Chart(name, Axis.through(name, List.of(0.0)), Axis.linear(name, 0, 0), List.of(series));
    for (String svg : List.of(chart.lines(), chart.steps(), chart.bars())) {
      Document document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)));
      assertThat(document.getElementsByTagName("b").getLength()).isZero();
      assertThat(document.getDocumentElement().getTextContent()).contains(name);
    }
  }
}
