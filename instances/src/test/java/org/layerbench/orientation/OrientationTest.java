package org.layerbench.orientation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

/** Node 0 is the source throughout. */
class OrientationTest {
  @Test
  void findsTheBestOfAllOrdersOnSmallNetworks() {
    int aboveHops = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = Seeds.random(seed);
      Arcs arcs = network(random, 7, 12, seed % 2 == 0 ? 0 : 0.3);
      int[] receivers = receivers(random, 7, 3);
      long found = total(arcs, new Orientation(arcs, 0, receivers).search(), receivers);
      long best = bestTotal(arcs, receivers, IntStream.range(0, 7).toArray(), 1);
      assertThat(found).as("seed %s", seed).isEqualTo(best);
      aboveHops += found > total(arcs, NodeOrders.breadthFirst(arcs, 0), receivers) ? 1 : 0;
    }
    assertThat(aboveHops).isGreaterThan(20);
  }

  @Test
  void neverFallsBelowHopDistanceAndCutsNobodyOff() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = Seeds.random(seed);
      Arcs arcs = network(random, 25, 30 + seed, seed % 3 * 0.4);
      int[] receivers = receivers(random, 25, 1 + seed % 8);
      var orientation = new Orientation(arcs, 0, receivers);
      int[] order = orientation.search();
      List<Long> before = oracle(arcs, arc -> true, receivers);
      List<Long> after = oracle(arcs, arc -> arcs.isForward(arc, order), receivers);
      assertThat(Arrays.stream(arcs.maxFlows(0, receivers, arc -> true)).boxed()).isEqualTo(before);
      assertThat(after.stream().map(Long::signum).toList())
          .isEqualTo(before.stream().map(Long::signum).toList());
      for (int tieBreak = 0; tieBreak < 10; tieBreak++) {
        int[] hops = NodeOrders.byHops(arcs, 0, shuffled(random, 0, 25));
        assertThat(total(arcs, order, receivers))
            .isGreaterThanOrEqualTo(total(arcs, hops, receivers));
      }
      assertThat(new Orientation(arcs, 0, receivers).search()).isEqualTo(order);
    }
  }

  @Test
  void aSingleReceiverKeepsItsWholeMaxFlow() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = Seeds.random(seed);
      Arcs arcs = network(random, 40, 120, 0.3);
      int[] receiver = receivers(random, 40, 1);
      int[] order = new Orientation(arcs, 0, receiver).search();
      assertThat(oracle(arcs, arc -> true, receiver)).containsExactly(total(arcs, order, receiver));
    }
  }

  @Test
  void aLongRingNeedsNoDeepRecursion() {
    int nodes = 100_000;
    int[] tail = IntStream.range(0, 2 * nodes).map(arc -> (arc + 1) / 2 % nodes).toArray();
    var ring = new Arcs(nodes, tail, IntStream.range(0, 2 * nodes).map(arc -> 1).toArray());
    int[] receiver = {3};
    assertThat(total(ring, new Orientation(ring, 0, receiver).search(), receiver)).isEqualTo(2);
    assertThat(StrongComponents.of(ring)).containsOnly(0);
  }

  @Test
  void strongComponentsJoinMutuallyReachableNodesAndComeInTopologicalOrder() {
    for (int seed = 0; seed < 200; seed++) {
      Arcs arcs = network(Seeds.random(seed), 12, 8 + seed % 15, seed % 5 * 0.25);
      int[] component = StrongComponents.of(arcs);
      for (int from = 0; from < 12; from++) {
        int start = from;
        for (int to : arcs.reach(from)) {
          boolean mutual = IntStream.of(arcs.reach(to)).anyMatch(node -> node == start);
          assertThat(Integer.signum(component[to] - component[from])).isEqualTo(mutual ? 0 : 1);
        }
        assertThat(arcs.reach(from))
            .contains(
                IntStream.range(0, 12).filter(n -> component[n] == component[start]).toArray());
      }
    }
  }

  private static Arcs network(Random random, int nodes, int edges, double oneWay) {
    int[] tail = new int[2 * edges];
    int[] capacity = new int[2 * edges];
    for (int arc = 0; arc < tail.length; arc += 2) {
      tail[arc] = random.nextInt(nodes);
      tail[arc + 1] = (tail[arc] + 1 + random.nextInt(nodes - 1)) % nodes;
      capacity[arc] = 1 + random.nextInt(3);
      capacity[arc + 1] = random.nextDouble() < oneWay ? Arcs.ABSENT : capacity[arc];
    }
    return new Arcs(nodes, tail, capacity);
  }

  private static int[] receivers(Random random, int nodes, int count) {
    return IntStream.of(shuffled(random, 1, nodes)).limit(count).toArray();
  }

  private static int[] shuffled(Random random, int from, int to) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(from, to).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Over every order of the nodes from {@code fixed} on. */
  private static long bestTotal(Arcs arcs, int[] receivers, int[] order, int fixed) {
    long best = fixed == order.length ? total(arcs, order, receivers) : 0;
    for (int i = fixed; i < order.length; i++) {
      int[] next = order.clone();
      next[fixed] = order[i];
      next[i] = order[fixed];
      best = Math.max(best, bestTotal(arcs, receivers, next, fixed + 1));
    }
    return best;
  }

  /** By the instance's own max-flow, which the search does not use. */
  private static long total(Arcs arcs, int[] order, int[] receivers) {
    List<Edge> edges = new ArrayList<>(List.of(new Edge("0", "end", 0)));
    List<String> names = IntStream.of(receivers).mapToObj(Integer::toString).toList();
    names.forEach(name -> edges.add(new Edge(name, "end", 0)));
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      if (arcs.isForward(arc, order)) {
        edges.add(new Edge("" + arcs.tail(arc), "" + arcs.head(arc), arcs.capacity(arc)));
      }
    }
    return new Instance("x", "0", names, edges).maxFlows().stream().mapToLong(f -> f).sum();
  }

  private static List<Long> oracle(Arcs arcs, IntPredicate kept, int[] receivers) {
    var graph =
        new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    int nodes = arcs.nodeCount();
    IntStream.range(0, nodes + arcs.arcCount()).forEach(graph::addVertex);
    for (int arc : IntStream.range(0, arcs.arcCount()).filter(kept).toArray()) {
      graph.setEdgeWeight(graph.addEdge(arcs.tail(arc), nodes + arc), arcs.capacity(arc));
      graph.setEdgeWeight(graph.addEdge(nodes + arc, arcs.head(arc)), arcs.capacity(arc));
    }
    return IntStream.of(receivers)
        .mapToObj(sink -> Math.round(new EdmondsKarpMFImpl<>(graph).calculateMaximumFlow(0, sink)))
        .toList();
  }
}
