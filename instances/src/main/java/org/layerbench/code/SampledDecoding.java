package org.layerbench.code;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layerbench.network.Layers;

/**
 * What nodes decode under one draw of coefficients from the field of 2^61 - 1 elements. That takes
 * one pass over a code without loops, where {@link TablePaths} may search all of it for each node.
 * It differs from the generic answer with a probability of about the number of links in 2^61.
 */
final class SampledDecoding {
  /** Elimination is cubic in the units, so it is the quicker way only for few of them. */
  private static final int MAX_UNITS = 64;

  private final Wiring wiring;
  private final Layers layers;
  private final long[][] symbols;
  private final Map<Integer, Integer> decoded = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(1);

  private SampledDecoding(Wiring wiring, Layers layers) {
    this.wiring = wiring;
    this.layers = layers;
    symbols = new long[wiring.size()][];
    for (int link : wiring.order()) {
      symbols[link] = combine(link);
    }
  }

  /** Empty if the code has too many units. */
  static Optional<SampledDecoding> of(Wiring wiring, Layers layers) {
    int highest = IntStream.range(0, wiring.size()).map(wiring::highestLayer).max().orElse(0);
    return layers.units(highest) > MAX_UNITS
        ? Optional.empty()
        : Optional.of(new SampledDecoding(wiring, layers));
  }

  int decodedLayers(int node) {
    return decoded.computeIfAbsent(node, it -> decodedFrom(wiring.entering(it)));
  }

  private int decodedFrom(int[] heard) {
    int units = 0;
    for (int link : heard) {
      units = Math.max(units, symbols[link].length);
    }
    var span = new PrimeSpan(units);
    for (int link : heard) {
      span.add(symbols[link]);
    }
    return layers.within(span.decodedPrefix());
  }

  private long[] combine(int link) {
    long[] symbol = new long[layers.units(wiring.highestLayer(link))];
    LayerRange fresh = wiring.link(link).layers().orElse(null);
    if (fresh != null) {
      for (int unit = layers.units(fresh.first() - 1); unit < layers.units(fresh.last()); unit++) {
        symbol[unit] = random.nextLong(1, PrimeSpan.PRIME);
      }
    }
    for (int input : wiring.inputs(link)) {
      long factor = random.nextLong(1, PrimeSpan.PRIME);
      for (int unit = 0; unit < symbols[input].length; unit++) {
        symbol[unit] =
            PrimeSpan.reduce(symbol[unit] + PrimeSpan.multiply(factor, symbols[input][unit]));
      }
    }
    return symbol;
  }
}
