package org.layerbench.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Budget;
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
      var set = new IndependentSet(graph, seed);
      int toBeat = random.nextInt(largest);
      do {
        assertThat(set.search(toBeat, Budget.of(500))).isGreaterThanOrEqualTo(largest);
      } while (!set.isSolved());
      assertIndependent(graph, set.best(), largest);

      var exhaustive = new BranchAndBound(graph, toBeat);
      assertThat(exhaustive.run(toBeat, Budget.of(Long.MAX_VALUE))).isTrue();
      assertIndependent(graph, exhaustive.best(), largest);
    }
  }

  private static void assertIndependent(List<BitSet> graph, int[] set, int size) {
    assertThat(set).hasSize(size).doesNotHaveDuplicates();
    for (int v : set) {
      assertThat(graph.get(v).stream().toArray()).doesNotContain(set);
    }
  }

  @Test
  void leavesOutAVertexThatIsItsOwnNeighbour() {
    List<BitSet> graph = List.of(BitSet.valueOf(new long[] {1}), new BitSet(), new BitSet());
    var set = new IndependentSet(graph, 1);
    assertThat(set.search(0, Budget.of(1000))).isEqualTo(2);
    assertThat(set.best()).containsExactly(1, 2);
  }
}
