package org.layerbench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Runs;
import org.layerbench.table.TableFormat;

class StatisticsTest {
  @Test
  void theIntervalOfAMeanIsStudents() {
    var mean = new Mean();
    DoubleStream.of(1, 2, 3, 4, 5).forEach(mean::add);
    assertThat(mean.value()).isEqualTo(3);
    assertThat(mean.margin()).isCloseTo(2.7764 * Math.sqrt(2.5 / 5), within(1e-4));
  }

  @Test
  void moreEqualValuesFromOneInstanceDoNotNarrowIt() {
    var single = new Mean();
    var tenfold = new Mean();
    for (int value : List.of(1, 2, 6)) {
      single.add(value);
      tenfold.add(10 * value, 10);
    }
    assertThat(tenfold.margin()).isCloseTo(single.margin(), within(1e-9));
  }

  @Test
  void sixWinsOfSixHaveTheExactChanceAndTiesDoNotCount() {
    var pair = new PairedComparison(0, 1);
    for (int totalDifference = 0; totalDifference <= 6; totalDifference++) {
      pair.add(Rates.of(1 + totalDifference), Rates.of(1));
    }
    assertThat(pair.pValue()).isCloseTo(2.0 / 64, within(1e-12));
  }

  @Test
  void aLargeTiedSampleGivesTheNormalApproximation() {
    var pair = new PairedComparison(0, 1);
    for (int i = 0; i < 250_000; i++) {
      pair.add(Rates.of(i < 125_500 ? 2 : 0), Rates.of(1));
    }
    // With all ranks tied it is the sign test: 500 over the mean is two standard deviations.
    assertThat(pair.pValue()).isCloseTo(0.0455, within(1e-4));
  }

  @Test
  void fairnessAndRateAreCountedApart() {
    var tally = new Tally(List.of("a", "b"));
    tally.add(
        new Comparison(
            new Facts("net", 3, 10, Rates.of(5, 5)),
            List.of(
                Runs.heuristic("a", Rates.of(2, 2), 4), Runs.heuristic("b", Rates.of(1, 5), 6))));
    assertThat(TableFormat.CSV.write(tally.pairedComparisons()))
        .endsWith("a,b,1,0,0,0,0,1,-1.000,,1.000,1.000\n");
  }

  @Test
  void holmsCorrectionStepsDownAndNeverFalls() {
    assertThat(PairedComparison.holm(0.04, 0.01, 0.03, 0.6, 0.7))
        .containsExactly(new double[] {0.12, 0.05, 0.12, 1, 1}, within(1e-12));
  }
}
