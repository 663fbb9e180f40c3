package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.grade.Run;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

/**
 * An instance is as hard as one algorithm is behind another on it, usually an exact one.
 *
 * @param algorithm the one whose weakness is sought
 * @param against the one that it is compared with
 * @param measure how the two sets of rates become a score from 0 to 1
 * @param reorderings how many other orders of the edges and receivers are tried; the narrowest gap
 *     counts, so that it is no accident of tie-breaking
 */
@API(status = STABLE)
public record Gap(Algorithm algorithm, Algorithm against, Measure measure, int reorderings)
    implements Hardness {
  /** The second algorithm runs only if even the max-flow bound leaves the gap wide enough. */
  @Override
  public Optional<Finding> judge(Instance instance, double minScore, Trials trials) {
    List<Solution> own = new ArrayList<>();
    for (int order = 0; order <= reorderings; order++) {
      Solution solution = trials.run(algorithm, reordered(instance, order)).orElse(null);
      if (solution == null
          || measure.maxGap(solution.rates(), new Rates(instance.maxLayers())) < minScore) {
        return Optional.empty();
      }
      own.add(solution);
    }
    Solution other = trials.run(against, instance).orElse(null);
    if (other == null || isDefect(own.get(0), other, trials)) {
      return Optional.empty();
    }
    double gap = 1;
    for (Solution solution : own) {
      // An optimum is the same in every order, but another heuristic's rates are not.
      Optional<Solution> reference =
          other.bound().isPresent() || solution.instance().equals(instance)
              ? Optional.of(other)
              : trials.run(against, solution.instance());
      gap =
          Math.min(
              gap, reference.map(it -> measure.gap(solution.rates(), it.rates())).orElse(-1.0));
      if (gap < minScore) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Finding(instance, gap, List.of(own.get(0), other), summary(own.get(0), other, gap)));
  }

  private static boolean isDefect(Solution own, Solution other, Trials trials) {
    boolean defect =
        own.decoding() == Decoding.RECEIVERS_ONLY
            && other.decoding() == Decoding.RECEIVERS_ONLY
            && other.bound().filter(bound -> bound.objective() == Objective.FAIRNESS).isPresent()
            && (other.among().containsEveryCheckedCode()
                || (other.among().isBaseline()
                    && other.among().contains(Run.Finished.of(own).keepsTo())))
            && own.rates().compareFairness(other.rates()) > 0;
    if (defect) {
      trials.fail(
          own.instance(),
          "defect: %s beats the optimum that %s proved. Please report this."
              .formatted(own.algorithm(), other.algorithm()));
    }
    return defect;
  }

  /** The orders are drawn anew for each network, so a search cannot fit itself to them. */
  static Instance reordered(Instance instance, int order) {
    if (order == 0) {
      return instance;
    }
    long seed = instance.receivers().hashCode();
    for (Edge edge : instance.edges()) {
      seed = Seeds.derive(seed, 31L * edge.from().hashCode() + edge.to().hashCode());
    }
    Random random = Seeds.random(seed + order);
    List<Edge> edges = new ArrayList<>(instance.edges());
    List<String> receivers = new ArrayList<>(instance.receivers());
    Collections.shuffle(edges, random);
    Collections.shuffle(receivers, random);
    return instance.withNetwork(receivers, edges);
  }

  static String markedName(Solution solution) {
    return solution.algorithm() + (solution.onAcyclicPart() ? " (DAG)" : "");
  }

  private String summary(Solution own, Solution other, double gap) {
    return String.format(
        Locale.ROOT,
        "%s has %s (total %d) and %s has %s (total %d%s): a %s gap of %.1f%%%s.",
        markedName(own),
        own.rates().sorted(),
        own.rates().total(),
        markedName(other),
        other.rates().sorted(),
        other.rates().total(),
        other.bound().isEmpty() ? "" : other.among().qualify(", proved optimal"),
        measure,
        100 * gap,
        reorderings > 0 ? " at least, in " + (reorderings + 1) + " orders" : "");
  }
}
