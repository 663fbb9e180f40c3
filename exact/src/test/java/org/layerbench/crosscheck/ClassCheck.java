package org.layerbench.crosscheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Checker;
import org.layerbench.code.Rates;
import org.layerbench.exact.ExactRun;
import org.layerbench.exact.Technique;
import org.layerbench.network.Instance;

/**
 * Compares the five exact algorithms with their plain models, network by network, and counts what
 * the networks were able to show. Thread-safe.
 */
public final class ClassCheck {
  /** From the narrowest class of codes to the widest. */
  public static final List<OptimumKind> CHAIN =
      List.of(
          OptimumKind.ROUTING,
          OptimumKind.INTRA_LAYER,
          OptimumKind.ACROSS_LAYERS,
          OptimumKind.WITH_DECODING);

  /** So little work that a run is mostly cut short, with a bound that must hold all the same. */
  private static final double LITTLE_WORK = 2e-4;

  private final Map<String, LongAdder> counts = new ConcurrentHashMap<>();
  private final List<String> differences = Collections.synchronizedList(new ArrayList<>());

  /** Runs each algorithm with all techniques, with only its own master, and cut short. */
  public void check(Instance instance) {
    Map<OptimumKind, Rates> optima = new EnumMap<>(OptimumKind.class);
    for (OptimumKind problem : OptimumKind.values()) {
      if (problem.isOfWholeNetwork() && problem.isProvableOn(instance)) {
        optima.put(problem, check(problem, instance));
      }
    }
    Rates narrower = null;
    for (OptimumKind problem : CHAIN) {
      Rates wider = optima.get(problem);
      int gain = narrower == null || wider == null ? 0 : wider.compareFairness(narrower);
      require(gain >= 0, problem + " is behind a narrower class", instance);
      count(problem.name() + " beats the class before", gain > 0);
      narrower = wider;
    }
    Rates fair = Objects.requireNonNull(optima.get(OptimumKind.ACROSS_LAYERS));
    count(
        "LARGEST_TOTAL beats ACROSS_LAYERS",
        Objects.requireNonNull(optima.get(OptimumKind.LARGEST_TOTAL)).total() > fair.total());
    count("capacities", instance.linkCount() > instance.edges().size());
    count("layer rates", instance.layers().rates().stream().anyMatch(rate -> rate > 1));
    count("cycles", instance.hasCycles());
    count(
        "relaying receivers",
        instance.edges().stream().anyMatch(it -> instance.receivers().contains(it.from())));
  }

  private Rates check(OptimumKind problem, Instance instance) {
    Set<Technique> all = EnumSet.allOf(Technique.class);
    Rates optimum = optimum(new ExactRun(problem, true, true, Double.MAX_VALUE, all), instance);
    for (Set<Technique> some : List.of(all, Set.of(Technique.CUT_GENERATION))) {
      Rates found = optimum(new ExactRun(problem, false, true, Double.MAX_VALUE, some), instance);
      require(
          problem.objective().compare(found, optimum) == 0,
          problem + " with " + some + " gives " + found + ", not " + optimum,
          instance);
    }
    Result early =
        new ExactRun(problem, false, true, LITTLE_WORK, all).solve(instance, Settings.unlimited());
    Rates bound = early.bound().orElseThrow().rates();
    require(
        problem.objective().compare(bound, optimum) >= 0,
        problem + " bounds too low when cut short",
        instance);
    count("cut short", problem.objective().compare(bound, optimum) > 0);
    count(
        problem.name() + " below max-flow",
        optimum.total() < new Rates(instance.maxLayers()).total());
    return optimum;
  }

  /** The rates that the checker derives, which must meet the bound and be of the class. */
  public Rates optimum(ExactRun run, Instance instance) {
    OptimumKind problem = run.problem();
    Result result = run.solve(instance, Settings.unlimited());
    Rates rates = Checker.rates(instance, result.code(), problem.decoding()).sorted();
    Rates bound = result.bound().orElseThrow().rates();
    require(problem.objective().compare(rates, bound) == 0, run + " proves nothing", instance);
    require(
        problem.codes() == CodeClass.PATHS
            || problem.codes().contains(CodeClass.of(instance, result.code())),
        run + " leaves its class",
        instance);
    return rates;
  }

  private void require(boolean holds, String fault, Instance instance) {
    if (!holds) {
      differences.add(fault + " on " + instance.name());
    }
  }

  private void count(String property, boolean holds) {
    counts.computeIfAbsent(property, unused -> new LongAdder()).add(holds ? 1 : 0);
  }

  /** How many networks had each property; for {@code cut short}, how many runs. */
  public Map<String, Long> counts() {
    Map<String, Long> sums = new TreeMap<>();
    counts.forEach((property, count) -> sums.put(property, count.sum()));
    return sums;
  }

  public List<String> differences() {
    return List.copyOf(differences);
  }
}
