package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.code.Rates;
import org.layerbench.text.EnumWord;

/** How far one set of rates is behind another, from 0 (not at all) to 1. */
@API(status = STABLE)
public enum Measure {
  /** The share of the other's total that is missing. */
  TOTAL,
  /** The share of receivers that miss the first layer on which the two differ. */
  FAIRNESS;

  double gap(Rates rates, Rates other) {
    if (this == TOTAL) {
      return Math.max(0, other.total() - rates.total()) / (double) Math.max(1, other.total());
    }
    return Math.max(0, missing(rates, other).filter(count -> count != 0).findFirst().orElse(0))
        / (double) rates.size();
  }

  /** No rates within the max-flow bounds give a wider gap. */
  double maxGap(Rates rates, Rates maxLayers) {
    return this == TOTAL
        ? gap(rates, maxLayers)
        : missing(rates, maxLayers).max().orElse(0) / (double) rates.size();
  }

  private static IntStream missing(Rates rates, Rates other) {
    int top = other.values().stream().max(Integer::compare).orElse(0);
    return IntStream.rangeClosed(1, top)
        .map(layer -> other.countAtLeast(layer) - rates.countAtLeast(layer));
  }

  /** The word that {@code --goal} takes. */
  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
