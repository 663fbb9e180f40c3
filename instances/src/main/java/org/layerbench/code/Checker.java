package org.layerbench.code;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;

/**
 * Derives every rate from a code alone. It shares no code with any algorithm.
 *
 * <p>A receiver's rate is the number of whole layers, from the first, that lie in the span of what
 * it receives when the coefficients are generic. That counts layers won by cancelling an unwanted
 * symbol. The rates are exact: they are found by counting disjoint paths through the in-out tables,
 * which may have loops, and no coefficient is drawn for them. Only in a very large code may it be
 * accepted from a draw that an interior node decodes what it sends. Thread-safe.
 */
@API(status = STABLE)
public final class Checker {
  /** Counting paths for every node that decodes takes quadratic time, which tells beyond this. */
  static final int MAX_FRESH_LINKS_BY_PATHS = 5_000;

  private final Instance instance;
  private final Wiring wiring;
  private final TablePaths paths;

  private Checker(Instance instance, Code code) {
    this.instance = instance;
    wiring = new Wiring(instance, code);
    paths = new TablePaths(wiring, instance.layers());
  }

  /**
   * The rate of each receiver.
   *
   * @throws IllegalCodeException if the network cannot run the code
   */
  public static Rates rates(Instance instance, Code code, Decoding decoding) {
    var checker = new Checker(instance, code);
    checker.requireFreshLayersDecoded(decoding);
    return new Rates(instance.receivers().stream().map(checker::rate).toList());
  }

  private int rate(String receiver) {
    return paths.decodedLayers(wiring.entering(instance.node(receiver)));
  }

  /**
   * Accepts the fresh links of interior nodes in rounds. With cycles, a node may count only on
   * links into which no fresh link is mixed that is still waiting. Otherwise two nodes could each
   * decode a layer from the other.
   */
  private void requireFreshLayersDecoded(Decoding decoding) {
    int source = instance.node(instance.source());
    List<Integer> waiting = new ArrayList<>();
    for (int node = 0; node < instance.nodes().size(); node++) {
      for (int link : wiring.leaving(node)) {
        if (node != source && lastFresh(link) > 0) {
          waiting.add(link);
        }
      }
    }
    if (!waiting.isEmpty() && decoding == Decoding.RECEIVERS_ONLY) {
      throw wiring.illegal(
          waiting.get(0),
          "has fresh layers, but this algorithm may not decode inside the network.");
    }
    if (waiting.size() > MAX_FRESH_LINKS_BY_PATHS && !instance.hasCycles()) {
      SampledDecoding.of(wiring, instance.layers())
          .ifPresent(
              sample ->
                  waiting.removeIf(
                      link -> lastFresh(link) <= sample.decodedLayers(wiring.tail(link))));
    }
    while (!waiting.isEmpty()) {
      BitSet unfounded = instance.hasCycles() ? downstreamOf(waiting) : new BitSet();
      Map<Integer, Integer> decoded = new HashMap<>();
      IntUnaryOperator decodedAtTail =
          link -> decoded.computeIfAbsent(wiring.tail(link), node -> decodes(node, unfounded));
      if (!waiting.removeIf(link -> lastFresh(link) <= decodedAtTail.applyAsInt(link))) {
        throw notDecoded(waiting.get(0), decodedAtTail.applyAsInt(waiting.get(0)));
      }
    }
  }

  private int lastFresh(int link) {
    return wiring.link(link).layers().map(LayerRange::last).orElse(0);
  }

  private int decodes(int node, BitSet ignored) {
    return paths.decodedLayers(
        Arrays.stream(wiring.entering(node)).filter(link -> !ignored.get(link)).toArray());
  }

  /** The links, and all that they are mixed into. */
  private BitSet downstreamOf(List<Integer> links) {
    var found = new BitSet();
    links.forEach(found::set);
    int before;
    do {
      before = found.cardinality();
      for (int link : wiring.order()) {
        for (int input : wiring.inputs(link)) {
          if (found.get(input)) {
            found.set(link);
          }
        }
      }
    } while (wiring.hasLoop() && found.cardinality() > before);
    return found;
  }

  private IllegalCodeException notDecoded(int link, int decoded) {
    int node = wiring.tail(link);
    boolean circular = decodes(node, new BitSet()) > decoded;
    return wiring.illegal(
        link,
        "has fresh layers up to %s, but %s decodes only %s%s."
            .formatted(
                lastFresh(link),
                wiring.name(node),
                decoded,
                circular ? " without fresh layers that no node has decoded first" : ""));
  }
}
