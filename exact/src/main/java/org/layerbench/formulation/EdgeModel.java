package org.layerbench.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.cut.LabelledFlows;
import org.layerbench.cut.LinkRoles;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Subproblem;

/**
 * A {@link Subproblem} as one integer program in which capacities are numbers. Its size follows the
 * edges, receivers and levels, whatever the capacities and the number of layers.
 *
 * <p>Edges are those of the {@link CapacityGraph}. z[e,l] of the links of edge e have label l.
 * Receiver t reaches level l if y[t,l] is 1, and x[t,e,l] of its paths take edge e under label l.
 */
public final class EdgeModel implements Formulation {
  private final Program program;
  private final Network network;
  private final Subproblem subproblem;
  private final LinkRoles roles;

  private final CapacityGraph graph;

  /** z by edge and level; empty for an edge that needs no labels. */
  private final int[][] labelled;

  /** y by receiver and level. */
  private final int[][] reaches;

  /** Writes the variables and constraints into the program, with no counts and no objective. */
  public EdgeModel(Program program, Network network, Subproblem subproblem) {
    this.program = program;
    this.network = network;
    this.subproblem = subproblem;
    roles = new LinkRoles(network, network.layers().units(subproblem.top()), node -> false);
    graph = network.capacityGraph();
    labelled = new int[graph.edgeCount()][];
    Arrays.setAll(
        labelled, edge -> roles.isLabelled(graph.link(edge, 0)) ? addLabels(edge) : new int[0]);
    reaches = new int[network.receiverCount()][0];
    for (int receiver : network.neediestFirst()) {
      addRate(receiver);
      addFlow(receiver);
    }
  }

  private int[] integers(int count, int max) {
    return IntStream.range(0, count).map(i -> program.integer(max, () -> "")).toArray();
  }

  private int[] addLabels(int edge) {
    int[] counts = integers(subproblem.levels().size(), graph.capacity(edge));
    var all = new Sum();
    Arrays.stream(counts).forEach(all::plus);
    program.equal(all, graph.capacity(edge));
    return counts;
  }

  private void addRate(int receiver) {
    int[] y = integers(subproblem.levelsUpTo(network.bound(receiver)), 1);
    reaches[receiver] = y;
    program.equal(Sum.of(y[0]), 1);
    IntStream.range(1, y.length).forEach(level -> program.implies(y[level], y[level - 1]));
  }

  private int units(int level) {
    return level < 0 ? 0 : network.layers().units(subproblem.levels().get(level));
  }

  /** Up to each label, no more paths leave a node than enter it or, at the source, have units. */
  private void addFlow(int receiver) {
    int[] y = reaches[receiver];
    int sink = network.receiver(receiver);
    Map<Integer, Sum[]> surplus = new LinkedHashMap<>();
    List<Integer> nodes = new ArrayList<>(List.of(sink));
    for (int i = 0; i < nodes.size(); i++) {
      Sum[] atHead = surplus.computeIfAbsent(nodes.get(i), node -> sums(y.length));
      for (int edge = graph.inStart(nodes.get(i)); edge < graph.inEnd(nodes.get(i)); edge++) {
        int tail = graph.tail(edge);
        if (tail != sink) {
          if (!surplus.containsKey(tail)) {
            nodes.add(tail);
          }
          addEdgeFlow(edge, y, surplus.computeIfAbsent(tail, node -> sums(y.length)), atHead);
        }
      }
    }
    surplus.forEach(
        (node, upTo) -> {
          int last = y.length - 1;
          for (int level = 0; level < last && node != sink; level++) {
            program.atLeast(upTo[level], node == network.source() ? -units(level) : 0);
          }
          int sign = node == sink ? -1 : node == network.source() ? 1 : 0;
          for (int level = 0; level <= last; level++) {
            upTo[last].plus(sign * (units(level) - units(level - 1)), y[level]);
          }
          program.equal(upTo[last], 0);
        });
  }

  private static Sum[] sums(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Sum()).toArray(Sum[]::new);
  }

  /** A private edge has only the last label, which stands for the receiver's rate. */
  private void addEdgeFlow(int edge, int[] y, Sum[] atTail, Sum[] atHead) {
    boolean shared = !roles.isPrivate(graph.link(edge, 0));
    int[] z = labelled[edge];
    for (int level = shared ? 0 : y.length - 1; level < y.length; level++) {
      int max = Math.min(graph.capacity(edge), units(level));
      int x = program.integer(max, () -> "");
      if (z.length > 0) {
        program.atMost(Sum.of(x).minus(z[level]), 0);
      }
      if (shared && level > 0) {
        program.atMost(Sum.of(x).plus(-max, y[level]), 0);
      }
      for (int upTo = level; upTo < y.length; upTo++) {
        atTail[upTo].minus(x);
        atHead[upTo].plus(x);
      }
    }
  }

  @Override
  public Sum countReaching(int layer, Sum sum) {
    int level = subproblem.levelIndexOf(layer);
    Arrays.stream(reaches).filter(y -> level < y.length).forEach(y -> sum.plus(y[level]));
    return sum;
  }

  @Override
  public Rates offerTo(Proof proof, List<Long> values) {
    int[] labels = new int[network.linkCount()];
    for (int edge = 0; edge < labelled.length; edge++) {
      int[] z = labelled[edge];
      for (int level = 0, next = 0; level < z.length; level++) {
        for (long i = 0; i < values.get(z[level]); i++) {
          labels[graph.link(edge, next++)] = level;
        }
      }
    }
    int[] rates = new int[reaches.length];
    Arrays.setAll(rates, t -> (int) Arrays.stream(reaches[t]).skip(1).mapToLong(values::get).sum());
    var flows = new LabelledFlows(network, roles, subproblem, Decoding.RECEIVERS_ONLY);
    flows.setLabels(labels, rates);
    return proof.offer(flows.routes(rates));
  }
}
