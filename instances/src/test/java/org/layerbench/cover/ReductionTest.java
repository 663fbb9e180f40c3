package org.layerbench.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.cover.Graph.Pair;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;
import org.layerbench.topology.Reading;

class ReductionTest {
  private static final Graph PATH = Graph.numbered(3, List.of(new Pair(0, 1), new Pair(2, 1)));

  @Test
  void aCodeServesEveryoneExactlyWhenItsBaseLayerVerticesAreACover() {
    for (int seed = 0; seed < 12; seed++) {
      Graph graph = graph(Seeds.random(seed));
      int layers = 2 + seed % 3;
      var reduction = new Reduction(graph, layers);
      Instance instance = reduction.instance("x");
      for (int bits = 0; bits < 1 << 5; bits++) {
        int set = bits;
        List<String> chosen =
            IntStream.range(0, 5)
                .filter(v -> (set >> v & 1) == 1)
                .mapToObj(graph.vertices()::get)
                .toList();
        boolean covers =
            graph.edges().stream().allMatch(e -> ((set >> e.first() | set >> e.second()) & 1) == 1);
        Solution solution = code(instance, layers, Set.copyOf(chosen));
        assertThat(solution.rates().countAtLeast(layers)).isEqualTo(5 - chosen.size());
        assertThat(solution.rates().countAtLeast(1) == instance.receivers().size())
            .isEqualTo(covers);
        assertThat(reduction.cover(solution))
            .isEqualTo(covers ? Optional.of(new Cover(chosen, false)) : Optional.empty());
      }
    }
  }

  @Test
  void recognisesItsNetworkInAnyOrderButNotOnceEdited() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = Seeds.random(seed);
      Graph graph = graph(random);
      Instance instance = new Reduction(graph, 2 + seed % 3).instance("x");
      assertThat(Reduction.recognise(instance)).contains(new Reduction(graph, 2 + seed % 3));
      List<Edge> edges = new ArrayList<>(instance.edges());
      Collections.shuffle(edges, random);
      assertThat(Reduction.recognise(new Instance("x", "s", instance.receivers(), edges)))
          .isPresent();
      List<String> fewer = instance.receivers().subList(1, instance.receivers().size());
      assertThat(Reduction.recognise(new Instance("x", "s", fewer, edges))).isEmpty();
      edges.set(0, new Edge(edges.get(0).from(), edges.get(0).to(), 7));
      assertThat(Reduction.recognise(new Instance("x", "s", instance.receivers(), edges)))
          .isEmpty();
      assertThat(Reduction.recognise(instance.withLayers(Layers.upTo(1)))).isEmpty();
      assertThat(Reduction.recognise(instance.withLayers(Layers.withRates(List.of(2, 1, 1, 1)))))
          .isEmpty();
    }
  }

  @Test
  void theComplementJoinsWhatWasNotJoined() {
    assertThat(PATH.complement().edges()).containsExactly(new Pair(0, 2));
    assertThat(Graph.numbered(2, List.of(new Pair(0, 0))).complement().edges())
        .containsExactly(new Pair(0, 1));
    assertThatThrownBy(() -> Graph.numbered(5000, List.of()).complement())
        .hasMessageContaining("12497500 edges", "limit of 2000000 nodes");
  }

  @Test
  void needsTwoLayers() {
    assertThatThrownBy(() -> new Reduction(PATH, 1)).hasMessageContaining("from 2 layers");
  }

  @Test
  void aFilesRepeatsAreMergedAndItsSelfLoopsKept() {
    List<String> warnings = new ArrayList<>();
    Graph graph = GraphFile.graph(Reading.of("p td 4 3\n1 2\n2 1\n3 3").topology(), warnings::add);
    assertThat(graph).isEqualTo(Graph.numbered(4, List.of(new Pair(0, 1), new Pair(2, 2))));
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).contains("1 of the 3 listed"),
            warning -> assertThat(warning).startsWith("net:4: vertex \"3\" has a self-loop"));
  }

  /** With self-loops, isolated vertices, and names like those of the network's own nodes. */
  private static Graph graph(Random random) {
    List<Pair> edges =
        IntStream.range(0, random.nextInt(8))
            .mapToObj(i -> new Pair(random.nextInt(5), random.nextInt(5)))
            .toList();
    return new Graph(List.of("s", "t", "1", "1'", "v:1"), edges);
  }

  /** Chosen vertices carry layer 1 and the others all layers. An edge prefers a chosen end. */
  private static Solution code(Instance instance, int layers, Set<String> chosen) {
    List<LinkCode> links = new ArrayList<>();
    for (long link = 0; link < instance.linkCount(); link++) {
      Edge edge = instance.edges().get(instance.edgeOf(link));
      if (edge.from().equals("s")) {
        int top = edge.to().equals("s'") ? layers - 1 : isChosen(edge.to(), chosen) ? 1 : layers;
        links.add(LinkCode.fresh(link, 1, top));
        continue;
      }
      List<Long> inputs =
          LongStream.range(0, instance.linkCount())
              .filter(in -> instance.edges().get(instance.edgeOf(in)).to().equals(edge.from()))
              .boxed()
              .toList();
      List<Long> preferred =
          inputs.stream()
              .filter(in -> isChosen(instance.edges().get(instance.edgeOf(in)).from(), chosen))
              .toList();
      links.add(LinkCode.mix(link, preferred.isEmpty() ? inputs : preferred));
    }
    return Solution.check(instance, "test", Decoding.RECEIVERS_ONLY, new Code(links));
  }

  private static boolean isChosen(String node, Set<String> chosen) {
    return node.startsWith("v:") && chosen.contains(node.substring(2));
  }
}
