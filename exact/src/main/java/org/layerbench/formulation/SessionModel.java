package org.layerbench.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.code.LayerRange;
import org.layerbench.code.Rates;
import org.layerbench.cut.AllUsefulLinks;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.symbol.SessionCode;

/**
 * What the plain models of the baselines share (docs/model.md). They give links to
 * <em>sessions</em>, which are never mixed: x[s,e] links of edge e belong to session s. A receiver
 * that takes a session needs a flow on its links. y[t,l] says that receiver t decodes layer l.
 */
abstract sealed class SessionModel implements Formulation permits GroupModel, TreeModel {
  static final String LEGEND_OF_LINKS =
      "x_<k>_<e>: k's links between the ends of link e. f_r<i>_<k>_<e>: those that i takes.";

  final Program program;
  final Network network;
  final CapacityGraph graph;

  /** y by receiver and layer, up to the receiver's max-flow bound. */
  final int[][] decodes;

  /** A session, with a name for the names of its variables, and its x by edge. */
  static final class Share {
    final String name;
    final int[] links;

    private Share(String name, int[] links) {
      this.name = name;
      this.links = links;
    }
  }

  private final List<Share> shares = new ArrayList<>();

  SessionModel(Program program, Network usable) {
    this.program = program;
    program.grow(AllUsefulLinks.count(usable, usable.top()));
    network = AllUsefulLinks.of(usable, usable.top());
    graph = network.capacityGraph();
    decodes = new int[network.receiverCount()][];
    for (int receiver = 0; receiver < decodes.length; receiver++) {
      decodes[receiver] = byLayer(network.bound(receiver), "y_r" + receiver);
      for (int layer = 2; layer <= network.bound(receiver); layer++) {
        program.implies(decodes[receiver][layer], decodes[receiver][layer - 1]);
      }
    }
  }

  /** What the source combines for the session in a solution. */
  abstract LayerRange layers(int session, List<Long> values);

  /** Whether each of the session's links repeats one link. */
  abstract boolean isTree(int session);

  final int integer(int max, Supplier<String> name) {
    return max == 0 ? Program.ABSENT : program.integer(max, name);
  }

  /** A Boolean for each of the layers 1 to {@code last}, at the layer's index. */
  final int[] byLayer(int last, String name) {
    return IntStream.rangeClosed(0, last)
        .map(layer -> integer(Math.min(1, layer), () -> name + "_" + layer))
        .toArray();
  }

  /** Adds a session that has at most so many links of each edge. */
  final Share addSession(String name, IntUnaryOperator maxLinks) {
    int[] links = new int[graph.edgeCount()];
    Arrays.setAll(links, edge -> integer(maxLinks.applyAsInt(edge), () -> onEdge("x", name, edge)));
    var share = new Share(name, links);
    shares.add(share);
    return share;
  }

  /** An edge is named by the number of its first link. */
  private String onEdge(String variable, String session, int edge) {
    return variable + "_" + session + "_" + network.number(graph.link(edge, 0));
  }

  /** No link belongs to two sessions. */
  final void shareCapacities() {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      var taken = new Sum();
      for (Share share : shares) {
        taken.plus(share.links[edge]);
      }
      program.atMost(taken, graph.capacity(edge));
    }
  }

  /**
   * If one of the Booleans holds, the receiver has so many disjoint paths on the session's links.
   */
  final void requirePaths(int receiver, Share share, int paths, int... taken) {
    int[] links = share.links;
    Sum[] surplus = Stream.generate(Sum::new).limit(network.nodeCount()).toArray(Sum[]::new);
    for (int edge = 0; edge < links.length; edge++) {
      if (links[edge] != Program.ABSENT) {
        int named = edge;
        int flow =
            integer(
                Math.min(paths, graph.capacity(edge)),
                () -> onEdge("f_r" + receiver, share.name, named));
        program.atMost(Sum.of(flow).minus(links[edge]), 0);
        surplus[graph.head(edge)].plus(flow);
        surplus[graph.tail(edge)].minus(flow);
      }
    }
    Arrays.stream(taken).forEach(it -> surplus[network.receiver(receiver)].plus(-paths, it));
    for (int node = 0; node < surplus.length; node++) {
      if (node != network.source()) {
        program.equal(surplus[node], 0);
      }
    }
  }

  @Override
  public final Sum countReaching(int layer, Sum sum) {
    Arrays.stream(decodes).filter(y -> layer < y.length).forEach(y -> sum.plus(y[layer]));
    return sum;
  }

  @Override
  public final Rates offerTo(Proof proof, List<Long> values) {
    int[] sessionOfLink = new int[network.linkCount()];
    Arrays.fill(sessionOfLink, SessionCode.UNUSED);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int session = 0, next = 0; session < shares.size(); session++) {
        int links = shares.get(session).links[edge];
        for (int i = 0; links != Program.ABSENT && i < values.get(links); i++) {
          sessionOfLink[graph.link(edge, next++)] = session;
        }
      }
    }
    return proof.offer(
        SessionCode.of(network, sessionOfLink, it -> layers(it, values), this::isTree));
  }
}
