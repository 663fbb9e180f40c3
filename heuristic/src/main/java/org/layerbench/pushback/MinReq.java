package org.layerbench.pushback;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;
import org.layerbench.symbol.CodeBuilder;

/**
 * Min-Req (Kim, Lucani, Shi, Zhao and Médard, 2010), as section II of the paper describes it.
 *
 * <p>A receiver asks for its max-flow bound and every node passes on the minimum request that it
 * hears, a relaying receiver's own included. The source sends each child the layers that it asked
 * for, and every other node mixes all its inputs. Beyond the receivers' max-flows, time is linear
 * in the size of the in-out tables.
 *
 * <p>The description leaves open what a receiver that also relays asks for; counting its own
 * request is our choice (docs/algorithms.md). Thread-safe.
 */
@API(status = STABLE)
public final class MinReq implements Algorithm {
  /** The algorithm, which has no options. */
  public MinReq() {}

  /** Returns {@code "min-req"}. */
  @Override
  public String name() {
    return "min-req";
  }

  /** Returns a code for the instance; the checker derives its rates. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return AcyclicPart.solve(instance, dag -> Result.of(code(Network.of(dag))));
  }

  /** Rates that the code cannot pass: nobody decodes a layer that no link brings to it. */
  @API(status = INTERNAL)
  public static Rates rateBounds(Network network) {
    int[] request = Requests.upstream(network, (node, min) -> min);
    int[] heard = new int[network.nodeCount()];
    for (int link = 0; link < network.linkCount(); link++) {
      int tail = network.tail(link);
      int head = network.head(link);
      heard[head] = Math.max(heard[head], tail == network.source() ? request[head] : heard[tail]);
    }
    return Rates.of(
        IntStream.range(0, network.receiverCount())
            .map(it -> Math.min(network.bound(it), heard[network.receiver(it)]))
            .toArray());
  }

  /** The code for a network that is already indexed. */
  public static Code code(Network network) {
    int[] request = Requests.upstream(network, (node, min) -> min);
    var code = new CodeBuilder(network);
    for (int node = 0; node < network.nodeCount(); node++) {
      int[] inputs = IntStream.range(network.inStart(node), network.inEnd(node)).toArray();
      for (int i = 0; i < network.outDegree(node); i++) {
        int link = network.out(node, i);
        code.add(link, node == network.source() ? request[network.head(link)] : 0, inputs);
      }
    }
    return code.build();
  }
}
