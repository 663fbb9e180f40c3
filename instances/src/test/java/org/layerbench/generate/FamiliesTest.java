package org.layerbench.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graphs;
import org.jgrapht.alg.vertexcover.RecursiveExactVCImpl;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layerbench.cover.Graph;
import org.layerbench.cover.Reduction;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.text.BadInputException;

class FamiliesTest {
  static List<String> names() {
    return Families.all().stream().map(Family::name).toList();
  }

  private static Map<String, BigDecimal> required(Family family) {
    Map<String, BigDecimal> values = new HashMap<>();
    family.parameters().stream()
        .filter(parameter -> parameter.fallback().isEmpty())
        .forEach(p -> values.put(p.name(), BigDecimal.valueOf(p.name().equals("nodes") ? 40 : 10)));
    return values;
  }

  @ParameterizedTest
  @MethodSource("names")
  void aSeedGivesOneInstanceThatSurvivesItsFile(String name) {
    Family family = Families.named(name);
    for (int seed = 0; seed < 10; seed++) {
      Instance instance = family.with(required(family)).generate(seed);
      assertThat(family.with(required(family)).generate(seed)).isEqualTo(instance);
      assertThat(InstanceJson.parse(InstanceJson.text(instance), "file", "", warning -> {}))
          .isEqualTo(instance);
      if (!name.equals("irregular")) {
        assertThat(instance.maxFlows()).doesNotContain(0L);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void anyValueGivesAnInstanceOrAClearRefusal(String name) {
    Family family = Families.named(name);
    for (Parameter parameter : family.parameters()) {
      for (String value : List.of("-1", "0", "0.5", "1", "2", "2000000000", "1e20")) {
        Map<String, BigDecimal> values = required(family);
        values.put(parameter.name(), new BigDecimal(value));
        Generator generator;
        try {
          generator = family.with(values);
        } catch (BadInputException refusal) {
          assertThat(refusal.getMessage()).endsWith(".");
          continue;
        }
        assertThat(generator.generate(1).receivers()).as("%s", values).isNotEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void costsAndLayersChangeNothingElse(String name) {
    Family family = Families.named(name);
    Map<String, BigDecimal> values = required(family);
    if (family.takesLayerRates()) {
      values.put("max-capacity", BigDecimal.TEN);
    }
    Instance plain = family.with(values).generate(4);
    values.put("max-cost", BigDecimal.valueOf(3));
    if (family.keepsNetworks(Family.LAYERS)) {
      values.put(Family.LAYERS, BigDecimal.valueOf(7));
    }
    Instance costed = family.with(values).generate(4);

    assertThat(costed.edges().stream().map(Edge::cost).distinct())
        .containsExactlyInAnyOrder(1, 2, 3);
    assertThat(costed.edges()).map(edge -> edge.withCost(1)).isEqualTo(plain.edges());
    assertThat(costed.receivers()).isEqualTo(plain.receivers());
    assertThat(costed.note()).isEqualTo(plain.note());
    assertThat(costed.name()).isNotEqualTo(plain.name());
    assertThat(costed.layers())
        .isEqualTo(family.keepsNetworks(Family.LAYERS) ? Layers.upTo(7) : plain.layers());
  }

  @Test
  void aMisspeltParameterGetsASuggestion() {
    assertThatThrownBy(() -> Families.named("random").with(Map.of("node", BigDecimal.TEN)))
        .hasMessageContaining("Did you mean \"nodes\"?");
  }

  @Test
  void aRandomNetworkHasTheSizeAskedForAndItsReceiversDoNotSend() {
    Instance instance = new RandomNetworks(80, 10, 3.7).generate(5);
    assertThat(instance.nodes()).hasSize(80);
    assertThat(instance.edges()).hasSize(296).doesNotHaveDuplicates();
    assertThat(instance.edges()).noneMatch(edge -> instance.receivers().contains(edge.from()));
  }

  @Test
  void thePlantedCoverIsTheMinimum() {
    for (int seed = 0; seed < 30; seed++) {
      int cover = 8 + seed % 5;
      Instance instance = CoverNetworks.planted(16, cover, 40, 2).generate(seed);
      Graph graph = Reduction.recognise(instance).orElseThrow().graph();
      var plain = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
      for (Graph.Pair edge : graph.edges()) {
        Graphs.addEdgeWithVertices(plain, edge.first(), edge.second());
      }
      assertThat(graph.edges()).hasSize(40);
      assertThat(new RecursiveExactVCImpl<>(plain).getVertexCover()).hasSize(cover);
    }
  }

  @Test
  void aCombinationNetworkHasAReceiverForEachSet() {
    assertThat(StagedNetworks.combination(5, 2, 3, 1).generate(1).maxFlows())
        .hasSize(20)
        .containsOnly(2L, 3L);
  }

  @Test
  void capacitiesAndLayerRatesLeaveTheShapeAlone() {
    var shape = new RandomNetworks(40, 10, 3.7);
    assertThat(new SizedNetworks(shape, 1, 1, List.of()).generate(3)).isEqualTo(shape.generate(3));
    Map<String, BigDecimal> values = new HashMap<>();
    Map.of(
            "nodes",
            40,
            "receivers",
            10,
            "min-capacity",
            2,
            "max-capacity",
            4,
            "rate-1",
            1,
            "rate-2",
            3)
        .forEach((key, value) -> values.put(key, BigDecimal.valueOf(value)));
    Instance sized = Families.named("random").with(values).generate(3);
    assertThat(sized.layers().rates()).containsExactly(1, 3);
    assertThat(sized.edges().stream().map(Edge::capacity)).containsOnly(2, 3, 4);
    assertThat(sized.edges().stream().map(edge -> new Edge(edge.from(), edge.to())))
        .isEqualTo(shape.generate(3).edges());
    values.put("rate-4", BigDecimal.TEN);
    assertThatThrownBy(() -> Families.named("random").with(values))
        .hasMessageContaining("no parameter \"rate-4\"");
  }
}
