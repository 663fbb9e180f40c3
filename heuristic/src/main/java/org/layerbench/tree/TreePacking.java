package org.layerbench.tree;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;
import org.layerbench.route.LongHeap;

/**
 * Fits the trees of a {@link Forest} into the capacities, by local search with edge weights.
 *
 * <p>An edge's <em>load</em>, the number of trees on it, may pass its capacity. A tree pays a
 * little for each edge, and the edge's weight where it has no free link. A <em>move</em> cuts a
 * subtree off, and joins its receivers again one by one, each by a cheapest path to the tree. It is
 * undone if that costs more. After each round of moves the overloaded edges gain weight, so that
 * trees with another way learn to leave them, even by overloading a lighter edge. Not thread-safe.
 */
final class TreePacking {
  private static final int LENGTH = 32;
  private static final int WEIGHT_STEP = 640;
  private static final int MAX_WEIGHT = 1 << 20;

  /** In each round a weight loses one part in this many. */
  private static final int DECAY = 1024;

  private static final int MOVES_PER_OVERLOAD = 4;

  /** One in this many of the other edges has a move in a round. Those make room. */
  private static final int OTHER_EDGES_PER_MOVE = 4;

  private static final int COPIES_PER_STEP = 16;
  private static final int NO_PATH = Integer.MAX_VALUE;

  private final Network network;
  private final CapacityGraph graph;
  private final Budget budget;
  private final SplittableRandom random;
  private final int[] rates;

  /** The trees that have been needed so far, by unit. */
  private final List<int[]> trees = new ArrayList<>();

  /** By edge, the links that no tree takes; negative if it is overloaded. */
  private final int[] free;

  private final int[] weight;
  private int overload;

  /** The changes of the present move: a node, and the edge that entered it. */
  private final IntArrayList undo = new IntArrayList();

  private final IntArrayList lost = new IntArrayList();
  private final LongHeap open = new LongHeap();
  private final int[] distance;
  private final int[] edgeOnward;
  private final IntArrayList seen = new IntArrayList();

  TreePacking(Network network, Budget budget, SplittableRandom random) {
    this.network = network;
    this.budget = budget;
    this.random = random;
    graph = network.capacityGraph();
    rates = new int[network.receiverCount()];
    free = IntStream.range(0, graph.edgeCount()).map(graph::capacity).toArray();
    weight = new int[free.length];
    resetWeights();
    distance = new int[network.nodeCount()];
    Arrays.fill(distance, NO_PATH);
    edgeOnward = new int[network.nodeCount()];
  }

  /** The links that are missing on all edges together. */
  int overload() {
    return overload;
  }

  int rate(int receiver) {
    return rates[receiver];
  }

  void resetWeights() {
    Arrays.fill(weight, WEIGHT_STEP);
  }

  /** Joins the receiver to the trees of further layers, or takes it out of its highest. */
  void setRate(int receiver, int rate) {
    int had = network.layers().units(rates[receiver]);
    int units = network.layers().units(rate);
    rates[receiver] = rate;
    while (trees.size() < units) {
      int[] tree = new int[network.nodeCount()];
      Arrays.fill(tree, Forest.NONE);
      trees.add(tree);
    }
    for (int unit = had; unit < units; unit++) {
      join(trees.get(unit), network.receiver(receiver), NO_PATH - 1);
    }
    for (int unit = units; unit < had; unit++) {
      prune(unit, network.receiver(receiver));
    }
    undo.elementsCount = 0;
  }

  Forest copy() {
    int units = network.layers().units(Arrays.stream(rates).max().orElse(0));
    int[][] copies = new int[units][];
    Arrays.setAll(copies, unit -> trees.get(unit).clone());
    budget.spend((long) units * network.nodeCount() / COPIES_PER_STEP);
    return new Forest(network, graph, rates.clone(), copies);
  }

  /** Goes back to trees that were copied. The weights stay. */
  void restore(Forest forest) {
    Arrays.setAll(rates, forest::rate);
    int units = network.layers().units(Arrays.stream(rates).max().orElse(0));
    for (int unit = 0; unit < trees.size(); unit++) {
      int[] tree = trees.get(unit);
      for (int node = 0; node < tree.length; node++) {
        int edge = unit < units ? forest.tree(unit)[node] : Forest.NONE;
        if (tree[node] != edge) {
          enter(tree, node, edge);
        }
      }
    }
    budget.spend((long) trees.size() * network.nodeCount() / 4);
  }

  /** One round of moves, which ends early if nothing is overloaded. */
  void round() {
    for (int edge = 0; edge < free.length && overload > 0; edge++) {
      if (free[edge] >= 0 && random.nextInt(OTHER_EDGES_PER_MOVE) == 0) {
        move(edge);
      }
      for (int i = 0; i < MOVES_PER_OVERLOAD && free[edge] < 0; i++) {
        move(edge);
      }
    }
    for (int edge = 0; edge < free.length; edge++) {
      int decayed = weight[edge] - weight[edge] / DECAY;
      weight[edge] = Math.min(MAX_WEIGHT, decayed + (free[edge] < 0 ? WEIGHT_STEP : 0));
    }
    budget.spend(free.length / 2);
  }

  /** The weight of the full edges on the paths by which the receiver gets its highest layer. */
  long blame(int receiver) {
    long sum = 0;
    Layers layers = network.layers();
    for (int unit = layers.units(rates[receiver] - 1);
        unit < layers.units(rates[receiver]);
        unit++) {
      int[] tree = trees.get(unit);
      for (int edge = tree[network.receiver(receiver)];
          edge != Forest.NONE;
          edge = tree[graph.tail(edge)]) {
        sum += free[edge] <= 0 ? weight[edge] - WEIGHT_STEP : 0;
        budget.spend(1);
      }
    }
    return sum;
  }

  private void move(int edge) {
    int load = graph.capacity(edge) - free[edge];
    if (load == 0) {
      return;
    }
    int unit = -1;
    for (int skipped = random.nextInt(load); skipped >= 0; ) {
      skipped -= trees.get(++unit)[graph.head(edge)] == edge ? 1 : 0;
    }
    int[] tree = trees.get(unit);
    long saved = cutOff(unit, graph.head(edge)) + prune(unit, graph.tail(edge));
    budget.spend(2 + unit / 4 + undo.size());
    while (!lost.isEmpty() && saved >= 0) {
      int i = random.nextInt(lost.size());
      int node = lost.get(i);
      lost.set(i, lost.get(lost.size() - 1));
      lost.elementsCount--;
      // The random part of a path's cost is at most its length, and does not count against it.
      saved -= join(tree, node, (int) Math.min(2 * saved, NO_PATH - 1));
    }
    while (saved < 0 && !undo.isEmpty()) {
      int entered = undo.removeLast();
      enter(tree, undo.removeLast(), entered);
    }
    undo.elementsCount = 0;
    lost.elementsCount = 0;
  }

  /** Removes the node and all below it, and lists their receivers. Returns the cost saved. */
  private long cutOff(int unit, int root) {
    int[] tree = trees.get(unit);
    int done = undo.size();
    long saved = remove(tree, root);
    for (; done < undo.size(); done += 2) {
      int node = undo.get(done);
      if (needs(node, unit)) {
        lost.add(node);
      }
      for (int i = 0; i < graph.outDegree(node); i++) {
        int edge = graph.out(node, i);
        saved += tree[graph.head(edge)] == edge ? remove(tree, graph.head(edge)) : 0;
      }
    }
    return saved;
  }

  /** Removes the node, and those above it, while they lead to nobody. Returns the cost saved. */
  private long prune(int unit, int leaf) {
    int[] tree = trees.get(unit);
    long saved = 0;
    for (int node = leaf; tree[node] != Forest.NONE && !needs(node, unit) && isLeaf(tree, node); ) {
      int above = graph.tail(tree[node]);
      saved += remove(tree, node);
      node = above;
    }
    return saved;
  }

  private boolean needs(int node, int unit) {
    int receiver = network.receiverAt(node);
    return receiver >= 0 && unit < network.layers().units(rates[receiver]);
  }

  private boolean isLeaf(int[] tree, int node) {
    for (int i = 0; i < graph.outDegree(node); i++) {
      if (tree[graph.head(graph.out(node, i))] == graph.out(node, i)) {
        return false;
      }
    }
    return true;
  }

  private int remove(int[] tree, int node) {
    int edge = tree[node];
    undo.add(node, edge);
    enter(tree, node, Forest.NONE);
    return cost(edge);
  }

  /** What one more tree would pay for the edge. */
  private int cost(int edge) {
    return free[edge] > 0 ? LENGTH : LENGTH + weight[edge];
  }

  private void enter(int[] tree, int node, int edge) {
    if (tree[node] != Forest.NONE && free[tree[node]]++ < 0) {
      overload--;
    }
    if (edge != Forest.NONE && --free[edge] < 0) {
      overload++;
    }
    tree[node] = edge;
  }

  /** Returns the cost of the new edges, or {@link #NO_PATH} if no path is within the limit. */
  private long join(int[] tree, int receiver, int limit) {
    int node = nearestInTree(tree, receiver, limit);
    long cost = node == Forest.NONE ? NO_PATH : 0;
    while (node != Forest.NONE && node != receiver) {
      int edge = edgeOnward[node];
      node = graph.head(edge);
      cost += cost(edge);
      undo.add(node, Forest.NONE);
      enter(tree, node, edge);
    }
    return cost;
  }

  /** Dijkstra's search upstream, with a random part in each edge's cost. */
  private int nearestInTree(int[] tree, int receiver, int limit) {
    if (tree[receiver] != Forest.NONE) {
      return receiver;
    }
    int nearest = Forest.NONE;
    long best = limit + 1L;
    int looked = 0;
    open.clear();
    open.add(receiver);
    distance[receiver] = 0;
    seen.add(receiver);
    while (!open.isEmpty() && (open.peek() >> Integer.SIZE) + LENGTH < best) {
      long key = open.pop();
      int node = (int) key;
      int end = key >> Integer.SIZE == distance[node] ? graph.inEnd(node) : 0;
      for (int edge = graph.inStart(node); edge < end; edge++, looked++) {
        int tail = graph.tail(edge);
        long further = (long) distance[node] + cost(edge) + (random.nextInt() & (LENGTH - 1));
        if (further < best && further < distance[tail]) {
          distance[tail] = (int) further;
          edgeOnward[tail] = edge;
          seen.add(tail);
          if (tree[tail] != Forest.NONE || tail == network.source()) {
            nearest = tail;
            best = further;
          } else {
            open.add(further << Integer.SIZE | tail);
          }
        }
      }
    }
    budget.spend(1 + (looked + seen.size()) / 2);
    while (!seen.isEmpty()) {
      distance[seen.removeLast()] = NO_PATH;
    }
    return nearest;
  }
}
