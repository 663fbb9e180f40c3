package org.layerbench.field;

import java.util.Arrays;
import java.util.Random;
import org.layerbench.code.LayerRange;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/** One pass of coded packets from source to receivers, by the rules of {@link CodingStage}. */
final class PacketTransmission {
  private static final int[][] DISCARDED = {};

  private final GaloisField field;
  private final int packets;
  private final Instance instance;
  private final Wiring wiring;
  private final Random random;

  /** By link position and packet: its coefficients over the source's packets. */
  private final int[][][] carried;

  PacketTransmission(CodingStage stage, Instance instance, Wiring wiring, Random random) {
    field = GaloisField.of(stage.fieldBits());
    packets = stage.packets();
    this.instance = instance;
    this.wiring = wiring;
    this.random = random;
    carried = new int[wiring.size()][][];
  }

  Rates run() {
    int source = instance.node(instance.source());
    int[] receivers = instance.receivers().stream().mapToInt(instance::node).toArray();
    int[] decoded = new int[instance.nodes().size()];
    boolean[] decodes = new boolean[decoded.length];
    for (int receiver : receivers) {
      decodes[receiver] = true;
    }
    for (int link = 0; link < wiring.size(); link++) {
      decodes[wiring.tail(link)] |= wiring.link(link).layers().isPresent();
    }
    for (int node = 0; node < decoded.length; node++) {
      int[] entering = wiring.entering(node);
      if (decodes[node]) {
        decoded[node] = node == source ? instance.layers().count() : decode(entering);
      }
      for (int link : wiring.leaving(node)) {
        carried[link] = send(link, decoded[node], entering);
      }
      for (int link : entering) {
        carried[link] = DISCARDED;
      }
    }
    return Rates.of(Arrays.stream(receivers).map(node -> decoded[node]).toArray());
  }

  private int decode(int[] entering) {
    int highest = 0;
    for (int link : entering) {
      highest = Math.max(highest, wiring.highestLayer(link));
    }
    var span = new FieldSpan(field, packetsUpTo(highest));
    for (int link : entering) {
      for (int[] packet : carried[link]) {
        span.add(packet);
      }
    }
    return instance.layers().within(span.decodedPrefix() / packets);
  }

  private int[][] send(int link, int decoded, int[] entering) {
    int[] inputs = wiring.inputs(link);
    LayerRange fresh = wiring.link(link).layers().orElse(null);
    if (fresh == null) {
      return inputs.length == 1 ? carried[inputs[0]] : combine(link, 0, 0, inputs);
    }
    int from = packetsUpTo(fresh.first() - 1);
    if (fresh.last() <= decoded) {
      return combine(link, from, packetsUpTo(fresh.last()), inputs);
    }
    int[] fallback =
        Arrays.stream(entering)
            .filter(
                input ->
                    wiring.highestLayer(input) <= fresh.last()
                        || Arrays.binarySearch(inputs, input) >= 0)
            .toArray();
    return combine(link, from, packetsUpTo(decoded), fallback);
  }

  /** Random combinations of the source's packets {@code from} to {@code to - 1} and the inputs. */
  private int[][] combine(int link, int from, int to, int[] inputs) {
    int[][] sent = new int[packets][packetsUpTo(wiring.highestLayer(link))];
    for (int[] packet : sent) {
      for (int i = from; i < to; i++) {
        packet[i] = random.nextInt(field.size());
      }
      for (int input : inputs) {
        for (int[] received : carried[input]) {
          field.addMultiple(packet, random.nextInt(field.size()), received);
        }
      }
    }
    return sent;
  }

  private int packetsUpTo(int layer) {
    return instance.layers().units(layer) * packets;
  }
}
