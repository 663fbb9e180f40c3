package org.layerbench.pushback;

import static org.apiguardian.api.API.Status.STABLE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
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
import org.layerbench.symbol.Symbols;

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
 * max-flow run for each node.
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
    int[] maxLayers = maxLayers(network);
    int[] request = Requests.upstream(network, (node, min) -> Math.max(min, maxLayers[node]));
    Layers layers = network.layers();
    long[][] carried = new long[network.linkCount()][];
    var code = new CodeBuilder(network);
    for (int node = 0; node < network.nodeCount(); node++) {
      int from = network.inStart(node);
      int to = network.inEnd(node);
      int decoded =
          node == network.source()
              ? layers.count()
              : layers.within(Symbols.decodedUnits(carried, from, to));
      for (int i = 0; i < network.outDegree(node); i++) {
        int link = network.out(node, i);
        int asked = request[network.head(link)];
        int fresh = Math.min(asked, decoded);
        int[] inputs = fresh == asked ? NO_INPUTS : upTo(layers.units(asked), carried, from, to);
        carried[link] =
            Symbols.mix(link, Symbols.fresh(link, layers.units(fresh)), inputs, carried);
        if (carried[link].length > 0) {
          code.add(link, fresh, inputs);
        }
      }
      Arrays.fill(carried, from, to, Symbols.NOTHING);
    }
    return code.build();
  }

  /** The used links in the range that carry nothing above the given unit. */
  private static int[] upTo(int units, long[][] carried, int from, int to) {
    var inputs = new IntArrayList();
    for (int link = from; link < to; link++) {
      if (carried[link].length > 0 && carried[link].length <= units) {
        inputs.add(link);
      }
    }
    return inputs.toArray();
  }

  /** The layers that fit in each node's max-flow. */
  private static int[] maxLayers(Network network) {
    Layers layers = network.layers();
    int widest = IntStream.range(0, network.nodeCount()).map(network::inDegree).max().orElse(0);
    int units =
        Math.min(
            layers.units(layers.count()), Math.min(widest, network.outDegree(network.source())));
    long[][] carried = new long[network.linkCount()][];
    int[] maxLayers = new int[network.nodeCount()];
    for (int node = 0; node < maxLayers.length; node++) {
      int from = network.inStart(node);
      int to = network.inEnd(node);
      int[] inputs = IntStream.range(from, to).toArray();
      maxLayers[node] = layers.within(Symbols.rank(carried, from, to));
      for (int i = 0; i < network.outDegree(node); i++) {
        int link = network.out(node, i);
        carried[link] =
            node == network.source()
                ? Symbols.fresh(link, units)
                : Symbols.mix(link, Symbols.NOTHING, inputs, carried);
      }
      Arrays.fill(carried, from, to, Symbols.NOTHING);
    }
    return maxLayers;
  }
}
