package org.layerbench.importer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.network.MaxFlow;

/**
 * Finds the unit at which rounding costs the fewest receivers a layer.
 *
 * <p>A receiver <em>loses</em> if fewer layers fit in its max-flow in units than in its max-flow in
 * bit/s. The units of {@link BitStream#fits} are tried from the largest down. The cut at which a
 * receiver last lost is kept, since it usually shows without a max-flow that the next unit is no
 * better. Not thread-safe.
 */
final class UnitSearch {
  /** The digits that a long holds. */
  private static final int DIGITS = 18;

  private final CapacityReader reader;
  private final BitStream first;
  private final KeptLinks edges;
  private final int source;
  private final int[] receivers;
  private final int[] unrounded;

  /** For each receiver, the edges of a cut; null while it has not lost. */
  private final int[][] cuts;

  UnitSearch(CapacityReader reader, KeptLinks edges, int source, int[] receivers) {
    this.reader = reader;
    this.first = reader.stream.orElseThrow();
    this.edges = edges;
    this.source = source;
    this.receivers = receivers;
    cuts = new int[receivers.length][];
    unrounded = layersUnrounded(first);
  }

  /**
   * The layers that fit in each receiver's max-flow in bit/s. The unit matters only to links that
   * have a number of units in place of a speed. A minimum cut is found with speeds of {@value
   * #DIGITS} digits, and then added up with all their digits.
   */
  int[] layersUnrounded(BitStream stream) {
    Layers layers = stream.layers();
    var whole = BigDecimal.valueOf(layers.bitRate(layers.count()));
    var unit = BigDecimal.valueOf(stream.unit());
    IntFunction<BigDecimal> speed = link -> reader.usable(link, unit).min(whole);
    int shift = DIGITS - whole.precision();
    long enough = whole.movePointRight(shift).longValue();
    MaxFlow flow = flow(link -> speed.apply(link).movePointRight(shift).longValue());
    long[] values = flow.toEach(receivers, enough);
    ToLongFunction<int[]> capacity = cutCapacities(speed);
    return IntStream.range(0, receivers.length)
        .mapToLong(
            i ->
                values[i] == enough
                    ? whole.longValue()
                    : capacity.applyAsLong(flow.cut(receivers[i])))
        .mapToInt(
            bits ->
                (int)
                    IntStream.rangeClosed(1, layers.count())
                        .takeWhile(layer -> layers.bitRate(layer) <= bits)
                        .count())
        .toArray();
  }

  /** Adds up a cut's links and rounds down, once for all the receivers that share the cut. */
  private ToLongFunction<int[]> cutCapacities(IntFunction<BigDecimal> ofLink) {
    IdentityHashMap<int[], Long> known = new IdentityHashMap<>();
    return cut ->
        known.computeIfAbsent(
            cut,
            absent ->
                Arrays.stream(cut)
                    .map(edges::link)
                    .mapToObj(ofLink)
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .longValue());
  }

  private MaxFlow flow(IntToLongFunction ofLink) {
    return new MaxFlow(
        edges.nodeCount(),
        source,
        edges.size(),
        edges::tail,
        edges::head,
        edge -> ofLink.applyAsLong(edges.link(edge)));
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
    long fewest = losers(first);
    List<BitStream> all = BitStream.fits(first.bitRates(), reader.rates.maxPadding).toList();
    for (int i = 1; i < all.size() && fewest > 0 && isSolvable(all.get(i).layers()); i++) {
      if (losersAtKnownCuts(all.get(i)) < fewest) {
        long losers = losers(all.get(i));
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
    return (long) layers.units(layers.count()) * edges.size() <= Limits.LINKS;
  }

  /** How many receivers lose. */
  private long losers(BitStream stream) {
    Layers layers = stream.layers();
    var unit = BigDecimal.valueOf(stream.unit());
    MaxFlow flow = flow(link -> reader.capacity(link, unit));
    long[] units = flow.toEach(receivers, layers.units(layers.count()));
    long losers = 0;
    for (int i = 0; i < receivers.length; i++) {
      if (units[i] < layers.units(unrounded[i])) {
        cuts[i] = flow.cut(receivers[i]);
        losers++;
      }
    }
    return losers;
  }

  private long losersAtKnownCuts(BitStream stream) {
    Layers layers = stream.layers();
    var unit = BigDecimal.valueOf(stream.unit());
    ToLongFunction<int[]> capacity =
        cutCapacities(link -> BigDecimal.valueOf(reader.capacity(link, unit)));
    return IntStream.range(0, receivers.length)
        .filter(i -> cuts[i] != null)
        .filter(i -> capacity.applyAsLong(cuts[i]) < layers.units(unrounded[i]))
        .count();
  }
}
