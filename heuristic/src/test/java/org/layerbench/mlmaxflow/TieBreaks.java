package org.layerbench.mlmaxflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.Code;
import org.layerbench.network.Network;

/**
 * Runs ML-MaxFlow under every tie-break of its search, by backtracking over a queue that leaves
 * each tie to a choice: which of the nearest nodes is taken; under the pseudocode, which of several
 * parallel links comes first; and under the prose, whether a step of equal cost replaces a node's
 * step. The prose's preference for a label counts as a tie too.
 *
 * <p>That covers every order of the links. Receivers of equal max-flow stay in file order.
 */
final class TieBreaks implements NodeQueue {
  /** Ends a run that has found the same paths so far as one that made other choices. */
  private static final class AlreadyExplored extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AlreadyExplored() {
      super(null, null, false, false);
    }
  }

  /** {@code ordinal} tells parallel links apart. */
  private record Step(int towards, int ordinal) {}

  private final int source;
  private final boolean overwrites;
  private final List<Integer> choices = new ArrayList<>();
  private final List<Integer> optionCounts = new ArrayList<>();
  private final Map<List<List<Step>>, List<Integer>> firstChoices = new HashMap<>();
  private int made;

  /** The path of each search of this run; none for a search that failed. */
  private final List<List<Step>> paths = new ArrayList<>();

  private final Map<Integer, Long> waiting = new TreeMap<>();
  private final Map<Integer, Step> next = new HashMap<>();
  private int offers;
  private int lastTaken;
  private long distance;

  private TieBreaks(int source, SearchRule rule) {
    this.source = source;
    overwrites = rule == SearchRule.PROSE;
  }

  /** Every code that some tie-break gives. */
  static Set<Code> codes(Network network, SearchRule rule) {
    var queue = new TieBreaks(network.source(), rule);
    Set<Code> codes = new HashSet<>();
    do {
      var layering = new LayeredEdmondsKarp(network, queue);
      try {
        network.neediestFirst().forEach(it -> layering.serve(it, Budget.of(0)));
        codes.add(layering.code());
      } catch (AlreadyExplored expected) {
        // The rest of this run would repeat an earlier one.
      }
    } while (queue.advance());
    return codes;
  }

  /** Changes the last choice that has an option left; false if there is none. */
  private boolean advance() {
    made = 0;
    paths.clear();
    next.clear();
    for (int last = choices.size() - 1; last >= 0; last--) {
      if (choices.get(last) + 1 < optionCounts.get(last)) {
        choices.set(last, choices.get(last) + 1);
        return true;
      }
      choices.remove(last);
      optionCounts.remove(last);
    }
    return false;
  }

  private int choose(int options) {
    if (made == choices.size()) {
      choices.add(0);
      optionCounts.add(options);
    }
    return choices.get(made++);
  }

  @Override
  public void restart(int node) {
    List<Step> path = new ArrayList<>();
    for (int at = source; next.containsKey(at); at = next.get(at).towards()) {
      path.add(next.get(at));
    }
    paths.add(path);
    List<Integer> soFar = List.copyOf(choices.subList(0, made));
    if (!firstChoices.computeIfAbsent(List.copyOf(paths), unused -> soFar).equals(soFar)) {
      throw new AlreadyExplored();
    }
    waiting.clear();
    next.clear();
    lastTaken = -1;
    offers = 0;
    distance = 0;
    offer(node, 0, true);
  }

  @Override
  public boolean isFinal(int node) {
    return next.containsKey(node)
        && !(waiting.containsKey(node) && (overwrites || next.get(node).towards() == lastTaken));
  }

  @Override
  public boolean offer(int node, int cost, boolean atMaxLayer) {
    long known = waiting.getOrDefault(node, Long.MAX_VALUE);
    boolean tie = overwrites ? known == distance + cost : waiting.containsKey(node);
    offers++;
    if (tie ? choose(2) == 0 : known < distance + cost) {
      return false;
    }
    waiting.put(node, distance + cost);
    next.put(node, new Step(lastTaken, offers));
    return true;
  }

  @Override
  public int take() {
    if (waiting.isEmpty()) {
      return -1;
    }
    offers = 0;
    distance = waiting.values().stream().min(Long::compare).orElseThrow();
    List<Integer> nearest =
        waiting.keySet().stream().filter(node -> waiting.get(node) == distance).toList();
    lastTaken = nearest.get(choose(nearest.size()));
    waiting.remove(lastTaken);
    return lastTaken;
  }
}
