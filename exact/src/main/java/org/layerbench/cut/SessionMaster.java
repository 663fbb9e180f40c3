package org.layerbench.cut;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.code.LayerRange;
import org.layerbench.code.Rates;
import org.layerbench.flow.ResidualGraph;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.Range;
import org.layerbench.symbol.SessionCode;

/**
 * {@link CutGeneration} over codes that share the links out among <em>sessions</em>, and never mix
 * two. A link's label is its session. A receiver that joins a session needs as many disjoint paths
 * on its links as the session has units. A session of one unit is a tree, and mixes nothing.
 */
public abstract sealed class SessionMaster extends CutGeneration permits GroupMaster, TreeMaster {
  /** The rule of {@link #precede} is quadratic in size, so it covers only this many variables. */
  private static final int MAX_PRECEDING = 64;

  private final int sessions;
  private final ResidualGraph graph = new ResidualGraph();

  SessionMaster(Network network, Subproblem subproblem, int sessions, IntStream ownSizes) {
    super(
        network,
        subproblem,
        IntStream.generate(() -> sessions).limit(network.linkCount()),
        ownSizes,
        false,
        true,
        false);
    this.sessions = sessions;
  }

  @Override
  final void addInputRule(int link) {
    if (network.tail(link) != network.source()) {
      takeAnInputsLabel(link, sessions, session -> List.of());
    }
  }

  /** The conditions under which the receiver needs the session's present {@link #units}. */
  abstract List<Range> joins(int receiver, int session);

  /** The paths that a receiver needs on the session, under the master's full assignment. */
  abstract int units(int session);

  /** What the source combines for the session, under the master's full assignment. */
  abstract LayerRange layers(int session);

  /** Whether the session exists, under the master's full assignment. */
  boolean isUsed(int session) {
    return true;
  }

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
    for (int variable : Arrays.copyOf(variables, Math.min(variables.length, MAX_PRECEDING))) {
      master.require(List.of(Range.exactly(variable, value + 1)), 1, earlier, null);
      earlier.add(Range.exactly(variable, value));
    }
  }

  @Override
  final void addViolatedCuts() {
    graph.reset(network.nodeCount() * sessions);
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
    return joins(receiver, session).stream()
        .allMatch(it -> it.contains(master.value(it.variable())));
  }

  private boolean route(int receiver, int session) {
    graph.clearFlow();
    int source = node(network.source(), session);
    int sink = node(network.receiver(receiver), session);
    return graph.augment(source, sink, units(session)) == units(session);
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
    master.require(joins(receiver, session), units(session), crossing, null);
  }

  @Override
  final long flowSteps() {
    return graph.steps();
  }

  @Override
  public final Rates offerTo(Proof proof) {
    int[] sessionOfLink =
        IntStream.range(0, network.linkCount())
            .map(master::value)
            .map(it -> isUsed(it) ? it : SessionCode.UNUSED)
            .toArray();
    return proof.offer(SessionCode.of(network, sessionOfLink, this::layers, it -> units(it) == 1));
  }
}
