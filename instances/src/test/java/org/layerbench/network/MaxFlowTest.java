package org.layerbench.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.seed.Seeds;

class MaxFlowTest {
  @Test
  void agreesWithJGraphT() {
    for (int seed = 0; seed < 300; seed++) {
      for (Instance instance :
          List.of(
              new IrregularNetworks(40, true).generate(seed),
              new RandomNetworks(40, 10, 3.7).generate(seed))) {
        assertThat(instance.maxFlows()).as("%s", instance).isEqualTo(byJGraphT(instance));
      }
    }
  }

  /** With all nodes as sinks, most searches end at an earlier sink or are bounded by its cut. */
  @Test
  void allSinksTogetherGetWhatEachGetsAloneAndAMinimumCut() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = Seeds.random(seed);
      int nodes = 3 + random.nextInt(25);
      List<Edge> edges = new ArrayList<>();
      for (int i = 1; i < nodes * (2 + seed % 3); i++) {
        int to = i < nodes ? i : random.nextInt(nodes);
        int from = (to + 1 + random.nextInt(nodes - 1)) % nodes;
        int capacity = random.nextInt(random.nextBoolean() ? 3 : 30);
        edges.add(new Edge("n" + (i == 1 ? 0 : from), "n" + to, capacity));
        if (seed % 2 == 0) {
          edges.add(new Edge("n" + to, "n" + from, capacity));
        }
      }
      List<String> names = IntStream.range(1, nodes).mapToObj(i -> "n" + i).toList();
      var instance = new Instance("all", "n0", names, edges, Layers.unlimited(), true);
      List<Long> expected = byJGraphT(instance);
      assertThat(instance.maxFlows()).as("seed %s", seed).isEqualTo(expected);

      long enough = 1 + random.nextInt(20);
      int[] sinks = names.stream().mapToInt(instance::node).toArray();
      var flow = new MaxFlow(instance);
      long[] values = flow.toEach(sinks, enough);
      for (int i = 0; i < sinks.length; i++) {
        assertThat(values[i]).as("seed %s", seed).isEqualTo(Math.min(enough, expected.get(i)));
        if (values[i] < enough) {
          List<Edge> rest = new ArrayList<>(edges);
          long removed = 0;
          for (int edge : flow.cut(sinks[i])) {
            removed += rest.set(edge, edges.get(edge).withCapacity(0)).capacity();
          }
          assertThat(removed).isEqualTo(values[i]);
          assertThat(instance.withNetwork(List.of(names.get(i)), rest).maxFlows())
              .containsExactly(0L);
        }
      }
    }
  }

  @Test
  void addsCapacitiesPastTheRangeOfAnInt() {
    var wide = new Edge("s", "t", Limits.CAPACITY);
    var instance = new Instance("wide", "s", List.of("t"), List.of(wide, wide, wide));
    assertThat(instance.maxFlows()).containsExactly(3_000_000_000L);
  }

  private static List<Long> byJGraphT(Instance instance) {
    var graph =
        new DefaultDirectedWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    instance.nodes().forEach(graph::addVertex);
    for (Edge edge : instance.edges()) {
      // JGraphT miscounts parallel edges that also have an opposite one, so they are merged.
      DefaultWeightedEdge earlier = graph.removeEdge(edge.from(), edge.to());
      double sum = edge.capacity() + (earlier == null ? 0 : graph.getEdgeWeight(earlier));
      graph.setEdgeWeight(graph.addEdge(edge.from(), edge.to()), sum);
    }
    List<Long> flows = new ArrayList<>();
    for (String receiver : instance.receivers()) {
      double flow = new PushRelabelMFImpl<>(graph).getMaximumFlowValue(instance.source(), receiver);
      flows.add(Math.round(flow));
    }
    return flows;
  }
}
