package org.layerbench.mlmaxflow;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.layerbench.code.Code;
import org.layerbench.network.Network;
import org.layerbench.route.DisjointPaths;
import org.layerbench.route.LongHeap;
import org.layerbench.symbol.CodeBuilder;
import org.layerbench.symbol.Transmission;

/**
 * The code so far: the paper's layer constraints M, here called labels, and the in-out tables.
 *
 * <p>Invariant: labels never fall along a table entry, so a link carries nothing above its label.
 *
 * <p>A splice or a lowered label can leave a receiver with symbols that it cannot solve. So a merge
 * is a trial: the symbols downstream of what changed are worked out again, and the merge is undone
 * unless the receiver decodes its layers and each earlier one keeps that many, or all it had.
 */
final class Assignment {
  static final int UNUSED = 0;

  private static final int[] NONE = {};

  private final Network network;
  private final int[] label;
  private final int[][] inputs;
  private final int[][] outputs;
  private final Transmission sent;

  /** What each served receiver decodes; 0 for the others. */
  private final int[] rate;

  private final Deque<Runnable> undo = new ArrayDeque<>();
  private final LongHeap stale = new LongHeap();
  private final IntArrayList lowered = new IntArrayList();

  Assignment(Network network) {
    this.network = network;
    label = new int[network.linkCount()];
    inputs = new int[network.linkCount()][];
    outputs = new int[network.linkCount()][];
    sent = new Transmission(network, network.layers().units(network.top()));
    Arrays.fill(inputs, NONE);
    Arrays.fill(outputs, NONE);
    rate = new int[network.receiverCount()];
  }

  int label(int link) {
    return label[link];
  }

  /** Takes the paths into the code if that harms nobody unduly; at the floor it always does. */
  boolean merge(int receiver, int layers, DisjointPaths paths, IntUnaryOperator wantedLabel) {
    undo.clear();
    for (int k = 0; k < paths.count(); k++) {
      int[] path = paths.path(k);
      for (int i = 0; i < path.length; i++) {
        if (i > 0) {
          connect(path[i - 1], path[i]);
        }
        lower(path[i], wantedLabel.applyAsInt(path[i]));
      }
    }
    pushLabelsUpstream();
    Map<Integer, Integer> newRates = recode();
    int own = sent.decodedLayers(network.receiver(receiver));
    if (own < layers || newRates.entrySet().stream().anyMatch(e -> isHarmed(e, layers))) {
      undo.forEach(Runnable::run);
      return false;
    }
    newRates.forEach((other, newRate) -> rate[other] = newRate);
    rate[receiver] = own;
    return true;
  }

  Code code() {
    var code = new CodeBuilder(network);
    for (int link = 0; link < label.length; link++) {
      if (label[link] != UNUSED) {
        int[] mixed = inputs[link].clone();
        Arrays.sort(mixed);
        code.add(link, mixed.length == 0 ? label[link] : 0, mixed);
      }
    }
    return code.build();
  }

  private boolean isHarmed(Map.Entry<Integer, Integer> newRate, int layers) {
    return newRate.getValue() < Math.min(rate[newRate.getKey()], layers);
  }

  private void connect(int input, int output) {
    for (int known : inputs[output]) {
      if (known == input) {
        return;
      }
    }
    append(inputs, output, input);
    append(outputs, input, output);
    lowered.add(output);
    stale.add(output);
  }

  private void append(int[][] lists, int link, int value) {
    int[] old = lists[link];
    undo.push(() -> lists[link] = old);
    lists[link] = Arrays.copyOf(old, old.length + 1);
    lists[link][old.length] = value;
  }

  private void lower(int link, int layer) {
    int old = label[link];
    if (old == UNUSED || layer < old) {
      undo.push(() -> label[link] = old);
      label[link] = layer;
      lowered.add(link);
      if (network.tail(link) == network.source()) {
        stale.add(link);
      }
    }
  }

  private void pushLabelsUpstream() {
    while (!lowered.isEmpty()) {
      int link = lowered.removeLast();
      for (int input : inputs[link]) {
        lower(input, label[link]);
      }
    }
  }

  /**
   * Renews the stale symbols and those fed by them. Returns the rates of the receivers affected.
   */
  private Map<Integer, Integer> recode() {
    var affected = new IntArrayList();
    int previous = -1;
    while (!stale.isEmpty()) {
      int link = (int) stale.pop();
      if (link == previous) {
        continue;
      }
      undo.push(sent.set(link, inputs[link].length == 0 ? label[link] : 0, inputs[link]));
      for (int output : outputs[link]) {
        stale.add(output);
      }
      int receiver = network.receiverAt(network.head(link));
      boolean noted = previous >= 0 && network.head(previous) == network.head(link);
      if (receiver >= 0 && rate[receiver] > 0 && !noted) {
        affected.add(receiver);
      }
      previous = link;
    }
    Map<Integer, Integer> newRates = new TreeMap<>();
    for (int receiver : affected.toArray()) {
      newRates.put(receiver, sent.decodedLayers(network.receiver(receiver)));
    }
    return newRates;
  }
}
