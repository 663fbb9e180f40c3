package org.layerbench.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Network;

/**
 * The state of a proof: a <em>ceiling</em> on each <em>rung</em> of the objective.
 *
 * <p>For fairness, rung l is the number of receivers that decode layer l, and its ceiling holds
 * among the codes that are optimal on the rungs below. For the total there is one rung, numbered by
 * the top layer: the layers decoded above the floor.
 */
final class Ladder {
  /** No rung is open. */
  static final int CLOSED = -1;

  private final Network network;
  private final Objective objective;
  private final Rates maxFlow;
  private final int[] ceiling;

  Ladder(Network network, Objective objective) {
    this.network = network;
    this.objective = objective;
    maxFlow = new Rates(network.bounds());
    ceiling = new int[network.top() + 1];
    reopenFrom(0);
  }

  /** Forgets what was proved of the rung and those above. */
  void reopenFrom(int rung) {
    for (int each = rung; each < ceiling.length; each++) {
      ceiling[each] = height(maxFlow, each);
    }
    keepDescending();
  }

  /** Whoever decodes a layer decodes the one below. */
  private void keepDescending() {
    for (int rung = 1; objective == Objective.FAIRNESS && rung < ceiling.length; rung++) {
      ceiling[rung] = Math.min(ceiling[rung], ceiling[rung - 1]);
    }
  }

  private int firstLayerOf(int rung) {
    return objective == Objective.FAIRNESS ? rung : network.floor() + 1;
  }

  int height(Rates rates, int rung) {
    return IntStream.rangeClosed(firstLayerOf(rung), rung).map(rates::countAtLeast).sum();
  }

  /** The first rung on which the rates are below the ceiling. */
  int openRung(Rates rates) {
    int first = objective == Objective.FAIRNESS ? network.floor() + 1 : network.top();
    return IntStream.rangeClosed(first, network.top())
        .filter(rung -> height(rates, rung) < ceiling[rung])
        .findFirst()
        .orElse(CLOSED);
  }

  /**
   * Makes the program look for the best code that ties the rates below the rung and beats them on
   * it.
   */
  void ask(Program program, Formulation model, int rung, Rates rates) {
    for (int layer = network.floor() + 1; layer < firstLayerOf(rung); layer++) {
      program.atLeast(model.countReaching(layer, new Sum()), rates.countAtLeast(layer));
    }
    var sought = new Sum();
    IntStream.rangeClosed(firstLayerOf(rung), rung).forEach(l -> model.countReaching(l, sought));
    program.atLeast(sought, height(rates, rung) + 1);
    program.atMost(sought, ceiling[rung]);
    program.reward(1, sought);
  }

  /** Takes in the bound that a solver gave for a program made by {@link #ask} with these rates. */
  void lower(int rung, Rates rates, long bound) {
    ceiling[rung] = (int) Math.min(ceiling[rung], Math.max(bound, height(rates, rung)));
    keepDescending();
  }

  /** How far the rates are below the max-flow bound on the rung. */
  int gap(int rung, Rates rates) {
    return height(maxFlow, rung) - height(rates, rung);
  }

  /** Whether the rates pass a ceiling, which only a code outside the models can do. */
  boolean isPassedBy(Rates rates) {
    return IntStream.range(0, ceiling.length).anyMatch(rung -> height(rates, rung) > ceiling[rung]);
  }

  /** Ascending rates that no code beats, given the best rates found. */
  Rates bound(Rates best) {
    if (openRung(best) == CLOSED) {
      return best.sorted();
    }
    int[] rates = new int[maxFlow.size()];
    int left = ceiling[network.top()];
    for (int layer = 1; layer <= network.top(); layer++) {
      int count = maxFlow.countAtLeast(layer);
      if (layer > network.floor()) {
        // The total's ceiling is spread as fairly as can be, so it bounds fairness as well.
        count =
            objective == Objective.FAIRNESS
                ? Math.max(ceiling[layer], best.countAtLeast(layer))
                : Math.min(count, left);
        left -= count;
      }
      Arrays.fill(rates, rates.length - count, rates.length, layer);
    }
    return Rates.of(rates);
  }
}
