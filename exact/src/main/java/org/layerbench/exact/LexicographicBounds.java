package org.layerbench.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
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
    reopenFrom(0);
  }

  /** Forgets what was proved of the level and those above. */
  void reopenFrom(int level) {
    for (int each = level; each < upperBound.length; each++) {
      upperBound[each] = value(maxFlow, each);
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

  int value(Rates rates, int level) {
    return IntStream.rangeClosed(firstLayerOf(level), level).map(rates::countAtLeast).sum();
  }

  /** The first level on which the rates are below the upper bound. */
  int openLevel(Rates rates) {
    int first = objective == Objective.FAIRNESS ? network.floor() + 1 : network.top();
    return IntStream.rangeClosed(first, network.top())
        .filter(level -> value(rates, level) < upperBound[level])
        .findFirst()
        .orElse(CLOSED);
  }

  /**
   * Makes the program look for the best code that ties the rates below the level and beats them on
   * it.
   */
  void ask(Program program, Formulation model, int level, Rates rates) {
    for (int layer = network.floor() + 1; layer < firstLayerOf(level); layer++) {
      program.atLeast(model.countReaching(layer, new Sum()), rates.countAtLeast(layer));
    }
    var sought = new Sum();
    IntStream.rangeClosed(firstLayerOf(level), level).forEach(l -> model.countReaching(l, sought));
    program.atLeast(sought, value(rates, level) + 1);
    program.atMost(sought, upperBound[level]);
    program.reward(1, sought);
  }

  /** Takes in the bound that a solver gave for a program made by {@link #ask} with these rates. */
  void lower(int level, Rates rates, long bound) {
    upperBound[level] = (int) Math.min(upperBound[level], Math.max(bound, value(rates, level)));
    keepDescending();
  }

  /** How far the rates are below the max-flow bound on the level. */
  int gap(int level, Rates rates) {
    return value(maxFlow, level) - value(rates, level);
  }

  /** Whether the rates pass an upper bound, which only a code outside the models can do. */
  boolean isPassedBy(Rates rates) {
    return IntStream.range(0, upperBound.length)
        .anyMatch(level -> value(rates, level) > upperBound[level]);
  }

  /** Ascending rates that no code beats, given the best rates found. */
  Rates bound(Rates best) {
    if (openLevel(best) == CLOSED) {
      return best.sorted();
    }
    int[] rates = new int[maxFlow.size()];
    int left = upperBound[network.top()];
    for (int layer = 1; layer <= network.top(); layer++) {
      int count = maxFlow.countAtLeast(layer);
      if (layer > network.floor()) {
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
