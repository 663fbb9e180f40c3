package org.layerbench.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.layerbench.network.Instance;
import org.layerbench.network.MaxFlow;
import org.layerbench.network.Network;
import org.layerbench.proof.Subproblem;

/** Writes a certificate in the format of docs/certificates.md. */
public final class CertificateText {
  private final Network network;

  /** What stands between the first line and the last. */
  private final List<String> parts = new ArrayList<>();

  /** Each node's number in the certificate, which follows the file and not a topological order. */
  private final int[] number;

  private int room;
  private boolean hasGroups;

  /** Begins with the scope and the receivers' bounds. Steps may fill it to {@code maxLength}. */
  public CertificateText(Network network, boolean amongPaths, int maxLength) {
    this.network = network;
    var text = new StringBuilder(amongPaths ? "among paths\n" : "");
    Instance instance = network.instance();
    number = new int[network.nodeCount()];
    int[] mentioned =
        IntStream.range(0, instance.edges().size())
            .flatMap(edge -> IntStream.of(instance.tail(edge), instance.head(edge)))
            .distinct()
            .toArray();
    IntStream.range(0, mentioned.length).forEach(i -> number[mentioned[i]] = i);
    var maxFlow = new MaxFlow(instance);
    for (int receiver = 0; receiver < network.receiverCount(); receiver++) {
      int sink = network.receiver(receiver);
      if (network.bound(receiver) < network.layers().count()) {
        text.append("bound ").append(number[sink]);
        Arrays.stream(maxFlow.sinkSide(sink))
            .filter(node -> node != sink)
            .forEach(node -> text.append(' ').append(number[node]));
        text.append('\n');
      }
    }
    parts.add(text.toString());
    room = maxLength - finish().length();
  }

  /** Begins an attempt at the next refutation. There may be several, of which one is added. */
  public RefutationText draft(Subproblem subproblem) {
    return new RefutationText(network, number, subproblem.levels(), room);
  }

  /** Adds a finished {@link #draft}. */
  public void add(RefutationText refutation) {
    parts.addAll(refutation.lines());
    room = refutation.room();
    hasGroups |= refutation.hasGroups();
  }

  /** The whole certificate, in the lowest format that has its steps. */
  public String finish() {
    var whole =
        new StringJoiner("", "layerbench certificate " + (hasGroups ? 2 : 1) + "\n", "end\n");
    parts.forEach(whole::add);
    return whole.toString();
  }
}
