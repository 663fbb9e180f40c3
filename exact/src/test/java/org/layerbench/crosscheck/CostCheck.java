package org.layerbench.crosscheck;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.cost.CostStage;
import org.layerbench.exact.Exact;
import org.layerbench.exact.ExactBaseline;
import org.layerbench.exact.Goal;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.pushback.MinCut;
import org.layerbench.seed.Seeds;

/**
 * Holds the search for the least cost to {@link PlainCost}, with enough work and cut short. It also
 * counts the cases in which a wrong model would show. Thread-safe.
 */
public final class CostCheck {
  private static final Duration LIMIT = Duration.ofSeconds(20);
  private static final double ENOUGH_WORK = 2;

  private final Map<String, Long> counts = new ConcurrentSkipListMap<>();
  private final List<String> differences = Collections.synchronizedList(new ArrayList<>());

  public Map<String, Long> counts() {
    return counts;
  }

  public List<String> differences() {
    return differences;
  }

  /** A small network with drawn costs, and often repeated edges, layer rates or cycles. */
  public static Instance network(long seed) {
    Random random = Seeds.random(seed);
    Instance shape =
        random.nextBoolean()
            ? SeparatingNetworks.generate(seed)
            : new IrregularNetworks(9, random.nextBoolean()).generate(seed);
    IntSupplier cost =
        switch (random.nextInt(5)) {
          case 0 -> () -> 1;
          case 1 -> () -> 6 * random.nextInt(3);
          case 2 -> () -> random.nextInt(8) == 0 ? 100_000 + random.nextInt(9) : random.nextInt(5);
          default -> () -> random.nextInt(20);
        };
    boolean cycles = random.nextInt(3) == 0;
    int spare = random.nextInt(3);
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : shape.edges()) {
      edges.add(
          edge.withCapacity(edge.capacity() + random.nextInt(spare + 1)).withCost(cost.getAsInt()));
      if (random.nextInt(6) == 0) {
        edges.add(edge.withCost(cost.getAsInt()));
      }
      if (cycles && random.nextBoolean()) {
        edges.add(new Edge(edge.to(), edge.from(), edge.capacity(), cost.getAsInt()));
      }
    }
    Layers layers =
        switch (random.nextInt(4)) {
          case 0 -> Layers.withRates(List.of(2));
          case 1 -> Layers.upTo(3);
          default -> shape.layers().isUnlimited() ? Layers.upTo(4) : shape.layers();
        };
    return new Instance("cost-" + seed, shape.source(), shape.receivers(), edges, layers, true);
  }

  /** Checks the rates of one of four algorithms, by turns. */
  public void check(long seed) {
    Instance instance = network(seed);
    List<Algorithm> algorithms =
        List.of(
            new Exact(Goal.FAIR),
            new MlMaxFlow(),
            new MinCut(),
            new ExactBaseline(CodeClass.ROUTING));
    Algorithm algorithm = algorithms.get(Seeds.random(~seed).nextInt(algorithms.size()));
    Solution given = Solution.solve(algorithm, instance, Settings.unlimited());
    CodeClass among = algorithm instanceof ExactBaseline ? CodeClass.ROUTING : CodeClass.PATHS;
    long flows = PlainCost.least(instance, given.rates(), CodeClass.ALL, LIMIT).orElse(-1);
    long least = PlainCost.least(instance, given.rates(), among, LIMIT).orElse(-1);
    count("plain model unsolved", flows < 0 || least < 0);
    if (flows < 0 || least < 0) {
      return;
    }
    count("searches " + among.phrase(), true);
    count(among + " cost more than flows", flows < least && least <= given.cost());
    count("the given code beats its class", given.cost() < least);
    count("the given code is not the cheapest", given.cost() > least);
    for (double work : new double[] {ENOUGH_WORK, 0, 1e-4, 1e-3, 5e-3}) {
      var stage = new CostStage(instance, given.rates(), given.cost(), work, Settings.unlimited());
      CostStage.Outcome outcome =
          among == CodeClass.ROUTING || seed % 3 > 0
              ? stage.improve(given.code(), given.seeks())
              : stage.amongCodes(Optional.empty());
      long found = outcome.code().map(code -> code.cost(instance)).orElse(given.cost());
      String name = "seed %s, work %s: ".formatted(seed, work);
      outcome.code().ifPresent(code -> checkCode(name, given, code, among));
      CodeClass scope = outcome.bound().among();
      require(scope == CodeClass.ALL || scope == among, name + "the bound is among " + scope);
      require(outcome.boundForAll() <= flows, name + "the bound for all codes is too high");
      require(
          outcome.bound().cost() <= (scope == among ? least : flows),
          name + "the bound is too high");
      require(
          outcome.bound().cost() <= found && found <= given.cost(),
          name + "the cost is out of range");
      if (work == ENOUGH_WORK && least <= given.cost()) {
        count("left unproved", outcome.bound().cost() < found);
        count("left above the least", found > least);
      }
      count("cut short", work < ENOUGH_WORK && outcome.bound().cost() < Math.min(found, least));
    }
  }

  private void checkCode(String name, Solution given, Code code, CodeClass among) {
    Solution found = Solution.check(given.instance(), "", Decoding.RECEIVERS_ONLY, code);
    require(
        IntStream.range(0, given.rates().size())
            .allMatch(i -> found.rates().get(i) >= given.rates().get(i)),
        name + "a rate fell");
    require(
        among != CodeClass.ROUTING || CodeClass.of(given.instance(), code) == among,
        name + "the code is no routing");
  }

  private void count(String property, boolean holds) {
    counts.merge(property, holds ? 1L : 0L, Long::sum);
  }

  private void require(boolean holds, String difference) {
    if (!holds) {
      differences.add(difference);
    }
  }
}
