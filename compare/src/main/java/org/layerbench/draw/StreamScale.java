package org.layerbench.draw;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.layerbench.code.Rates;
import org.layerbench.importer.BitStream;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.text.BitRates;
import org.layerbench.text.Spelling;

/**
 * A picture's words for an instance whose stream has bit rates.
 *
 * @param unit the bit/s of one link
 * @param commonCapacity the units of every line, if all have the same; the legend then states it
 */
record StreamScale(Layers layers, long unit, Optional<Long> commonCapacity) {
  static Optional<StreamScale> of(Layers layers, Collection<Long> capacities) {
    Optional<Long> common =
        capacities.stream().findFirst().filter(one -> capacities.stream().allMatch(one::equals));
    return BitStream.of(layers).map(stream -> new StreamScale(layers, stream.unit(), common));
  }

  /**
   * The one line for all links from a node to another.
   *
   * @param labels of the used links
   * @param named whether an unused line shows its capacity
   */
  LinkGroup line(long capacity, List<Integer> labels, boolean named) {
    String offered = capacity >= Limits.CAPACITY ? "∞" : BitRates.brief((double) capacity * unit);
    if (labels.isEmpty()) {
      return new LinkGroup(0, capacity, named && commonCapacity.isEmpty() ? offered : "", false);
    }
    boolean full = labels.size() == capacity;
    String badge =
        full
            ? offered
            : BitRates.brief(load(labels)) + (commonCapacity.isEmpty() ? " / " + offered : "");
    return new LinkGroup(Collections.max(labels), labels.size(), badge, full);
  }

  /** As in "14 Mbit/s of 10 Gbit/s, up to layer 4". */
  String describe(long capacity, List<Integer> labels) {
    return labels.isEmpty()
        ? offered(capacity)
        : "%s of %s, up to layer %s"
            .formatted(BitRates.rounded(load(labels)), offered(capacity), Collections.max(labels));
  }

  String offered(long capacity) {
    return capacity >= Limits.CAPACITY ? "no limit" : BitRates.rounded((double) capacity * unit);
  }

  /** The bit/s of the used links, but no more than the layers that are combined into them have. */
  private double load(List<Integer> labels) {
    return Math.min(
        (double) labels.size() * unit, (double) layers.bitRate(Collections.max(labels)));
  }

  /** From 1.5 pixels for a trickle to 3.5 for the whole stream. */
  double lineWidth(LinkGroup group) {
    return 1.5 + 2 * Math.min(1, (double) group.links() / layers.units(layers.count()));
  }

  /** The bit rate of so many layers, as in "6 Mbit/s". */
  String rate(int layer) {
    return BitRates.rounded((double) layers.bitRate(layer));
  }

  /** As in "6 Mbit/s" at the bound, and "0.5 of 6 Mbit/s" below it. */
  String score(int layer, int bound) {
    return layer < bound
        ? BitRates.partOf((double) layers.bitRate(layer), (double) layers.bitRate(bound))
        : rate(layer);
  }

  /** How many receivers get the whole stream, and what the others get. */
  String summary(Rates rates) {
    long whole = rates.values().stream().filter(rate -> rate == layers.count()).count();
    String start =
        "%s of %s at the full %s"
            .formatted(whole, Spelling.count(rates.size(), "receiver"), rate(layers.count()));
    double mean = rates.values().stream().mapToLong(layers::bitRate).average().orElse(0);
    return whole == rates.size()
        ? start
        : "%s, mean %s, lowest %s"
            .formatted(start, BitRates.rounded(mean), rate(Collections.min(rates.values())));
  }
}
