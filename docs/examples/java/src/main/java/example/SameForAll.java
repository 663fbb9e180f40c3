package example;

import java.util.ArrayList;
import java.util.List;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/** Single-rate multicast: the source sends what the weakest receiver can take, and all nodes mix. */
public final class SameForAll implements Algorithm {
  @Override
  public String name() {
    return "same-for-all";
  }

  @Override
  public Result solve(Instance instance, Settings settings) {
    Network network = Network.of(instance);
    List<LinkCode> links = new ArrayList<>();
    for (int link = 0; link < network.linkCount(); link++) {
      int tail = network.tail(link);
      List<Long> inputs = new ArrayList<>();
      for (int input = network.inStart(tail); input < network.inEnd(tail); input++) {
        inputs.add(network.number(input));
      }
      links.add(
          tail == network.source()
              ? LinkCode.fresh(network.number(link), 1, network.floor())
              : LinkCode.mix(network.number(link), inputs));
    }
    return Result.of(new Code(links));
  }
}
