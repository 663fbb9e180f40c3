package org.layerbench.code;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/**
 * Derives every rate from a code alone. It shares no logic with any algorithm.
 *
 * <p>Coefficient vectors are sent through the code over a prime field of 2^61 - 1 elements, and a
 * receiver's rate is the number of whole layers, from the first, that lie in the span of what it
 * receives. That counts layers won by cancelling an unwanted symbol. Coefficients come from a fixed
 * seed, so the answer is deterministic; the chance that a receiver's differs from the generic one
 * is of the order of units times path length in 2^61. Thread-safe.
 */
@API(status = STABLE)
public final class Checker {
  private static final long SEED = 0x4C61796572L;
  private static final long[] DISCARDED = {};

  private final Layers layers;
  private final Wiring wiring;
  private final long[][] vectors;
  private final SplittableRandom random = new SplittableRandom(SEED);

  private Checker(Instance instance, Code code) {
    layers = instance.layers();
    wiring = new Wiring(instance, code);
    vectors = new long[wiring.size()][];
  }

  /**
   * The rate of each receiver.
   *
   * @throws IllegalCodeException if the network cannot run the code
   */
  public static Rates rates(Instance instance, Code code, Decoding decoding) {
    return new Checker(instance, code).run(instance, decoding);
  }

  private Rates run(Instance instance, Decoding decoding) {
    int source = instance.node(instance.source());
    int[] decoded = new int[instance.nodes().size()];
    boolean[] receives = new boolean[decoded.length];
    instance.receivers().forEach(name -> receives[instance.node(name)] = true);
    for (int node = 0; node < decoded.length; node++) {
      int[] entering = wiring.entering(node);
      int[] leaving = wiring.leaving(node);
      if (node == source) {
        decoded[node] = layers.count();
      } else if (receives[node] || decoding == Decoding.INTERIOR) {
        decoded[node] = decode(entering);
      }
      for (int link : leaving) {
        if (node != source) {
          requireHeld(link, decoded[node], decoding);
        }
        vectors[link] = combine(link);
      }
      for (int link : entering) {
        vectors[link] = DISCARDED;
      }
    }
    List<Integer> rates = new ArrayList<>();
    instance.receivers().forEach(name -> rates.add(decoded[instance.node(name)]));
    return new Rates(rates);
  }

  private void requireHeld(int link, int decoded, Decoding decoding) {
    LayerRange fresh = wiring.link(link).layers().orElse(null);
    if (fresh == null) {
      return;
    }
    if (decoding == Decoding.RECEIVERS_ONLY) {
      throw wiring.illegal(
          link, "has fresh layers, but this algorithm may not decode inside the network.");
    }
    if (fresh.last() > decoded) {
      throw wiring.illegal(
          link,
          "has fresh layers up to %s, but %s decodes only %s."
              .formatted(fresh.last(), wiring.name(wiring.tail(link)), decoded));
    }
  }

  private int decode(int[] entering) {
    int dimension = 0;
    for (int link : entering) {
      dimension = Math.max(dimension, vectors[link].length);
    }
    var span = new PrimeSpan(dimension);
    for (int link : entering) {
      span.add(vectors[link]);
    }
    return layers.within(span.decodedPrefix());
  }

  private long[] combine(int link) {
    long[] vector = new long[layers.units(wiring.highestLayer(link))];
    LayerRange fresh = wiring.link(link).layers().orElse(null);
    if (fresh != null) {
      for (int unit = layers.units(fresh.first() - 1); unit < layers.units(fresh.last()); unit++) {
        vector[unit] = coefficient();
      }
    }
    for (int input : wiring.inputs(link)) {
      long factor = coefficient();
      long[] symbol = vectors[input];
      for (int unit = 0; unit < symbol.length; unit++) {
        vector[unit] = PrimeSpan.reduce(vector[unit] + PrimeSpan.multiply(factor, symbol[unit]));
      }
    }
    return vector;
  }

  private long coefficient() {
    return random.nextLong(1, PrimeSpan.PRIME);
  }
}
