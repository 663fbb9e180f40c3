package org.layerbench.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Deadline;
import org.layerbench.seed.Seeds;

class IndependentSetTest {
  @Test
  void isAsLargeAsJGraphTsLargestCliqueOfTheComplement() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = Seeds.random(seed);
      int size = seed % 10 == 0 ? 70 : 1 + random.nextInt(24);
      double density = size == 70 ? 0.6 : random.nextDouble();
      List<BitSet> graph = Stream.generate(BitSet::new).limit(size).toList();
      var complement = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
      for (int v = 0; v < size; v++) {
        complement.addVertex(v);
        for (int u = 0; u < v; u++) {
          if (random.nextDouble() < density) {
            graph.get(u).set(v);
            graph.get(v).set(u);
          } else {
            complement.addEdge(u, v);
          }
        }
      }
      int largest = new PivotBronKerboschCliqueFinder<>(complement).maximumIterator().next().size();
      var set = new IndependentSet(graph, random.nextInt(largest), 1L << 40, Deadline.never());
      assertThat(set.finished()).isTrue();
      assertThat(set.vertices()).hasSize(largest).doesNotHaveDuplicates();
      for (int v : set.vertices()) {
        assertThat(graph.get(v).stream().toArray()).doesNotContain(set.vertices());
      }
      if (size == 70) {
        assertThat(new IndependentSet(graph, 0, 10, Deadline.never()).finished()).isFalse();
      }
    }
  }
}
