package org.layerbench.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

class CoefficientSearchTest {
  private static Solution solution(String receivers, String edges, LinkCode... links) {
    List<Edge> parsed =
        Arrays.stream(edges.split(" "))
            .map(edge -> new Edge(edge.split("-")[0], edge.split("-")[1]))
            .toList();
    var instance =
        new Instance("i", "s", List.of(receivers.split(" ")), parsed, Layers.unlimited(), true);
    return Solution.check(instance, "", Decoding.INTERIOR, new Code(List.of(links)));
  }

  private static LinkCode mix(long link, long... inputs) {
    return LinkCode.mix(link, Arrays.stream(inputs).boxed().toList());
  }

  /** Each pair of relays has a receiver of two layers. */
  private static Solution combinationNetwork(int relays) {
    List<Edge> edges = new ArrayList<>();
    List<String> receivers = new ArrayList<>();
    List<LinkCode> links = new ArrayList<>();
    for (int relay = 0; relay < relays; relay++) {
      edges.add(new Edge("s", "r" + relay));
      links.add(LinkCode.fresh(relay, 1, 2));
    }
    for (int one = 0; one < relays; one++) {
      for (int other = 0; other < one; other++) {
        String receiver = one + "," + other;
        receivers.add(receiver);
        for (int relay : List.of(one, other)) {
          links.add(mix(edges.size(), relay));
          edges.add(new Edge("r" + relay, receiver));
        }
      }
    }
    var instance = new Instance("combination", "s", receivers, edges);
    return Solution.check(instance, "", Decoding.RECEIVERS_ONLY, new Code(links));
  }

  /** The relays need pairwise independent vectors, and GF(q) has q + 1 of them. */
  @ParameterizedTest
  @CsvSource({"3, 1", "4, 2", "5, 2", "6, 3", "9, 3", "10, 4", "17, 4", "40, 6"})
  void reachesTheSmallestPossibleFieldOnCombinationNetworks(int relays, int bits) {
    var search = new CoefficientSearch(combinationNetwork(relays));
    assertThat(search.smallest().orElseThrow().bits()).isEqualTo(bits);
  }

  /** The receiver hears layer 1 plus y, and y, where y mixes layers 2 and 3. */
  @Test
  void keepsALayerThatIsWonByCancelling() {
    Solution solution =
        solution(
            "t",
            "s-a s-b b-a a-t b-t",
            LinkCode.fresh(0, 1, 1),
            LinkCode.fresh(1, 2, 3),
            mix(2, 1),
            mix(3, 2, 0),
            mix(4, 1));
    assertThat(solution.rates()).isEqualTo(Rates.of(1));
    assertThat(new CoefficientSearch(solution).find(1).orElseThrow().rates(solution))
        .isEqualTo(Rates.of(1));
  }

  /** Node a decodes layer 1 for b, and can decode layer 2 only from what b then returns. */
  private static Solution decodingAroundACycle() {
    return solution(
        "t",
        "s-a s-b a-b b-a a-t a-t",
        LinkCode.fresh(0, 1, 1),
        LinkCode.fresh(1, 1, 2),
        LinkCode.fresh(2, 1, 1),
        LinkCode.fresh(3, 2, 2),
        LinkCode.fresh(4, 1, 2),
        LinkCode.fresh(5, 1, 2));
  }

  @Test
  void aNodeOnACycleMayDecodeTwice() {
    Solution solution = decodingAroundACycle();
    assertThat(new CoefficientSearch(solution).find(1).orElseThrow().rates(solution))
        .isEqualTo(Rates.of(2));
  }

  @Test
  void aNodeCannotSendLayersThatItsCoefficientsHide() {
    Solution solution = decodingAroundACycle();
    Map<Long, Coefficients.OfLink> links =
        new HashMap<>(new CoefficientSearch(solution).find(8).orElseThrow().links());
    links.put(1L, new Coefficients.OfLink(List.of(7, 0), List.of()));
    assertThat(new Coefficients(8, 285, links).faults(solution))
        .singleElement()
        .asString()
        .contains("has fresh layers up to 2, but with these coefficients its tail decodes only 1.");
  }

  @Test
  void aLoopIsRefusedUntilThePassHasRemovedIt() {
    Solution solution =
        solution(
            "t", "s-a a-b b-a b-t", LinkCode.fresh(0, 1, 1), mix(1, 0, 2), mix(2, 1), mix(3, 1));
    assertThatThrownBy(() -> new CoefficientSearch(solution))
        .isInstanceOf(IllegalCodeException.class)
        .hasMessageMatching("link [12] .* is mixed into itself .* needs a code with memory.*");
    Solution reduced = CodingNodes.reduce(solution, Deadline.never());
    assertThat(reduced.code().links())
        .containsExactly(LinkCode.fresh(0, 1, 1), mix(1, 0), mix(3, 1));
    assertThat(new CoefficientSearch(reduced).find(1)).isPresent();
  }

  private static Solution butterfly(String spareEdges) {
    return solution(
        "t u",
        "s-a s-b a-t b-u a-c b-c c-d d-t d-u" + spareEdges,
        LinkCode.fresh(0, 1, 2),
        LinkCode.fresh(1, 1, 2),
        mix(2, 0),
        mix(3, 1),
        mix(4, 0),
        mix(5, 1),
        mix(6, 4, 5),
        mix(7, 6),
        mix(8, 6));
  }

  @Test
  void thePassLeavesTheButterflyItsCodingNodeUnlessThereIsADetour() {
    assertThat(CodingNodes.of(CodingNodes.reduce(butterfly(""), Deadline.never())))
        .containsExactly("c");
    Solution detoured = CodingNodes.reduce(butterfly(" b-x x-d"), Deadline.never());
    assertThat(CodingNodes.of(detoured)).isEmpty();
    assertThat(detoured.rates()).isEqualTo(Rates.of(2, 2));
  }

  @Test
  void aPassThatIsCutShortSaysSo() {
    Solution solution = decodingAroundACycle();
    assertThat(CodingNodes.reduce(solution, Deadline.after(Duration.ZERO)).timeLimitReached())
        .isTrue();
    assertThat(CodingNodes.reduce(solution, Deadline.never()).timeLimitReached()).isFalse();
  }
}
