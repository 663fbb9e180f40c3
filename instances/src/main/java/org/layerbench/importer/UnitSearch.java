package org.layerbench.importer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;

/**
 * Finds the unit at which rounding costs the fewest receivers a layer.
 *
 * <p>A receiver <em>loses</em> if fewer layers fit in its max-flow in units than in its max-flow in
 * bit/s. The units of {@link BitStream#fits} are tried from the largest down. The cut at which a
 * receiver last lost is kept, since it usually shows without a max-flow that the next unit is no
 * better. Not thread-safe.
 */
final class UnitSearch {
  private final CapacityReader reader;
  private final BitStream first;
  private final int edgeCount;
  private final int[] receivers;
  private final DecimalFlow flow;
  private final int[] unrounded;

  /** For each receiver, the links of a cut; null while it has not lost. */
  private final int[][] cuts;

  UnitSearch(CapacityReader reader, KeptLinks edges, int source, int[] receivers) {
    this.reader = reader;
    this.first = reader.stream.orElseThrow();
    this.edgeCount = edges.size();
    this.receivers = receivers;
    flow = new DecimalFlow(edges, source);
    cuts = new int[receivers.length][];
    unrounded = layersUnrounded(first);
  }

  /**
   * The layers that fit in each receiver's max-flow in bit/s. The unit matters only to links that
   * have a number of units in place of a speed.
   */
  int[] layersUnrounded(BitStream stream) {
    Layers layers = stream.layers();
    var whole = BigDecimal.valueOf(layers.bitRate(layers.count()));
    flow.setCapacities(link -> reader.usable(link, BigDecimal.valueOf(stream.unit())).min(whole));
    return Arrays.stream(receivers)
        .mapToLong(receiver -> flow.to(receiver, whole).longValue())
        .mapToInt(
            bits ->
                (int)
                    IntStream.rangeClosed(1, layers.count())
                        .takeWhile(layer -> layers.bitRate(layer) <= bits)
                        .count())
        .toArray();
  }

  /** The sum of {@link #layersUnrounded}. */
  int totalUnrounded() {
    return Arrays.stream(unrounded).sum();
  }

  /** The stream in the largest unit at which the fewest receivers lose. */
  BitStream best() {
    if (!reader.rates.hasStream()) {
      return first;
    }
    BitStream best = first;
    long fewest = losers(first, Long.MAX_VALUE);
    List<BitStream> all = BitStream.fits(first.bitRates(), reader.rates.maxPadding).toList();
    for (int i = 1; i < all.size() && fewest > 0 && isSolvable(all.get(i).layers()); i++) {
      if (losersAtKnownCuts(all.get(i)) < fewest) {
        long losers = losers(all.get(i), fewest);
        if (losers < fewest) {
          fewest = losers;
          best = all.get(i);
        }
      }
    }
    return best;
  }

  /** Whether a code on these edges stays within the limit on links. */
  private boolean isSolvable(Layers layers) {
    return (long) layers.units(layers.count()) * edgeCount <= Limits.LINKS;
  }

  /** How many receivers lose, counted up to {@code enough}. */
  private long losers(BitStream stream, long enough) {
    Layers layers = stream.layers();
    var unit = BigDecimal.valueOf(stream.unit());
    flow.setCapacities(link -> BigDecimal.valueOf(reader.capacity(link, unit)));
    long losers = 0;
    for (int i = 0; i < receivers.length && losers < enough; i++) {
      var needed = BigDecimal.valueOf(layers.units(unrounded[i]));
      if (flow.to(receivers[i], needed).compareTo(needed) < 0) {
        cuts[i] = flow.cut();
        losers++;
      }
    }
    return losers;
  }

  private long losersAtKnownCuts(BitStream stream) {
    Layers layers = stream.layers();
    var unit = BigDecimal.valueOf(stream.unit());
    return IntStream.range(0, receivers.length)
        .filter(i -> cuts[i] != null)
        .filter(
            i ->
                Arrays.stream(cuts[i]).mapToLong(link -> reader.capacity(link, unit)).sum()
                    < layers.units(unrounded[i]))
        .count();
  }
}
