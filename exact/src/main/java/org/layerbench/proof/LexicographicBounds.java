package org.layerbench.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;
import org.layerbench.network.Network;

/**
 * The state of a proof: an upper bound on each <em>level</em> of the objective. A level is a layer
 * at which receivers are counted.
 *
 * <p>For fairness, level l counts the receivers that decode layer l, and its upper bound holds
 * among the codes that are optimal on the levels below. For the total there is one level, numbered
 * by the highest layer: the layers decoded above the floor.
 */
final class LexicographicBounds {
  /** No level is open. */
  static final int CLOSED = -1;

  private final Network network;
  private final Objective objective;
  private final Rates maxFlow;
  private final int[] upperBound;

  LexicographicBounds(Network network, Objective objective) {
    this.network = network;
    this.objective = objective;
    maxFlow = new Rates(network.bounds());
    upperBound = new int[network.top() + 1];
    Arrays.setAll(upperBound, level -> value(maxFlow, level));
  }

  /** A copy that keeps only what was proved below the level. */
  LexicographicBounds below(int level) {
    var copy = new LexicographicBounds(network, objective);
    System.arraycopy(upperBound, 0, copy.upperBound, 0, Math.min(level, upperBound.length));
    copy.keepDescending();
    return copy;
  }

  /**
   * Takes in the bounds on fairness of a wider class. Each holds here too if these rates, of a code
   * of the narrower class, meet all those below it.
   */
  void limitBy(LexicographicBounds wider, Rates rates) {
    for (int level = 1; level < upperBound.length; level++) {
      upperBound[level] = Math.min(upperBound[level], wider.upperBound[level]);
      if (value(rates, level) != wider.upperBound[level]) {
        break;
      }
    }
    keepDescending();
  }

  /** Whoever decodes a layer decodes the one below. */
  private void keepDescending() {
    for (int level = 1; objective == Objective.FAIRNESS && level < upperBound.length; level++) {
      upperBound[level] = Math.min(upperBound[level], upperBound[level - 1]);
    }
  }

  private int firstLayerOf(int level) {
    return objective == Objective.FAIRNESS ? level : network.floor() + 1;
  }

  private int value(Rates rates, int level) {
    int first = firstLayerOf(level);
    int value = 0;
    for (int rate : rates.values()) {
      value += Math.max(0, Math.min(rate, level) - first + 1);
    }
    return value;
  }

  /**
   * The first level on which the rates are below the upper bound. A code that cancels may be above
   * it on an earlier level; it then beats every code that was searched, and no level is open.
   */
  int openLevel(Rates rates) {
    int first = objective == Objective.FAIRNESS ? 1 : Math.max(1, network.top());
    for (int level = first; level <= network.top(); level++) {
      int value = value(rates, level);
      if (value != upperBound[level]) {
        return value < upperBound[level] ? level : CLOSED;
      }
    }
    return CLOSED;
  }

  int upperBound(int level) {
    return upperBound[level];
  }

  /** Takes in that no code which beats these rates on the level has a value above the bound. */
  void lower(int level, Rates rates, long bound) {
    upperBound[level] = (int) Math.min(upperBound[level], Math.max(bound, value(rates, level)));
    keepDescending();
  }

  /** Whether the rates pass an upper bound, which only a code outside the models can do. */
  boolean isPassedBy(Rates rates) {
    return IntStream.range(0, upperBound.length)
        .anyMatch(level -> value(rates, level) > upperBound[level]);
  }

  /**
   * What has been proved, given the best rates found. The max-flow bound holds for all codes, and
   * anything lower only for those that were searched.
   */
  Bound bound(Rates best, CodeClass searched) {
    Rates rates = rates(best);
    return rates.total() < maxFlow.total()
        ? new Bound(objective, rates, Bound.Proof.SOLVER, searched)
        : new Bound(objective, rates, Bound.Proof.BOUND_MET, CodeClass.ALL);
  }

  /** Ascending rates that no code beats, given the best rates found. */
  private Rates rates(Rates best) {
    if (openLevel(best) == CLOSED) {
      return best.sorted();
    }
    int[] rates = new int[maxFlow.size()];
    int left = upperBound[network.top()];
    for (int layer = 1; layer <= network.top(); layer++) {
      int count = maxFlow.countAtLeast(layer);
      if (objective == Objective.FAIRNESS || layer > network.floor()) {
        // The total's upper bound is spread as fairly as can be, so it bounds fairness as well.
        count =
            objective == Objective.FAIRNESS
                ? Math.max(upperBound[layer], best.countAtLeast(layer))
                : Math.min(count, left);
        left -= count;
      }
      Arrays.fill(rates, rates.length - count, rates.length, layer);
    }
    return Rates.of(rates);
  }
}
