package org.layerbench.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.label.Labels.Between;
import org.layerbench.label.Labels.OnLink;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;

class LabelsTest {
  private static Rates rates(Instance instance, Code code) {
    return Checker.rates(instance, code, Decoding.RECEIVERS_ONLY);
  }

  private static Edge edge(Instance instance, long link) {
    return instance.edges().get(instance.edgeOf(link));
  }

  /** The rules of docs/model.md as a flow in one copy of the network for each label. */
  private static boolean hasPaths(
      Instance instance, Map<Long, Integer> labels, String receiver, int rate) {
    Graph<Object, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    int units = instance.layers().units(rate);
    for (int label = 1; label <= rate; label++) {
      Graphs.addEdgeWithVertices(
          graph, "start", List.of(instance.source(), label), instance.layers().rate(label));
      for (String node : instance.nodes()) {
        Graphs.addEdgeWithVertices(graph, List.of(node, label), List.of(node, label + 1), units);
      }
    }
    labels.forEach(
        (link, label) -> {
          Edge edge = edge(instance, link);
          if (label <= rate) {
            Graphs.addEdgeWithVertices(
                graph, List.of(edge.from(), label), List.of(edge.to(), label), 1);
          }
        });
    return new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue("start", List.of(receiver, rate))
        == units;
  }

  /** The code as the manual defines it, before any loop is dropped. */
  private static Code plainCode(Instance instance, Map<Long, Integer> labels) {
    Map<Long, LinkCode> code = new TreeMap<>();
    Map<Long, LinkCode> before;
    do {
      before = new HashMap<>(code);
      labels.forEach(
          (link, label) -> {
            String tail = edge(instance, link).from();
            List<Long> inputs =
                code.keySet().stream()
                    .filter(in -> edge(instance, in).to().equals(tail) && labels.get(in) <= label)
                    .toList();
            if (tail.equals(instance.source())) {
              code.put(link, LinkCode.fresh(link, 1, label));
            } else if (!inputs.isEmpty()) {
              code.put(link, LinkCode.mix(link, inputs));
            }
          });
    } while (!code.equals(before));
    return new Code(List.copyOf(code.values()));
  }

  private static Map<Long, Integer> randomLabels(Instance instance, Random random) {
    Map<Long, Integer> labels = new TreeMap<>();
    int highest = 1 + random.nextInt(Math.min(4, instance.layers().count()));
    for (long link = 0; link < instance.linkCount(); link++) {
      if (random.nextInt(8) > 0) {
        labels.put(link, 1 + random.nextInt(highest));
      }
    }
    return labels;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void labelsThatAllowThePathsOfARateGiveAtLeastThatRate(boolean cycles) {
    int hearingHigher = 0;
    int loops = 0;
    int loopsLeft = 0;
    for (int seed = 0; seed < 400; seed++) {
      var family = new IrregularNetworks(6 + seed % 8, seed % 3 == 0);
      Instance instance =
          cycles ? new CyclicNetworks(family).generate(seed) : family.generate(seed);
      Map<Long, Integer> labels = randomLabels(instance, Seeds.random(seed));
      List<Labels.Entry> entries = new ArrayList<>();
      labels.forEach((link, label) -> entries.add(new OnLink(link, label)));
      Code code = new Labels(entries).code(instance);
      Code plain = plainCode(instance, labels);
      Rates rates = rates(instance, code);
      Rates plainRates = rates(instance, plain);

      for (int i = 0; i < rates.size(); i++) {
        String receiver = instance.receivers().get(i);
        int rate = rates.get(i);
        assertThat(IntStream.rangeClosed(rate + 1, Math.min(4, instance.layers().count())))
            .as("higher rates of %s with seed %s", receiver, seed)
            .noneMatch(higher -> hasPaths(instance, labels, receiver, higher));
        assertThat(rate).isGreaterThanOrEqualTo(plainRates.get(i));
        boolean hearsHigher =
            code.links().stream()
                .map(LinkCode::link)
                .anyMatch(it -> edge(instance, it).to().equals(receiver) && labels.get(it) > rate);
        hearingHigher += rate > 0 && hearsHigher ? 1 : 0;
      }
      if (new Wiring(instance, plain).hasLoop()) {
        assertOnlyInputsAreGone(plain, code);
        loops++;
        loopsLeft += new Wiring(instance, code).hasLoop() ? 1 : 0;
      } else {
        assertThat(code).isEqualTo(plain);
      }
    }
    assertThat(hearingHigher).isGreaterThan(50);
    assertThat(loops).isGreaterThanOrEqualTo(cycles ? 200 : 0);
    assertThat(loopsLeft).isLessThanOrEqualTo(loops / 20);
  }

  private static void assertOnlyInputsAreGone(Code plain, Code code) {
    assertThat(code.links()).hasSameSizeAs(plain.links());
    for (int at = 0; at < code.links().size(); at++) {
      assertThat(code.links().get(at).link()).isEqualTo(plain.links().get(at).link());
      assertThat(plain.links().get(at).inputs()).containsAll(code.links().get(at).inputs());
    }
  }

  /** A ring with links both ways, of which the source feeds two nodes. */
  @Test
  void aDuplexRingWithManyParallelLinksKeepsItsLinksAndLosesItsLoops() {
    List<Edge> edges = new ArrayList<>(List.of(new Edge("s", "0", 15), new Edge("s", "7", 15)));
    for (int node = 0; node < 14; node++) {
      edges.add(new Edge("" + node, "" + (node + 1) % 14, 30));
      edges.add(new Edge("" + (node + 1) % 14, "" + node, 30));
    }
    var layers = Layers.withRates(List.of(10, 20));
    var ring = new Instance("ring", "s", List.of("3", "7", "11"), edges, layers, true);
    Code code = everyLink(ring, 2);
    assertThat(rates(ring, code)).isEqualTo(Rates.of(2, 2, 2));
    assertThat(code.links()).hasSize((int) ring.linkCount());
    assertThat(new Wiring(ring, code).hasLoop()).isFalse();
  }

  /** Each receiver needs one symbol that only two links of the ring, one after another, bring. */
  @Test
  void aLoopThatTheRatesNeedStays() {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      edges.add(new Edge("s", "u" + i));
      edges.add(new Edge("u" + i, "v" + i));
      edges.add(new Edge("v" + i, "v" + (i + 1) % 3));
      edges.add(new Edge("v" + (i + 2) % 3, "t" + i));
      edges.add(new Edge("u" + (i + 1) % 3, "t" + i));
      edges.add(new Edge("u" + (i + 2) % 3, "t" + i));
    }
    var ring = new Instance("ring", "s", List.of("t0", "t1", "t2"), edges, Layers.upTo(3), true);
    Code code = everyLink(ring, 3);
    assertThat(rates(ring, code)).isEqualTo(Rates.of(3, 3, 3));
    assertThat(new Wiring(ring, code).hasLoop()).isTrue();
  }

  private static Code everyLink(Instance instance, int label) {
    return new Labels(
            instance.edges().stream()
                .<Labels.Entry>map(it -> new Between(it.from(), it.to(), label, it.capacity()))
                .toList())
        .code(instance);
  }

  @Test
  void entriesTakeTheCheapestLinksThatNoOtherNames() {
    List<Edge> edges =
        List.of(new Edge("s", "t", 2, 9), new Edge("s", "t", 2, 0), new Edge("s", "t", 2, 5));
    var labels =
        new Labels(
            List.of(new Between("s", "t", 1, 2), new Between("s", "t", 2, 2), new OnLink(2, 3)));
    assertThat(labels.code(new Instance("three", "s", List.of("t"), edges)).links())
        .containsExactly(
            LinkCode.fresh(0, 1, 2),
            LinkCode.fresh(2, 1, 3),
            LinkCode.fresh(3, 1, 1),
            LinkCode.fresh(4, 1, 1),
            LinkCode.fresh(5, 1, 2));
  }

  @Test
  void labelsWhoseCodeWouldNotFitInMemoryAreRefused() {
    int huge = 1_000_000_000;
    var line =
        new Instance(
            "line", "s", List.of("t"), List.of(new Edge("s", "a", huge), new Edge("a", "t", huge)));
    assertThatThrownBy(() -> new Labels(List.of(new Between("s", "a", 1, huge))).code(line))
        .isInstanceOf(IllegalCodeException.class)
        .hasMessageContainingAll("entry 1", "past the limit of 10000000 links");
    var square =
        new Labels(List.of(new Between("s", "a", 1, 8000), new Between("a", "t", 1, 8000)));
    assertThatThrownBy(() -> square.code(line))
        .isInstanceOf(IllegalCodeException.class)
        .hasMessageContaining("inputs past the limit");
  }
}
