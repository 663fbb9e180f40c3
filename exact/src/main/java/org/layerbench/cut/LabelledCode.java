package org.layerbench.cut;

import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.network.Network;
import org.layerbench.symbol.CodeBuilder;

/** The code in which each link carries all that its tail has up to the link's label. */
public final class LabelledCode {
  private LabelledCode() {}

  /**
   * Builds it.
   *
   * @param label by link; 0 for an unused one
   * @param decoded the layers that each node decodes in order to send them on
   */
  public static Code of(Network network, int[] label, int[] decoded) {
    boolean[] fed = fedLinks(network, label, decoded);
    var code = new CodeBuilder(network);
    for (int link = 0; link < label.length; link++) {
      int top = label[link];
      if (fed[link]) {
        int tail = network.tail(link);
        int fresh = Math.min(top, decoded[tail]);
        int[] inputs =
            IntStream.range(network.inStart(tail), network.inEnd(tail))
                .filter(input -> fed[input] && fresh < label[input] && label[input] <= top)
                .toArray();
        code.add(link, fresh, inputs);
      }
    }
    return code.build();
  }

  /** With cycles, a model's flow may run round a loop that no layer enters. */
  private static boolean[] fedLinks(Network network, int[] label, int[] decoded) {
    boolean[] fed = new boolean[label.length];
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int link = 0; link < label.length; link++) {
        int tail = network.tail(link);
        int top = label[link];
        if (!fed[link] && top > 0) {
          fed[link] =
              decoded[tail] > 0
                  || IntStream.range(network.inStart(tail), network.inEnd(tail))
                      .anyMatch(input -> fed[input] && label[input] <= top);
          grown |= fed[link];
        }
      }
    }
    return fed;
  }
}
