package org.layerbench.pushback;

import static org.apiguardian.api.API.Status.STABLE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;
import org.layerbench.symbol.CodeBuilder;
import org.layerbench.symbol.Transmission;

/**
 * Min-Cut (Kim, Lucani, Shi, Zhao and Médard, 2010), as section II of the paper describes it. It
 * decodes inside the network.
 *
 * <p>Requests go upstream as in {@link MinReq}, but a node asks for its own max-flow where that is
 * larger. A node that decodes d layers sends a child that asked for q a fresh combination of layers
 * 1 to q if it can; otherwise it mixes layers 1 to d with each input that carries no layer above q.
 *
 * <p>One pass of generic coding gives every node's max-flow over the usable links, as the rank of
 * what it hears. That takes O(links * k * (k + in-degree)) for max-flows up to k, in place of a
 * max-flow run for each node. Only for large k is such a run quicker, and then it is used.
 *
 * <p>Departure: coefficients are generic, so the losses of a small field do not occur.
 * docs/algorithms.md gives the rules in full. Thread-safe.
 */
@API(status = STABLE)
public final class MinCut implements Algorithm {
  private static final int[] NO_INPUTS = {};

  /** The algorithm, which has no options. */
  public MinCut() {}

  /** Returns {@code "min-cut"}. */
  @Override
  public String name() {
    return "min-cut";
  }

  /** Any node may decode. */
  @Override
  public Decoding decoding() {
    return Decoding.INTERIOR;
  }

  /** Returns a code for the instance; the checker derives its rates. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return AcyclicPart.solve(instance, dag -> Result.of(code(Network.of(dag))));
  }

  /** The code for a network that is already indexed. */
  public static Code code(Network network) {
    Layers layers = network.layers();
    int widest = IntStream.range(0, network.nodeCount()).map(network::inDegree).max().orElse(0);
    int top = layers.within(Math.min(widest, network.outDegree(network.source())));
    int[] maxLayers = maxLayers(network, top);
    int[] request = Requests.upstream(network, (node, min) -> Math.max(min, maxLayers[node]));
    var sent = new Transmission(network, layers.units(top));
    int[] highest = new int[network.linkCount()];
    var code = new CodeBuilder(network);
    for (int node = 0; node < network.nodeCount(); node++) {
      int decoded = node == network.source() ? top : sent.decodedLayers(node);
      int asked = 0;
      int carried = 0;
      int[] inputs = NO_INPUTS;
      for (int i = 0; i < network.outDegree(node); i++) {
        int link = network.out(node, i);
        if (asked != request[network.head(link)]) {
          asked = request[network.head(link)];
          inputs = asked <= decoded ? NO_INPUTS : upTo(asked, highest, network, node);
          carried = Math.min(asked, decoded);
          for (int input : inputs) {
            carried = Math.max(carried, highest[input]);
          }
        }
        highest[link] = carried;
        if (carried > 0) {
          sent.set(link, Math.min(asked, decoded), inputs);
          code.add(link, Math.min(asked, decoded), inputs);
        }
      }
    }
    return code.build();
  }

  /** The used links into the node that carry nothing above the given layer. */
  private static int[] upTo(int layer, int[] highest, Network network, int node) {
    var inputs = new IntArrayList();
    for (int link = network.inStart(node); link < network.inEnd(node); link++) {
      if (highest[link] > 0 && highest[link] <= layer) {
        inputs.add(link);
      }
    }
    return inputs.toArray();
  }

  /** The layers that fit in each node's max-flow, none of which is above {@code top}. */
  private static int[] maxLayers(Network network, int top) {
    var sent = new Transmission(network, network.layers().units(top));
    int[] maxLayers = new int[network.nodeCount()];
    for (int node = 0; node < maxLayers.length; node++) {
      int[] inputs = IntStream.range(network.inStart(node), network.inEnd(node)).toArray();
      maxLayers[node] = network.layers().within(sent.rank(node));
      for (int i = 0; i < network.outDegree(node); i++) {
        sent.set(network.out(node, i), node == network.source() ? top : 0, inputs);
      }
    }
    return maxLayers;
  }
}
