package org.layerbench.cut;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.network.Network;
import org.layerbench.sat.Range;
import org.layerbench.symbol.CodeBuilder;

/**
 * {@link CutGeneration} over codes that share the links out among <em>sessions</em>, and never mix
 * two. A link's label is its session. A receiver that joins a session needs as many disjoint paths
 * on its links as the session has units. A session of one unit is a tree, and mixes nothing.
 */
public abstract sealed class SessionMaster extends CutGeneration permits GroupMaster, TreeMaster {
  private final int sessions;
  private final ResidualGraph graph;

  SessionMaster(Network network, Subproblem subproblem, int sessions, IntStream ownSizes) {
    super(
        network,
        subproblem,
        IntStream.generate(() -> sessions).limit(network.linkCount()),
        ownSizes,
        false,
        false);
    this.sessions = sessions;
    graph = new ResidualGraph(network.nodeCount() * sessions, network.linkCount());
    for (int link = 0; link < network.linkCount(); link++) {
      if (network.tail(link) != network.source()) {
        takeAnInputsLabel(link, sessions, session -> List.of());
      }
      ascendWithinEdge(link, sessions);
    }
  }

  /** The statement that the receiver joins the session: a range up to the end of its domain. */
  abstract Range joins(int receiver, int session);

  abstract int units(int session);

  /** What the source combines for the session, under the master's full assignment. */
  abstract LayerRange layers(int session);

  /** The source's links, in ascending order. */
  static int[] sourceLinks(Network network) {
    int source = network.source();
    return IntStream.range(0, network.outDegree(source)).map(i -> network.out(source, i)).toArray();
  }

  /**
   * Of two values that can be swapped in any solution, lets the first occur first among the
   * variables.
   */
  final void precede(int[] variables, int value) {
    List<Range> earlier = new ArrayList<>();
    for (int variable : variables) {
      master.require(List.of(Range.exactly(variable, value + 1)), 1, earlier, null);
      earlier.add(Range.exactly(variable, value));
    }
  }

  @Override
  final void addViolatedCuts() {
    graph.removeArcs();
    for (int link = 0; link < network.linkCount(); link++) {
      int session = master.value(link);
      graph.addArc(node(network.tail(link), session), node(network.head(link), session), 1);
    }
    for (int receiver : receivers) {
      for (int session = 0; session < sessions; session++) {
        if (hasJoined(receiver, session) && !route(receiver, session)) {
          addCut(receiver, session);
        }
      }
    }
  }

  private int node(int node, int session) {
    return node * sessions + session;
  }

  private boolean hasJoined(int receiver, int session) {
    Range joins = joins(receiver, session);
    return master.value(joins.variable()) >= joins.min();
  }

  private boolean route(int receiver, int session) {
    graph.clearFlow();
    int source = node(network.source(), session);
    int sink = node(network.receiver(receiver), session);
    return IntStream.range(0, units(session)).allMatch(unit -> graph.augment(source, sink));
  }

  /**
   * The minimum cut nearest the source, less the links that lead to the receiver only through it.
   */
  private void addCut(int receiver, int session) {
    graph.reachFrom(node(network.source(), session));
    List<Range> crossing = new ArrayList<>();
    boolean[] seen = new boolean[network.nodeCount()];
    var sinkSide = IntArrayList.from(network.receiver(receiver));
    seen[network.receiver(receiver)] = true;
    for (int i = 0; i < sinkSide.size(); i++) {
      int head = sinkSide.get(i);
      for (int link = network.inStart(head); link < network.inEnd(head); link++) {
        int tail = network.tail(link);
        if (graph.isReached(node(tail, session))) {
          crossing.add(Range.exactly(link, session));
        } else if (!seen[tail]) {
          seen[tail] = true;
          sinkSide.add(tail);
        }
      }
    }
    master.require(List.of(joins(receiver, session)), units(session), crossing, null);
  }

  @Override
  final long flowSteps() {
    return graph.steps();
  }

  @Override
  public final Code code() {
    Map<Integer, Set<Integer>> inputs = new TreeMap<>();
    for (int receiver : receivers) {
      for (int session = 0; session < sessions; session++) {
        if (hasJoined(receiver, session) && route(receiver, session)) {
          for (int unit = 0; unit < units(session); unit++) {
            addPath(receiver, session, inputs);
          }
        }
      }
    }
    var code = new CodeBuilder(network);
    inputs.forEach(
        (link, mixed) -> {
          if (mixed.isEmpty()) {
            LayerRange layers = layers(master.value(link));
            code.fresh(link, layers.first(), layers.last());
          } else {
            code.add(link, 0, mixed.stream().mapToInt(Integer::intValue).toArray());
          }
        });
    return code.build();
  }

  /** In a tree, a link that already has an input keeps it, since all carry the same symbol. */
  private void addPath(int receiver, int session, Map<Integer, Set<Integer>> inputs) {
    int previous = -1;
    for (int at = network.source(); at != network.receiver(receiver); ) {
      int link = graph.takeFlowFrom(node(at, session)) / 2;
      Set<Integer> mixed = inputs.computeIfAbsent(link, unused -> new TreeSet<>());
      if (previous >= 0 && (mixed.isEmpty() || units(session) > 1)) {
        mixed.add(previous);
      }
      previous = link;
      at = network.head(link);
    }
  }
}
