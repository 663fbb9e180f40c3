package org.layerbench.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.fixture.RandomCodes;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;

class CheckerTest {
  /** Links 0 to 6. */
  private static final Instance FORK =
      new Instance(
          "fork",
          "s",
          List.of("t"),
          Arrays.stream("s-a s-b a-c b-c c-t b-t a-t".split(" "))
              .map(pair -> new Edge(pair.split("-")[0], pair.split("-")[1]))
              .toList(),
          Layers.upTo(3));

  private static LinkCode mix(long link, long... inputs) {
    return LinkCode.mix(link, Arrays.stream(inputs).boxed().toList());
  }

  private static Code forkCode(LinkCode... more) {
    return new Code(
        Stream.concat(
                Stream.of(LinkCode.fresh(0, 1, 1), LinkCode.fresh(1, 1, 3), mix(2, 0), mix(3, 1)),
                Stream.of(more))
            .toList());
  }

  @Test
  void countsALayerThatIsWonByCancelling() {
    assertThat(Checker.rates(FORK, forkCode(mix(4, 2, 3)), Decoding.RECEIVERS_ONLY))
        .isEqualTo(Rates.of(0));
    assertThat(Checker.rates(FORK, forkCode(mix(4, 2, 3), mix(5, 1)), Decoding.RECEIVERS_ONLY))
        .isEqualTo(Rates.of(1));
  }

  @Test
  void letsANodeSendWhatItDecodesOnlyWhereThatIsAllowed() {
    Code code = forkCode(LinkCode.fresh(4, 1, 1));
    assertThat(Checker.rates(FORK, code, Decoding.INTERIOR)).isEqualTo(Rates.of(1));
    assertThatThrownBy(() -> Checker.rates(FORK, code, Decoding.RECEIVERS_ONLY))
        .hasMessageContaining("may not decode inside");
  }

  static Stream<Arguments> tampered() {
    return Stream.of(
        Arguments.of(mix(7, 2), "link 7 does not exist"),
        Arguments.of(mix(-1, 2), "link -1 does not exist"),
        Arguments.of(mix(2, 0), "is listed twice"),
        Arguments.of(mix(4, 0), "mixes link 0, which does not enter \"c\""),
        Arguments.of(mix(4, 4), "mixes link 4, which does not enter"),
        Arguments.of(mix(4, 99), "mixes link 99"),
        Arguments.of(mix(4, 2, 2), "mixes link 2 twice"),
        Arguments.of(mix(4), "neither layers nor inputs"),
        Arguments.of(LinkCode.fresh(4, 1, 2), "decodes only 1"),
        Arguments.of(LinkCode.fresh(4, 0, 1), "within layers 1 to 3"),
        Arguments.of(LinkCode.fresh(4, 2, 1), "a range ascends"),
        Arguments.of(LinkCode.fresh(4, 1, 4), "within layers 1 to 3"));
  }

  @ParameterizedTest
  @MethodSource("tampered")
  void rejectsATamperedCode(LinkCode tampered, String message) {
    assertThatThrownBy(() -> Checker.rates(FORK, forkCode(tampered), Decoding.INTERIOR))
        .isInstanceOf(IllegalCodeException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rejectsAnInputThatIsUnused() {
    assertThatThrownBy(() -> Checker.rates(FORK, new Code(List.of(mix(2, 0))), Decoding.INTERIOR))
        .hasMessageContaining("mixes link 0, which is unused");
  }

  /**
   * Layers 1 to l decode exactly when the flow from all units beats that from above by them all.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithFlowsThroughTheTablesOnRandomCodes(boolean cycles) {
    int loops = 0;
    int cancelling = 0;
    for (int seed = 0; seed < 500; seed++) {
      var family = new IrregularNetworks(9, seed % 2 == 0);
      Instance network = cycles ? new CyclicNetworks(family).generate(seed) : family.generate(seed);
      Instance instance = seed % 2 == 0 ? network : network.withLayers(Layers.upTo(4));
      Code code = RandomCodes.of(instance, Seeds.random(seed));
      loops += new Wiring(instance, code).hasLoop() ? 1 : 0;
      Rates rates = Checker.rates(instance, code, Decoding.RECEIVERS_ONLY);
      for (int i = 0; i < rates.size(); i++) {
        String receiver = instance.receivers().get(i);
        int all = flow(instance, code, receiver, 0);
        int rate = instance.layers().count();
        while (all - flow(instance, code, receiver, rate) < instance.layers().units(rate)) {
          rate--;
        }
        assertThat(rates.get(i)).as("%s of %s", receiver, instance).isEqualTo(rate);
        if (!cycles) {
          var sample = SampledDecoding.of(new Wiring(instance, code), instance.layers());
          assertThat(sample.orElseThrow().decodedLayers(instance.node(receiver))).isEqualTo(rate);
        }
        cancelling += rate > 0 && all > instance.layers().units(rate) ? 1 : 0;
      }
    }
    assertThat(cancelling).isGreaterThan(20);
    assertThat(loops).isBetween(cycles ? 200 : 0, cycles ? 500 : 0);
  }

  @Test
  void rejectsTheOneLinkOfAVeryLargeCodeThatSendsMoreThanItsNodeDecodes() {
    int length = Checker.MAX_FRESH_LINKS_BY_PATHS + 10;
    List<Edge> edges = new ArrayList<>();
    List<LinkCode> links = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      edges.add(new Edge("n" + i, "n" + (i + 1)));
      links.add(new LinkCode(i, Optional.of(new LayerRange(1, 1)), List.of()));
    }
    var chain = new Instance("chain", "n0", List.of("n" + length), edges, Layers.upTo(2), false);
    assertThat(Checker.rates(chain, new Code(links), Decoding.INTERIOR)).hasToString("1");
    links.set(77, new LinkCode(77, Optional.of(new LayerRange(1, 2)), List.of()));
    assertThatThrownBy(() -> Checker.rates(chain, new Code(links), Decoding.INTERIOR))
        .isInstanceOf(IllegalCodeException.class)
        .hasMessageContaining("n77")
        .hasMessageContaining("decodes only 1");
  }

  /** Links 0 to 3. */
  private static final Instance TRIANGLE =
      new Instance(
          "triangle",
          "s",
          List.of("a", "b"),
          List.of(new Edge("s", "a"), new Edge("s", "b"), new Edge("a", "b"), new Edge("b", "a")),
          Layers.upTo(2),
          true);

  @Test
  void twoNodesCannotEachDecodeFromTheOther() {
    Code circular = new Code(List.of(LinkCode.fresh(2, 1, 1), LinkCode.fresh(3, 1, 1)));
    assertThatThrownBy(() -> Checker.rates(TRIANGLE, circular, Decoding.INTERIOR))
        .hasMessageContaining("decodes only 0 without fresh layers that no node has decoded first");
    Code echo = new Code(List.of(LinkCode.fresh(0, 1, 2), LinkCode.fresh(2, 1, 2), mix(3, 2)));
    assertThatThrownBy(() -> Checker.rates(TRIANGLE, echo, Decoding.INTERIOR))
        .hasMessageContaining("link 2");
  }

  /** What a sends afresh comes back to it only after a turn round the loop between b and c. */
  @Test
  void aNodeCannotDecodeItsOwnLayersFromALoop() {
    List<Edge> edges =
        Stream.of("a-b", "b-c", "c-b", "b-a", "s-a")
            .map(it -> new Edge(it.substring(0, 1), it.substring(2)))
            .toList();
    var instance = new Instance("loop", "s", List.of("a"), edges, Layers.upTo(1), true);
    Code code = new Code(List.of(LinkCode.fresh(0, 1, 1), mix(1, 0, 2), mix(2, 1), mix(3, 2)));
    assertThatThrownBy(() -> Checker.rates(instance, code, Decoding.INTERIOR))
        .hasMessageContaining("that no node has decoded first");
  }

  @Test
  void nodesMayDecodeOneAfterAnotherAgainstTheirNumbers() {
    Code code =
        new Code(
            List.of(
                LinkCode.fresh(0, 1, 2),
                LinkCode.fresh(1, 1, 1),
                LinkCode.fresh(2, 1, 2),
                LinkCode.fresh(3, 1, 1)));
    assertThat(Checker.rates(TRIANGLE, code, Decoding.INTERIOR)).isEqualTo(Rates.of(2, 2));
  }

  @Test
  void rejectsALoopThatNoLayerEnters() {
    Code code = new Code(List.of(mix(2, 3), mix(3, 2)));
    assertThatThrownBy(() -> Checker.rates(TRIANGLE, code, Decoding.RECEIVERS_ONLY))
        .hasMessageContaining("a loop of inputs that no layer enters");
  }

  private static Edge edge(Instance instance, long link) {
    return instance.edges().get(instance.edgeOf(link));
  }

  private static int flow(Instance instance, Code code, String receiver, int aboveLayer) {
    var graph =
        new DirectedWeightedMultigraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Layers layers = instance.layers();
    graph.addVertex("start");
    graph.addVertex("end");
    for (int layer = aboveLayer + 1; layer <= layers.count(); layer++) {
      join(graph, "start", "layer" + layer, layers.units(layer) - layers.units(layer - 1));
    }
    for (LinkCode link : code.links()) {
      join(graph, "in" + link.link(), "out" + link.link(), 1);
      link.inputs().forEach(input -> join(graph, "out" + input, "in" + link.link(), 1));
      LayerRange range = link.layers().orElse(new LayerRange(1, 0));
      for (int layer = range.first(); layer <= range.last(); layer++) {
        join(graph, "layer" + layer, "in" + link.link(), 1);
      }
      if (edge(instance, link.link()).to().equals(receiver)) {
        join(graph, "out" + link.link(), "end", 1);
      }
    }
    return (int) Math.round(new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue("start", "end"));
  }

  private static void join(
      DirectedWeightedMultigraph<String, DefaultWeightedEdge> graph,
      String from,
      String to,
      int capacity) {
    graph.addVertex(from);
    graph.addVertex(to);
    graph.setEdgeWeight(graph.addEdge(from, to), capacity);
  }
}
