package org.layerbench.formulation;

import java.util.Arrays;
import java.util.List;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Network;

/** A node that decodes in a model, with its variables y[l]: whether it decodes layer l. */
final class Sink {
  final int node;

  /** The most layers that it can decode in this model. */
  final int top;

  /** The links that its flow may take, in ascending order. */
  final int[] links;

  private final Network network;
  private final int[] reaches;

  /** A receiver always decodes the floor; any other sink may decode nothing. */
  Sink(Program program, Network network, int node, int top, int[] links) {
    this.network = network;
    this.node = node;
    this.top = top;
    this.links = links;
    program.grow(links.length);
    reaches = new int[top + 1];
    Arrays.fill(reaches, Program.ABSENT);
    for (int layer = network.floor(); layer <= top; layer++) {
      int named = layer;
      reaches[layer] = program.bool(() -> "y_" + name() + "_" + named);
      if (layer > network.floor()) {
        program.implies(reaches[layer], reaches[layer - 1]);
      }
    }
    if (isReceiver()) {
      program.equal(Sum.of(reaches[network.floor()]), 1);
    }
  }

  boolean isReceiver() {
    return network.isServed(node);
  }

  /** For variables' names: r and a receiver's position, or n and a node's number. */
  String name() {
    return isReceiver() ? "r" + network.receiverAt(node) : "n" + node;
  }

  /** y[layer]; the floor's variable stands for the layers below it too. */
  int reaches(int layer) {
    return layer > top ? Program.ABSENT : reaches[Math.max(layer, network.floor())];
  }

  /** Takes the units that it decodes from the sum. */
  Sum subtractUnits(Sum sum) {
    int below = 0;
    for (int layer = network.floor(); layer <= top; layer++) {
      sum.plus(below - network.layers().units(layer), reaches[layer]);
      below = network.layers().units(layer);
    }
    return sum;
  }

  int rate(List<Long> values) {
    int rate = top;
    while (rate > 0 && values.get(reaches(rate)) == 0) {
      rate--;
    }
    return rate;
  }
}
