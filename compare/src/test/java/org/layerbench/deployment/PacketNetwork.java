package org.layerbench.deployment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Instance;

/**
 * Nodes that send real packets as a code over GF(2^8) says, with arithmetic of their own. A packet
 * is a header, with its factor of each unit, followed by the payload.
 */
final class PacketNetwork {
  private final Instance instance;
  private final Code code;
  private final Coefficients coefficients;
  private final int units;
  private final Map<Integer, List<byte[]>> heard = new HashMap<>();

  /** Sends one generation, which is one payload for each unit. */
  PacketNetwork(Instance instance, Code code, Coefficients coefficients, List<byte[]> generation) {
    this.instance = instance;
    this.code = code;
    this.coefficients = coefficients;
    units = generation.size();
    for (int unit = 0; unit < units; unit++) {
      byte[] payload = generation.get(unit);
      byte[] packet = new byte[units + payload.length];
      packet[unit] = 1;
      System.arraycopy(payload, 0, packet, units, payload.length);
      heardAt(instance.node(instance.source())).add(packet);
    }
    sendAll(units + generation.get(0).length);
  }

  /** The payloads, from the first unit, that the node recovers. */
  List<byte[]> payloads(String node) {
    return decode(instance.node(node)).stream()
        .map(packet -> Arrays.copyOfRange(packet, units, packet.length))
        .toList();
  }

  private void sendAll(int length) {
    Map<Long, byte[]> carried = new HashMap<>();
    List<LinkCode> waiting = new ArrayList<>(code.links());
    while (!waiting.isEmpty()) {
      if (!waiting.removeIf(link -> send(link, carried, length))) {
        throw new AssertionError("links that can never be sent: " + waiting);
      }
    }
  }

  private boolean send(LinkCode link, Map<Long, byte[]> carried, int length) {
    int edge = instance.edgeOf(link.link());
    int from = instance.layers().units(link.layers().map(LayerRange::first).orElse(1) - 1);
    int to = instance.layers().units(link.layers().map(LayerRange::last).orElse(0));
    List<byte[]> plain = to == 0 ? List.of() : decode(instance.tail(edge));
    if (plain.size() < to || !carried.keySet().containsAll(link.inputs())) {
      return false;
    }
    Coefficients.OfLink factors = coefficients.links().get(link.link());
    byte[] packet = new byte[length];
    for (int unit = from; unit < to; unit++) {
      add(packet, factors.layers().get(unit - from), plain.get(unit));
    }
    for (int i = 0; i < link.inputs().size(); i++) {
      add(packet, factors.inputs().get(i), carried.get(link.inputs().get(i)));
    }
    carried.put(link.link(), packet);
    heardAt(instance.head(edge)).add(packet);
    return true;
  }

  /** Gauss-Jordan elimination; a unit is decoded if some row's header has only that unit. */
  private List<byte[]> decode(int node) {
    byte[][] rows = new byte[units][];
    for (byte[] received : heardAt(node)) {
      byte[] rest = received.clone();
      for (int unit = 0; unit < units; unit++) {
        if (rows[unit] != null) {
          add(rest, rest[unit], rows[unit]);
        }
      }
      int pivot = IntStream.range(0, units).filter(i -> rest[i] != 0).findFirst().orElse(-1);
      if (pivot >= 0) {
        int inverse = IntStream.range(1, 256).filter(x -> multiply(x, rest[pivot]) == 1).sum();
        byte[] row = new byte[rest.length];
        add(row, inverse, rest);
        Arrays.stream(rows).filter(old -> old != null).forEach(old -> add(old, old[pivot], row));
        rows[pivot] = row;
      }
    }
    return Arrays.stream(rows)
        .takeWhile(
            row -> row != null && IntStream.range(0, units).filter(i -> row[i] != 0).count() == 1)
        .toList();
  }

  private List<byte[]> heardAt(int node) {
    return heard.computeIfAbsent(node, unused -> new ArrayList<>());
  }

  private void add(byte[] sum, int factor, byte[] packet) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= (byte) multiply(factor, packet[i]);
    }
  }

  private int multiply(int a, int b) {
    int product = 0;
    for (int bit = 7; bit >= 0; bit--) {
      product = (product << 1) ^ (product >> 7) * coefficients.polynomial();
      product ^= ((b >> bit) & 1) * (a & 0xFF);
    }
    return product;
  }
}
