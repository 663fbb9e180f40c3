package org.layerbench.certificate;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.cursors.IntCursor;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.layerbench.certificate.Statement.AmongPathsLine;
import org.layerbench.certificate.Statement.BoundLine;
import org.layerbench.certificate.Statement.LayerLine;
import org.layerbench.certificate.Statement.StepLine;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/**
 * The claim that no code is fairer than given rates, with what the statements so far have shown of
 * it. For each distinct rate, the layer above it must be shown by bounds or by a refutation.
 */
final class Claim {
  private final LiveNetwork network;
  private final Layers layers;
  private final Rates rates;
  private final BitSet distinctRates = new BitSet();
  private final int[] bounds;
  private final BitSet refutedLayers = new BitSet();
  private final boolean mayBeAmongPaths;
  private boolean isAmongPaths;
  private @Nullable Refutation refutation;

  Claim(Instance instance, Rates rates, boolean mayBeAmongPaths) {
    this.mayBeAmongPaths = mayBeAmongPaths;
    network = new LiveNetwork(instance);
    layers = instance.layers();
    this.rates = rates;
    for (int rate : rates.values()) {
      distinctRates.set(rate);
    }
    bounds = new int[rates.size()];
    Arrays.fill(bounds, layers.count());
  }

  /** Checks the next statement. The claim is shown once the {@code end} line has passed. */
  void check(Statement statement) {
    if (statement instanceof AmongPathsLine) {
      limitToPaths();
    } else if (statement instanceof BoundLine bound) {
      lowerBound(bound);
    } else if (statement instanceof StepLine step) {
      if (refutation == null) {
        throw new BrokenRuleException("a step must come after a \"layer\" line");
      }
      refutation.check(step);
    } else if (statement instanceof LayerLine layer) {
      closeRefutation();
      refutation = new Refutation(network, layers, rates, bounds, levels(layer.layer()));
    } else {
      closeRefutation();
      requireEveryLayerShown();
    }
  }

  /** Whether the claim is only about the codes made of paths. */
  boolean isAmongPaths() {
    return isAmongPaths;
  }

  private void limitToPaths() {
    if (!mayBeAmongPaths) {
      throw new BrokenRuleException(
          "it covers only codes made of paths; --among paths accepts that");
    }
    isAmongPaths = true;
  }

  /** Lemma 1. */
  private void lowerBound(BoundLine line) {
    if (refutation != null) {
      throw new BrokenRuleException("a \"bound\" line must come before the first \"layer\" line");
    }
    int receiver = network.receiverAt(line.receiver());
    var set = new IntHashSet(line.nodes().size() + 1);
    set.add(network.receiverNode(receiver));
    for (int i = 0; i < line.nodes().size(); i++) {
      set.add(network.node(line.nodes().get(i)));
    }
    if (set.contains(network.source())) {
      throw new BrokenRuleException(
          "the set holds the source, node %s".formatted(network.source()));
    }
    long capacity = 0;
    for (IntCursor node : set) {
      for (int edge : network.entering(node.value)) {
        capacity += set.contains(network.tail(edge)) ? 0 : network.capacity(edge);
      }
    }
    bounds[receiver] = Math.min(bounds[receiver], layers.within(capacity));
  }

  /** The levels of the layer's refutation, if Lemma 2 or Lemma 5 allows one. */
  private BitSet levels(long layer) {
    if (layer > layers.count()) {
      throw new BrokenRuleException("the stream has no layer %s".formatted(layer));
    }
    int top = (int) layer;
    if (top < 2 || !distinctRates.get(top - 1)) {
      throw new BrokenRuleException(
          "layer %s is not one above a positive rate of the code".formatted(top));
    }
    for (int above = distinctRates.nextSetBit(1) + 1; above <= top; above++) {
      if (layers.rate(above) > 1 && !isAmongPaths) {
        throw new BrokenRuleException(
            "layer %s takes several units, so a refutation of layer %s needs \"among paths\""
                .formatted(above, top));
      }
    }
    BitSet levels = distinctRates.get(0, top);
    levels.clear(0);
    levels.set(top);
    return levels;
  }

  private void closeRefutation() {
    if (refutation == null) {
      return;
    }
    if (!refutation.isComplete()) {
      throw new BrokenRuleException(
          "the refutation of layer %s ends without an empty clause".formatted(refutation.layer()));
    }
    refutedLayers.set(refutation.layer());
  }

  private void requireEveryLayerShown() {
    for (int rate : distinctRates.stream().toArray()) {
      int layer = rate + 1;
      int allowed = 0;
      for (int bound : bounds) {
        allowed += bound >= layer ? 1 : 0;
      }
      if (!refutedLayers.get(layer) && allowed > rates.countAtLeast(layer)) {
        throw new BrokenRuleException(
            ("layer %s has no refutation, and the bounds allow it to %s receivers where the code"
                    + " gives it to %s")
                .formatted(layer, allowed, rates.countAtLeast(layer)));
      }
    }
  }
}
