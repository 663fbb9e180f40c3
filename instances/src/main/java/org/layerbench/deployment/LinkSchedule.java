package org.layerbench.deployment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import org.layerbench.code.LayerRange;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/**
 * Sends the links of a code in an order that the network can follow. A link waits for its inputs,
 * and one with fresh layers also until its tail has decoded them. So the network may have cycles,
 * as long as no link waits for itself.
 */
final class LinkSchedule {
  private final Wiring wiring;
  private final int source;
  private final ToIntFunction<int[]> decodedLayers;
  private final BitSet sent = new BitSet();

  /** What each node decodes; -1 if it has heard a link since that was worked out. */
  private final int[] decoded;

  /** {@code decodedLayers} says what a node decodes from the links at the given positions. */
  LinkSchedule(Instance instance, Wiring wiring, ToIntFunction<int[]> decodedLayers) {
    this.wiring = wiring;
    this.decodedLayers = decodedLayers;
    source = instance.node(instance.source());
    decoded = new int[instance.nodes().size()];
  }

  /** Calls {@code send} with each link's position. Throws if some link can never be sent. */
  void run(IntConsumer send) {
    List<Integer> waiting = Arrays.stream(wiring.order()).boxed().toList();
    while (!waiting.isEmpty()) {
      List<Integer> left = new ArrayList<>();
      for (int link : waiting) {
        if (hasItsInputs(link) && hasItsLayers(link)) {
          send.accept(link);
          sent.set(link);
          decoded[wiring.head(link)] = -1;
        } else {
          left.add(link);
        }
      }
      if (left.size() == waiting.size()) {
        throw wiring.illegal(left.get(0), obstacle(left.get(0)));
      }
      waiting = left;
    }
  }

  /** The links into the node that have been sent so far. */
  int[] heard(int node) {
    return Arrays.stream(wiring.entering(node)).filter(sent::get).toArray();
  }

  /** The layers that the link's tail must decode in order to send it. */
  int layersNeeded(int link) {
    return wiring.tail(link) == source
        ? 0
        : wiring.link(link).layers().map(LayerRange::last).orElse(0);
  }

  /** The layers that the node decodes from the links sent so far. */
  int decodes(int node) {
    if (decoded[node] < 0) {
      decoded[node] = decodedLayers.applyAsInt(heard(node));
    }
    return decoded[node];
  }

  private boolean hasItsInputs(int link) {
    return Arrays.stream(wiring.inputs(link)).allMatch(sent::get);
  }

  private boolean hasItsLayers(int link) {
    return layersNeeded(link) == 0 || layersNeeded(link) <= decodes(wiring.tail(link));
  }

  /** The first link that waits has all its inputs, unless one of them closes a loop. */
  private String obstacle(int link) {
    return hasItsInputs(link)
        ? "has fresh layers up to %s, but with these coefficients its tail decodes only %s."
            .formatted(layersNeeded(link), decodes(wiring.tail(link)))
        : "is mixed into itself through other links. Such a loop needs a code with memory, which coefficients alone cannot describe.";
  }
}
