package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Rates;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;

class BruteForceTest {
  private static final int MAX_CODES = 15_000;

  /** A few relays under the source, a junction or two, and receivers that hang from any of them. */
  private static Instance tiny(int seed, Layers layers) {
    Random random = Seeds.random(seed);
    List<Edge> edges = new ArrayList<>();
    List<String> senders = new ArrayList<>();
    for (int i = 2 + random.nextInt(2); i > 0; i--) {
      edges.add(new Edge("s", "a" + i, random.nextInt(12) == 0 ? 2 : 1));
      senders.add("a" + i);
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      Collections.shuffle(senders, random);
      edges.add(new Edge(senders.get(0), "j" + i));
      edges.add(new Edge(senders.get(1), "j" + i));
      senders.add("j" + i);
    }
    List<String> receivers = new ArrayList<>();
    if (random.nextInt(4) == 0) {
      receivers.add(senders.get(random.nextInt(senders.size())));
    }
    for (int i = 4 + random.nextInt(4); i > 0; i--) {
      receivers.add("t" + i);
      Collections.shuffle(senders, random);
      int parents = Math.min(senders.size(), 1 + random.nextInt(5) / 2);
      for (String parent : senders.subList(0, parents)) {
        edges.add(new Edge(random.nextInt(10) == 0 ? "s" : parent, "t" + i));
      }
    }
    return new Instance("tiny-" + seed, "s", receivers, edges, layers);
  }

  private static Rates fairest(Set<Rates> all) {
    return Collections.max(all, Rates::compareFairness).sorted();
  }

  private static Rates solve(Goal goal, boolean plain, Instance instance) {
    var exact = new Exact(goal, plain, Double.MAX_VALUE);
    Solution solution = Solution.solve(exact, instance, Settings.unlimited());
    assertThat(solution.status()).as("%s", instance).isEqualTo(Status.OPTIMAL);
    return solution.rates().sorted();
  }

  private static void assertOptimum(Goal goal, Instance instance, Rates optimum) {
    assertThat(solve(goal, false, instance)).as("%s", instance).isEqualTo(optimum);
    assertThat(solve(goal, true, instance)).as("plain, %s", instance).isEqualTo(optimum);
  }

  @Test
  void exactAndExactSumEqualIt() {
    int tried = 0;
    int belowMaxFlow = 0;
    for (int seed = 0; tried < 400; seed++) {
      Instance instance = tiny(seed, seed % 5 == 0 ? Layers.upTo(2) : Layers.unlimited());
      var bruteForce = new BruteForce(instance, false);
      if (bruteForce.size() > MAX_CODES) {
        continue;
      }
      tried++;
      Set<Rates> all = bruteForce.allRates();
      Rates optimum = fairest(all);
      assertOptimum(Goal.FAIR, instance, optimum);
      int floor = Collections.min(instance.maxLayers());
      int largest =
          all.stream()
              .filter(rates -> rates.sorted().get(0) >= floor)
              .map(Rates::total)
              .max(Comparator.naturalOrder())
              .orElseThrow();
      assertThat(solve(Goal.SUM, false, instance).total()).as("%s", instance).isEqualTo(largest);
      belowMaxFlow += optimum.equals(new Rates(instance.maxLayers()).sorted()) ? 0 : 1;
    }
    assertThat(belowMaxFlow).isGreaterThan(100);
  }

  @Test
  void exactEqualsItWithLayerRates() {
    List<List<Integer>> rates = List.of(List.of(1, 2), List.of(2, 1), List.of(1, 1, 2));
    int tried = 0;
    int belowMaxFlow = 0;
    for (int seed = 0; tried < 400; seed++) {
      Instance instance = tiny(seed, Layers.withRates(rates.get(seed % rates.size())));
      var bruteForce = new BruteForce(instance, false);
      if (bruteForce.size() <= MAX_CODES) {
        tried++;
        Rates optimum = fairest(bruteForce.allRates());
        assertOptimum(Goal.FAIR, instance, optimum);
        belowMaxFlow += optimum.equals(new Rates(instance.maxLayers()).sorted()) ? 0 : 1;
      }
    }
    assertThat(belowMaxFlow).isGreaterThan(30);
  }

  /** Makes some edges between relays go both ways, and one to a receiver. */
  private static Instance withCycles(Instance instance, int seed) {
    Random random = Seeds.random(seed);
    List<Edge> edges = new ArrayList<>(instance.edges());
    for (Edge edge : instance.edges()) {
      if (edge.to().startsWith("j") && random.nextInt(3) == 0) {
        edges.add(new Edge(edge.to(), edge.from()));
      }
    }
    if (random.nextInt(8) == 0) {
      edges.addAll(List.of(new Edge("a1", "a2"), new Edge("a2", "a1")));
    }
    Edge last = instance.edges().get(instance.edges().size() - 1);
    edges.add(new Edge(last.to(), last.from()));
    return new Instance(instance.name(), "s", instance.receivers(), edges, instance.layers(), true);
  }

  @Test
  void exactEqualsItWithCycles() {
    int tried = 0;
    int belowMaxFlow = 0;
    for (int seed = 0; tried < 300; seed++) {
      Instance instance = withCycles(tiny(seed, Layers.unlimited()), seed);
      var bruteForce = new BruteForce(instance, false);
      if (instance.hasCycles() && bruteForce.size() <= MAX_CODES / 4) {
        tried++;
        Rates optimum = fairest(bruteForce.allRates());
        assertOptimum(Goal.FAIR, instance, optimum);
        belowMaxFlow += optimum.equals(new Rates(instance.maxLayers()).sorted()) ? 0 : 1;
      }
    }
    assertThat(belowMaxFlow).isGreaterThan(30);
  }

  private static Instance withButterfly(Instance instance) {
    List<Edge> edges = new ArrayList<>(instance.edges());
    for (String pair : "a1-c a2-c c-e e-b1 e-b2 a1-b1 a2-b2".split(" ")) {
      edges.add(new Edge(pair.split("-")[0], pair.split("-")[1]));
    }
    List<String> receivers = new ArrayList<>(instance.receivers());
    receivers.addAll(List.of("b1", "b2"));
    return instance.withNetwork(receivers, edges);
  }

  @Test
  void theExactBaselinesEqualIt() {
    List<List<Integer>> rates = List.of(List.of(), List.of(), List.of(2, 1), List.of(1, 2));
    int codingGains = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance plain = tiny(seed, Layers.withRates(rates.get(seed % rates.size())));
      Instance instance = seed % 3 == 0 ? plain : withButterfly(plain);
      if (new BruteForce(instance, false).size() <= MAX_CODES) {
        Rates routing = fairest(new BruteForce(instance, false).routingRates());
        Rates intraLayer = fairest(new BruteForce(instance, false).intraLayerRates());
        assertThat(ExactBaselineTest.optimum(new ExactBaseline(CodeClass.ROUTING), instance))
            .as("%s", instance)
            .isEqualTo(routing);
        assertThat(ExactBaselineTest.optimum(new ExactBaseline(CodeClass.INTRA_LAYER), instance))
            .as("%s", instance)
            .isEqualTo(intraLayer);
        codingGains += routing.equals(intraLayer) ? 0 : 1;
      }
    }
    assertThat(codingGains).isGreaterThan(10);
  }

  /**
   * Adds what makes decoding pay: a link held to layer 1, beside which each relay should go higher.
   */
  private static Instance withLowHub(Instance instance) {
    List<Edge> edges = new ArrayList<>(instance.edges());
    List<String> receivers = new ArrayList<>(instance.receivers());
    edges.addAll(List.of(new Edge("s", "hub"), new Edge("hub", "low")));
    receivers.add("low");
    for (String relay : List.of("a1", "a2")) {
      edges.addAll(List.of(new Edge("hub", relay + "'"), new Edge(relay, relay + "'")));
      receivers.add(relay + "'");
    }
    return new Instance(instance.name(), "s", receivers, edges, instance.layers());
  }

  @Test
  void exactDecodingEqualsIt() {
    int gains = 0;
    for (int seed = 0; seed < 400; seed++) {
      Layers layers = seed % 4 == 0 ? Layers.withRates(List.of(2, 1)) : Layers.upTo(2);
      Instance instance = withLowHub(tiny(seed, layers));
      var bruteForce = new BruteForce(instance, true);
      if (bruteForce.size() <= MAX_CODES / 10) {
        Rates optimum = fairest(bruteForce.allRates());
        assertOptimum(Goal.DECODING, instance, optimum);
        gains += optimum.equals(solve(Goal.FAIR, false, instance)) ? 0 : 1;
      }
    }
    assertThat(gains).isPositive();
  }

  /** t1 hears layer 1 only mixed with a symbol of layer 2, and that symbol beside it. */
  @Test
  void cancellationRaisesTheOptimumUnderLayerRates() {
    List<Edge> edges = new ArrayList<>();
    for (String pair : "s-a s-b s-t2 a-t1 a-c b-c b-t2 b-t3 c-e e-t1 e-t2".split(" ")) {
      edges.add(new Edge(pair.split("-")[0], pair.split("-")[1]));
    }
    var instance =
        new Instance(
            "cancel", "s", List.of("t1", "t2", "t3"), edges, Layers.withRates(List.of(1, 2)));
    assertThat(fairest(new BruteForce(instance, false).allRates())).isEqualTo(Rates.of(1, 1, 2));
    for (Goal goal : Goal.values()) {
      assertOptimum(goal, instance, Rates.of(1, 1, 2));
    }
  }
}
