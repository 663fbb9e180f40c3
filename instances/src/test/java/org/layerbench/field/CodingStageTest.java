package org.layerbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.text.BadInputException;

class CodingStageTest {
  private static final int TRIALS = 10_000;

  /** Four standard deviations of a share over that many trials, at worst. */
  private static final double NOISE = 0.02;

  private static Solution solution(List<String> receivers, List<Edge> edges, LinkCode... links) {
    var instance = new Instance("net", "s", receivers, edges);
    return Solution.check(instance, "given", Decoding.INTERIOR, new Code(List.of(links)));
  }

  private static Solution parallel(int links, int layers) {
    return solution(
        List.of("t"),
        List.of(new Edge("s", "t", links)),
        IntStream.range(0, links)
            .mapToObj(link -> LinkCode.fresh(link, 1, layers))
            .toArray(LinkCode[]::new));
  }

  /** The chance that a uniform matrix with at least as many rows as columns has full rank. */
  private static double fullRank(int bits, int rows, int columns) {
    return IntStream.range(0, columns)
        .mapToDouble(i -> 1 - Math.pow(2, (double) bits * (i - rows)))
        .reduce(1, (a, b) -> a * b);
  }

  @ParameterizedTest
  @CsvSource({"1,1,1,1", "1,1,3,3", "1,1,5,3", "1,4,2,2", "1,2,3,2", "2,1,4,4", "4,3,2,2"})
  void fullRankComesAsOftenAsItsClosedFormSays(int bits, int packets, int links, int layers) {
    var trials = new CodingStage(bits, packets).trials(parallel(links, layers), 7, TRIALS);
    assertThat(trials.shareAllInFull())
        .isCloseTo(fullRank(bits, links * packets, layers * packets), within(NOISE));
  }

  @Test
  void aRelayWithOneInputLosesNothing() {
    Solution chain =
        solution(
            List.of("a", "t"),
            List.of(new Edge("s", "a"), new Edge("a", "t")),
            LinkCode.fresh(0, 1, 1),
            LinkCode.mix(1, List.of(0L)));
    List<Double> means = new CodingStage(1, 1).trials(chain, 1, TRIALS).meanRates();
    assertThat(means.get(1)).isEqualTo(means.get(0)).isCloseTo(0.5, within(NOISE));
  }

  @Test
  void anInteriorNodeCannotSendWhatItFailedToDecode() {
    Solution decoding =
        solution(
            List.of("a", "t"),
            List.of(new Edge("s", "a", 2), new Edge("a", "t", 2)),
            LinkCode.fresh(0, 1, 2),
            LinkCode.fresh(1, 1, 2),
            LinkCode.fresh(2, 1, 2),
            LinkCode.fresh(3, 1, 2));
    var stage = new CodingStage(1, 1);
    for (int seed = 0; seed < 500; seed++) {
      Rates rates = stage.rates(decoding, seed);
      assertThat(rates.get(1)).isLessThanOrEqualTo(rates.get(0));
    }
    assertThat(stage.trials(decoding, 1, TRIALS).sharesInFull().get(1))
        .isCloseTo(Math.pow(fullRank(1, 2, 2), 2), within(NOISE));
  }

  @Test
  void aNodeThatFailsToDecodeStillPassesOnWhatItHeard() {
    Solution decoding =
        solution(
            List.of("t"),
            List.of(new Edge("s", "a", 2), new Edge("a", "t"), new Edge("s", "t")),
            LinkCode.fresh(0, 1, 2),
            LinkCode.fresh(1, 1, 2),
            LinkCode.fresh(2, 1, 2),
            LinkCode.fresh(3, 1, 2));
    // Node a has rank 2 in 6 of 16 draws, and t then decodes in 6 of 16. It has rank 1 in 9: its
    // packet is then non-zero in 1 of 2, and the source's is independent of it in 1 of 2.
    double expected = 6.0 / 16 * 6 / 16 + 9.0 / 16 / 4;
    assertThat(new CodingStage(1, 1).trials(decoding, 1, TRIALS).shareAllInFull())
        .isCloseTo(expected, within(NOISE));
  }

  @Test
  void aLargeFieldGivesTheGenericRatesOfLayersWithSeveralUnits() {
    var instance =
        new Instance(
            "net",
            "s",
            List.of("a", "t"),
            List.of(new Edge("s", "a", 3), new Edge("a", "t", 2)),
            Layers.withRates(List.of(2, 1)));
    var code =
        new Code(
            List.of(
                LinkCode.fresh(0, 1, 1),
                LinkCode.fresh(1, 1, 1),
                LinkCode.fresh(2, 1, 2),
                LinkCode.mix(3, List.of(0L, 1L)),
                LinkCode.mix(4, List.of(0L, 1L))));
    Solution solution = Solution.check(instance, "given", Decoding.RECEIVERS_ONLY, code);
    assertThat(new CodingStage(16, 5).rates(solution, 1)).isEqualTo(Rates.of(2, 1));
  }

  @Test
  void theSeedDecidesTheDraw() {
    var stage = new CodingStage(1, 1);
    assertThat(stage.trials(parallel(3, 3), 5, 200))
        .isEqualTo(stage.trials(parallel(3, 3), 5, 200))
        .isNotEqualTo(stage.trials(parallel(3, 3), 6, 200));
  }

  @Test
  void sizesPastTheLimitsAreRefused() {
    assertThatThrownBy(() -> new CodingStage(17, 1)).hasMessageContaining("1 to 16");
    assertThatThrownBy(() -> new CodingStage(8, 0)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> new CodingStage(8, 4096).rates(parallel(2, 2), 1))
        .hasMessageContaining("8192 packets");
  }
}
