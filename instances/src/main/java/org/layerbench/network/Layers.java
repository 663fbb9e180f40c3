package org.layerbench.network;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.layerbench.network.InvalidInstanceException.Part;
import org.layerbench.text.Spelling;

/**
 * The stream's layers, numbered from 1. A layer takes a whole number of <em>units</em>, and a link
 * carries one unit.
 */
@API(status = STABLE)
public final class Layers {
  private static final Layers UNLIMITED = new Layers(OptionalInt.empty(), List.of());

  private final OptionalInt limit;
  private final List<Integer> rates;
  private final List<Long> bitRates;
  private final int[] unitsUpTo;

  private Layers(OptionalInt limit, List<Integer> rates) {
    this(limit, rates, List.of());
  }

  private Layers(OptionalInt limit, List<Integer> rates, List<Long> bitRates) {
    this.bitRates = List.copyOf(bitRates);
    this.limit = limit;
    this.rates = List.copyOf(rates);
    int count = limit.orElse(rates.isEmpty() ? Limits.LAYERS : rates.size());
    if (count < 1) {
      throw invalid("\"layers\" is " + count + ", but a stream has at least 1 layer.");
    }
    if (count > Limits.LAYERS) {
      throw invalid(count + " layers are past the limit of " + Limits.LAYERS + " layers.");
    }
    if (!rates.isEmpty() && count > rates.size()) {
      throw invalid(
          "\"layers\" is "
              + count
              + ", but \"layerRates\" has only "
              + Spelling.count(rates.size(), "rate")
              + ".");
    }
    for (int rate : rates) {
      if (rate < 1) {
        throw invalid("a layer rate is " + rate + ", but a layer takes at least 1 unit.");
      }
    }
    unitsUpTo = new int[count + 1];
    for (int layer = 1; layer <= count; layer++) {
      long units = (long) unitsUpTo[layer - 1] + (rates.isEmpty() ? 1 : rates.get(layer - 1));
      if (units > Limits.LAYERS) {
        throw invalid(
            "the layer rates add up past the limit of "
                + Limits.LAYERS
                + " units. Count rates and capacities in a larger unit.");
      }
      unitsUpTo[layer] = (int) units;
    }
  }

  /** As many layers of one unit as the network can carry. */
  public static Layers unlimited() {
    return UNLIMITED;
  }

  /** At most {@code count} layers of one unit. */
  public static Layers upTo(int count) {
    return new Layers(OptionalInt.of(count), List.of());
  }

  /** One layer for each rate, in units. */
  public static Layers withRates(List<Integer> rates) {
    return of(OptionalInt.empty(), rates);
  }

  /** The layers as a file states them; no rates means that each is 1. */
  public static Layers of(OptionalInt limit, List<Integer> rates) {
    return limit.isEmpty() && rates.isEmpty() ? UNLIMITED : new Layers(limit, rates);
  }

  /**
   * These layers with the bit/s of each, which results show. They have no bearing on any code.
   *
   * @param perLayer one for each of {@link #rates}, or none
   */
  public Layers withBitRates(List<Long> perLayer) {
    if (!perLayer.isEmpty() && perLayer.size() != rates.size()) {
      throw invalid("\"bitRates\" needs \"layerRates\", and one entry for each of them.");
    }
    if (perLayer.stream().anyMatch(rate -> rate < 1 || rate > Limits.BIT_RATE)) {
      throw invalid("a bit rate must be from 1 to the limit of " + Limits.BIT_RATE + " bit/s.");
    }
    return perLayer.equals(bitRates) ? this : new Layers(limit, rates, perLayer);
  }

  /** The bit/s of each layer; empty if they are not stated. */
  public List<Long> bitRates() {
    return bitRates;
  }

  /** The bit/s of layers 1 to {@code layer} together; 0 if bit rates are not stated. */
  public long bitRate(int layer) {
    return bitRates.stream().limit(layer).mapToLong(Long::longValue).sum();
  }

  /** The stated number of layers, if any. */
  public OptionalInt limit() {
    return limit;
  }

  /** The stated rates; empty where each is 1. */
  public List<Integer> rates() {
    return rates;
  }

  /** Whether neither a number of layers nor their rates are stated. */
  public boolean isUnlimited() {
    return limit.isEmpty() && rates.isEmpty();
  }

  /** The highest layer that a code may name. */
  public int count() {
    return unitsUpTo.length - 1;
  }

  /** The units of layers 1 to {@code layer} together; 0 for layer 0. */
  public int units(int layer) {
    return unitsUpTo[layer];
  }

  /** The units of the one layer. */
  public int rate(int layer) {
    return unitsUpTo[layer] - unitsUpTo[layer - 1];
  }

  /** How many whole layers fit in the given units. */
  public int within(long units) {
    int found = Arrays.binarySearch(unitsUpTo, (int) Math.min(units, Limits.LAYERS));
    return found >= 0 ? found : -found - 2;
  }

  /** The layer that holds the given unit, counted from 1. */
  public int holding(int unit) {
    return within(unit - 1L) + 1;
  }

  private static InvalidInstanceException invalid(String message) {
    return new InvalidInstanceException(Part.LAYERS, 0, message);
  }

  /** Layers are equal if they state the same limit, rates and bit rates. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layers that
        && limit.equals(that.limit)
        && rates.equals(that.rates)
        && bitRates.equals(that.bitRates);
  }

  /** Agrees with {@link #equals}. */
  @Override
  public int hashCode() {
    return Objects.hash(limit, rates, bitRates);
  }

  /** The number of layers and their stated rates, for messages. */
  @Override
  public String toString() {
    return isUnlimited() ? "unlimited layers" : count() + " layers " + rates;
  }
}
