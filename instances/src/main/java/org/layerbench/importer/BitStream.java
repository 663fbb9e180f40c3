package org.layerbench.importer;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;

/**
 * A stream given in bit/s, counted in whole units. Layers are rounded up and links down, so a layer
 * that fits in units also fits in bit/s.
 *
 * @param bitRates the bit/s of each layer, from the base up
 * @param unit the bit/s that one link of the instance carries
 */
@API(status = STABLE)
public record BitStream(List<Long> bitRates, long unit) {
  /** The padding, in percent, that {@code import} allows unless it is told otherwise. */
  public static final int USUAL_PADDING = 10;

  /**
   * Copies the bit rates.
   *
   * @throws BadInputException if there is no layer, or a number is out of range
   */
  public BitStream {
    bitRates = List.copyOf(bitRates);
    if (bitRates.isEmpty()
        || unit < 1
        || bitRates.stream().anyMatch(rate -> rate < 1 || rate > Limits.BIT_RATE)) {
      throw new BadInputException(
          "a stream needs layers of 1 to the limit of " + Limits.BIT_RATE + " bit/s each.");
    }
  }

  /**
   * The stream in the fewest units at which its {@link #padding} is at most {@code maxPadding}
   * percent for every number of layers. Few units keep codes small and proofs short.
   *
   * @throws BadInputException if that takes more units than a code may have
   */
  public static BitStream fit(List<Long> bitRates, double maxPadding) {
    return fits(bitRates, maxPadding)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the stream is past the limit of %s units at that padding. Allow more with --max-padding, or join small layers."
                        .formatted(Limits.LAYERS)));
  }

  /** The stream in each unit that keeps to the padding and the limit on units, largest first. */
  static Stream<BitStream> fits(List<Long> bitRates, double maxPadding) {
    // For given numbers of units, the best unit is one that some layer fills exactly.
    var units = new TreeSet<Long>(Comparator.reverseOrder());
    for (long rate : new BitStream(bitRates, 1).bitRates()) {
      IntStream.rangeClosed(1, Limits.LAYERS).forEach(k -> units.add(divideUp(rate, k)));
    }
    return units.stream()
        .takeWhile(
            unit ->
                bitRates.stream().mapToLong(rate -> divideUp(rate, unit)).sum() <= Limits.LAYERS)
        .map(unit -> new BitStream(bitRates, unit))
        .filter(
            stream ->
                IntStream.rangeClosed(1, bitRates.size())
                    .allMatch(l -> 100 * stream.padding(l) <= maxPadding));
  }

  /**
   * The stream of layers that have bit rates, in the smallest unit in which each has room. For
   * layers that an import has made, that is the unit which it chose.
   */
  @API(status = INTERNAL)
  public static Optional<BitStream> of(Layers layers) {
    List<Long> bitRates = layers.bitRates();
    return IntStream.range(0, bitRates.size())
        .mapToObj(i -> divideUp(bitRates.get(i), layers.rates().get(i)))
        .max(Comparator.naturalOrder())
        .map(unit -> new BitStream(bitRates, unit));
  }

  /** The layers in units, with their bit rates. */
  public Layers layers() {
    List<Integer> rates =
        bitRates.stream()
            .map(rate -> (int) Math.min(divideUp(rate, unit), Integer.MAX_VALUE))
            .toList();
    return Layers.withRates(rates).withBitRates(bitRates);
  }

  /** What rounding adds to layers 1 to {@code layer} together, as a share of their bit rate. */
  public double padding(int layer) {
    long needed = 0;
    long reserved = 0;
    for (long rate : bitRates.subList(0, layer)) {
      needed += rate;
      reserved += divideUp(rate, unit) * unit;
    }
    return (double) (reserved - needed) / needed;
  }

  private static long divideUp(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
