package org.layerbench.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/** What one panel says of nodes and links: what a solution does with them, or nothing. */
final class View {
  /** Two nodes with at least one edge from the first to the second. */
  record Ends(int tail, int head) {
    Ends opposite() {
      return new Ends(head, tail);
    }
  }

  private final Optional<Solution> solution;
  private final Map<Ends, List<Integer>> labels = new HashMap<>();
  private final BitSet active = new BitSet();
  private final BitSet coding = new BitSet();
  private final BitSet decoding = new BitSet();

  /** The bare network. */
  View() {
    solution = Optional.empty();
  }

  View(Solution shown) {
    solution = Optional.of(shown);
    Instance instance = shown.instance();
    int source = instance.node(instance.source());
    var wiring = new Wiring(instance, shown.code());
    for (int at = 0; at < wiring.size(); at++) {
      int tail = wiring.tail(at);
      labels
          .computeIfAbsent(new Ends(tail, wiring.head(at)), ends -> new ArrayList<>())
          .add(wiring.highestLayer(at));
      active.set(tail);
      active.set(wiring.head(at));
      boolean fresh = wiring.link(at).layers().isPresent();
      if (tail != source && fresh) {
        decoding.set(tail);
      }
      if (wiring.link(at).inputs().size() + (fresh ? 1 : 0) > 1) {
        coding.set(tail);
      }
    }
  }

  Optional<Solution> solution() {
    return solution;
  }

  /** The label of each used link between the two nodes. */
  List<Integer> labels(Ends ends) {
    return labels.getOrDefault(ends, List.of());
  }

  /** Whether there is a code, and it has no use for the node. */
  boolean isIdle(int node) {
    return solution.isPresent() && !active.get(node);
  }

  /** Whether the node mixes several things into one link. */
  boolean codes(int node) {
    return coding.get(node);
  }

  /** Whether the node sends on layers that it has decoded. */
  boolean decodes(int node) {
    return decoding.get(node);
  }
}
