package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CostBound;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.CostReducer;
import org.layerbench.network.Instance;

/**
 * An instance is as hard as the share of an algorithm's cost that its rates do not need.
 *
 * @param algorithm the one whose weakness is sought
 * @param reducer finds the least cost; a network on which it proves none is passed over
 * @param reorderings how many other orders of the edges and receivers are tried; the narrowest gap
 *     counts
 */
@API(status = STABLE)
public record CostGap(Algorithm algorithm, CostReducer reducer, int reorderings)
    implements Hardness {
  /** The finding has the algorithm's solution, and the cheapest one under the name least-cost. */
  @Override
  public Optional<Finding> judge(Instance instance, double minScore, Trials trials) {
    Optional<Finding> first = judgeOrder(instance, minScore, trials);
    if (first.isEmpty() || reorderings == 0) {
      return first;
    }
    double gap = first.get().score();
    for (int order = 1; order <= reorderings && gap >= minScore; order++) {
      gap =
          Math.min(
              gap,
              judgeOrder(Gap.reordered(instance, order), minScore, trials)
                  .map(Finding::score)
                  .orElse(-1.0));
    }
    String summary =
        String.format(
            Locale.ROOT,
            "%s It is at least %.1f%% in %d orders.",
            first.get().summary(),
            100 * gap,
            reorderings + 1);
    return gap < minScore
        ? Optional.empty()
        : Optional.of(new Finding(instance, gap, first.get().solutions(), summary));
  }

  private Optional<Finding> judgeOrder(Instance instance, double minScore, Trials trials) {
    Solution own = trials.run(algorithm, instance).orElse(null);
    Solution cheapest = own == null ? null : trials.cheapest(own, reducer).orElse(null);
    if (own == null || cheapest == null) {
      return Optional.empty();
    }
    double gap = (double) (own.cost() - cheapest.cost()) / Math.max(1, own.cost());
    CostBound bound = cheapest.costBound().orElseThrow();
    String summary =
        String.format(
            Locale.ROOT,
            "%s has %s at a cost of %d, and the least cost for those rates is %d (%s): a cost gap of %.1f%%.",
            Gap.markedName(own),
            own.rates().sorted(),
            own.cost(),
            cheapest.cost(),
            bound.among().qualify("proved"),
            100 * gap);
    return gap < minScore
        ? Optional.empty()
        : Optional.of(new Finding(instance, gap, List.of(own, cheapest), summary));
  }
}
