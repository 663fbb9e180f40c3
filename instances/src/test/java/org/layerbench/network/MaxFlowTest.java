package org.layerbench.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.junit.jupiter.api.Test;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;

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

  @Test
  void addsCapacitiesPastTheRangeOfAnInt() {
    var wide = new Edge("s", "t", Limits.CAPACITY);
    var instance = new Instance("wide", "s", List.of("t"), List.of(wide, wide, wide));
    assertThat(instance.maxFlows()).containsExactly(3_000_000_000L);
  }

  private static List<Long> byJGraphT(Instance instance) {
    var graph =
        new DirectedWeightedMultigraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    instance.nodes().forEach(graph::addVertex);
    for (Edge edge : instance.edges()) {
      graph.setEdgeWeight(graph.addEdge(edge.from(), edge.to()), edge.capacity());
    }
    List<Long> flows = new ArrayList<>();
    for (String receiver : instance.receivers()) {
      double flow = new PushRelabelMFImpl<>(graph).getMaximumFlowValue(instance.source(), receiver);
      flows.add(Math.round(flow));
    }
    return flows;
  }
}
