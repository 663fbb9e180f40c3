package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.baseline.IntraLayer;
import org.layerbench.baseline.Routing;
import org.layerbench.baseline.Thrift;
import org.layerbench.code.Rates;
import org.layerbench.cover.Graph;
import org.layerbench.cover.Reduction;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.pushback.MinCut;
import org.layerbench.pushback.MinReq;
import org.layerbench.seed.Seeds;

class ExactTest {
  static final Path CASES = Path.of(System.getProperty("layerbench.root"), "instances/cases");
  private static final Exact EXACT = new Exact(Goal.FAIR);

  private static Solution solve(Algorithm algorithm, Instance instance) {
    return Solution.solve(algorithm, instance, Settings.unlimited());
  }

  private static Rates optimum(Algorithm algorithm, Instance instance) {
    Solution solution = solve(algorithm, instance);
    assertThat(solution.status()).as("%s", instance).isEqualTo(Status.OPTIMAL);
    return solution.rates().sorted();
  }

  private static Stream<Instance> networks(int seeds) {
    return IntStream.range(0, seeds)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    new RandomNetworks(18, 9, 2.1).generate(seed),
                    new IrregularNetworks(14, seed % 2 == 0).generate(seed)));
  }

  static Instance coverNetwork(int vertices, int edges, int seed) {
    Random random = Seeds.random(seed);
    List<Graph.Pair> pairs =
        Stream.generate(() -> new Graph.Pair(random.nextInt(vertices), random.nextInt(vertices)))
            .filter(pair -> !pair.isLoop())
            .distinct()
            .limit(edges)
            .toList();
    return new Reduction(Graph.numbered(vertices, pairs), 2 + seed % 2).instance("cover-" + seed);
  }

  @Test
  void givesEveryKnownAnswer() throws IOException {
    List<String> lines = Files.readAllLines(CASES.resolve("expected.tsv"));
    assertThat(lines).hasSizeGreaterThan(20);
    for (String line : lines.subList(1, lines.size())) {
      String[] known = line.split("\t");
      Instance instance = InstanceJson.read(CASES.resolve(known[0] + ".json"));
      assertThat(new Rates(instance.maxLayers())).as(known[0]).hasToString(known[1]);
      assertThat(optimum(EXACT, instance)).as(known[0]).hasToString(known[2]);
      assertThat(solve(new MinReq(), instance).rates()).as(known[0]).hasToString(known[3]);
      assertThat(solve(new MinCut(), instance).rates()).as(known[0]).hasToString(known[4]);
    }
  }

  @Test
  void provesTheOptimaThatFlowModelsFindSlow() {
    List<List<Integer>> counts =
        List.of(
            List.of(40, 39, 32, 12, 0),
            List.of(40, 38, 37, 23, 8, 1, 0),
            List.of(40, 38, 33, 26, 18, 9, 2, 0));
    for (int i = 0; i < counts.size(); i++) {
      Instance instance = InstanceJson.read(CASES.resolve("more/slow-proof-" + (i + 1) + ".json"));
      Rates rates = optimum(new Exact(Goal.FAIR, false, 2), instance);
      assertThat(IntStream.rangeClosed(1, counts.get(i).size()).map(rates::countAtLeast))
          .containsExactlyElementsOf(counts.get(i));
    }
  }

  @Test
  void withLayerRatesABoundSaysWhichCodesItCovers() {
    Instance repeated = InstanceJson.read(CASES.resolve("more/repeated-symbol.json"));
    assertThat(solve(EXACT, repeated).among()).isEqualTo(CodeClass.GENERIC);
    assertThat(solve(EXACT, repeated.withLayers(Layers.unlimited())).among())
        .isEqualTo(CodeClass.ALL);
    Instance large = InstanceJson.read(CASES.resolve("more/slow-proof-3.json"));
    Solution amongPaths = solve(EXACT, large.withLayers(Layers.withRates(List.of(1, 1, 1, 1, 2))));
    assertThat(amongPaths.status()).isEqualTo(Status.OPTIMAL);
    assertThat(amongPaths.among()).isEqualTo(CodeClass.PATHS);
  }

  /** Node e decodes two layers, in order to send one on. */
  @Test
  void aNodeThatLeadsToOneReceiverMayGainByDecoding() {
    List<Edge> edges = new ArrayList<>();
    for (String pair :
        "s-r r-t s-x s-y r-X r-Y x-X y-Y x-e y-e e-E s-u s-A u-A r-A u-w w-B r-v s-v s-v"
            .split(" ")) {
      edges.add(new Edge(pair.split("-")[0], pair.split("-")[1]));
    }
    var instance = new Instance("decoder", "s", List.of("t", "X", "Y", "E", "A", "B"), edges);
    assertThat(optimum(new Exact(Goal.DECODING), instance)).isEqualTo(Rates.of(1, 1, 1, 2, 2, 2));
  }

  @Test
  void theFastWayAgreesWithThePlainModel() {
    Stream.concat(networks(40), IntStream.range(0, 10).mapToObj(s -> coverNetwork(16, 35, s)))
        .forEach(
            instance -> {
              for (Goal goal : Goal.values()) {
                Rates plain = optimum(new Exact(goal, true, Double.MAX_VALUE), instance);
                Rates fast = optimum(new Exact(goal), instance);
                assertThat(goal.problem().objective().compare(fast, plain))
                    .as("%s on %s", goal, instance)
                    .isZero();
              }
            });
  }

  @Test
  void aCutShortRunBracketsTheOptimumAndKeepsUpWithMlMaxFlow() {
    List<Solution> cutShort = new ArrayList<>();
    Stream.concat(networks(25), IntStream.range(0, 4).mapToObj(s -> coverNetwork(30, 90, s)))
        .forEach(
            instance -> {
              Rates optimum = optimum(EXACT, instance);
              Rates heuristic = solve(new MlMaxFlow(), instance).rates();
              for (Solution early : earlyStops(instance)) {
                Rates bound = early.bound().orElseThrow().rates();
                assertThat(IntStream.range(0, bound.size()))
                    .as("%s", instance)
                    .allMatch(i -> bound.get(i) >= optimum.get(i));
                assertThat(early.rates().compareFairness(heuristic)).isNotNegative();
                cutShort.add(early);
              }
            });
    assertThat(cutShort).filteredOn(s -> s.status() == Status.FEASIBLE).hasSizeGreaterThan(20);
  }

  private static List<Solution> earlyStops(Instance instance) {
    return List.of(
        Solution.solve(EXACT, instance, Settings.within(Duration.ZERO)),
        Solution.solve(EXACT, instance, Settings.within(Duration.ofMillis(3))),
        solve(new Exact(Goal.FAIR, true, 1e-5), instance),
        solve(new Exact(Goal.FAIR, true, 2e-3), instance),
        solve(new Exact(Goal.FAIR, false, 1e-4), instance));
  }

  @Test
  void underALimitOnWorkNoQuickHeuristicIsAheadAndRunsRepeat() {
    List<Algorithm> quick = new ArrayList<>(List.of(new MlMaxFlow(SearchRule.PROSE), new MinReq()));
    for (Thrift thrift : Thrift.values()) {
      quick.addAll(List.of(new Routing(thrift), new IntraLayer(thrift)));
    }
    int aheadOfMlMaxFlow = 0;
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = new RandomNetworks(40, 20, 3).generate(seed);
      Rates idle = solve(new Exact(Goal.FAIR, false, 0), instance).rates();
      assertThat(quick).allMatch(it -> solve(it, instance).rates().compareFairness(idle) <= 0);
      aheadOfMlMaxFlow +=
          Integer.signum(idle.compareFairness(solve(new MlMaxFlow(), instance).rates()));
      for (Algorithm limited :
          List.of(
              new Exact(Goal.FAIR, false, 0.002), new ExactBaseline(CodeClass.ROUTING, 0.002))) {
        assertThat(solve(limited, instance).code()).isEqualTo(solve(limited, instance).code());
      }
    }
    assertThat(aheadOfMlMaxFlow).isGreaterThan(15);
  }

  @Test
  void saysWhenTheClockStoppedItButNotWhenWorkDid() {
    Instance instance = InstanceJson.read(CASES.resolve("tight-40-20.json"));
    assertThat(Solution.solve(EXACT, instance, Settings.within(Duration.ZERO)).timeLimitReached())
        .isTrue();
    var limited = new Exact(Goal.FAIR, false, 0.001);
    Solution first = solve(limited, instance);
    assertThat(first.status()).isEqualTo(Status.FEASIBLE);
    assertThat(first.timeLimitReached()).isFalse();
    assertThat(solve(limited, instance).code()).isEqualTo(first.code());
  }

  @Test
  void saysHowEachOptimumWasProved() {
    Solution met = solve(EXACT, InstanceJson.read(CASES.resolve("four-receivers.json")));
    assertThat(met.bound().orElseThrow().proof()).isEqualTo(Bound.Proof.BOUND_MET);
    assertThat(met.counters()).containsEntry(Result.SOLVER_WORK, 0L);
    assertThat(solve(EXACT, new RandomNetworks(320, 10, 3.7).generate(1_000_445)).counters())
        .containsEntry(Result.SOLVER_WORK, 0L)
        .containsKey("closedByRouteSearch");
    Solution ruledOut = solve(EXACT, InstanceJson.read(CASES.resolve("tight-12-01.json")));
    assertThat(ruledOut.bound().orElseThrow().proof()).isEqualTo(Bound.Proof.SOLVER);
  }

  @Test
  void declinesAModelThatIsTooLarge() {
    Instance instance = new RandomNetworks(3000, 200, 3.7).generate(1);
    Solution solution = solve(new Exact(Goal.FAIR, true, Double.MAX_VALUE), instance);
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.counters()).containsEntry(Result.MODELS_DECLINED, 1L);
    assertThat(solution.bound().orElseThrow().rates())
        .isEqualTo(new Rates(instance.maxLayers()).sorted());
  }

  @Test
  void namesAndOrderDoNotChangeTheOptimum() {
    Random random = Seeds.random(1);
    networks(40)
        .forEach(
            instance ->
                assertThat(optimum(EXACT, disguised(instance, random)))
                    .as("%s", instance)
                    .isEqualTo(optimum(EXACT, instance)));
  }

  private static Instance disguised(Instance instance, Random random) {
    List<String> names = new ArrayList<>(instance.nodes());
    Collections.shuffle(names, random);
    return renamed(instance, name -> names.get(instance.node(name)), random);
  }

  private static Instance renamed(Instance instance, UnaryOperator<String> rename, Random random) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : instance.edges()) {
      edges.add(new Edge(rename.apply(edge.from()), rename.apply(edge.to()), edge.capacity()));
    }
    Collections.shuffle(edges, random);
    List<String> receivers = new ArrayList<>(instance.receivers().stream().map(rename).toList());
    Collections.shuffle(receivers, random);
    return new Instance("x", rename.apply(instance.source()), receivers, edges, instance.layers());
  }

  @Test
  void theOptimumOfIndependentPartsIsThatOfEach() {
    List<Edge> edges = new ArrayList<>();
    List<String> receivers = new ArrayList<>();
    List<Integer> expected = new ArrayList<>();
    for (String name : List.of("tight-12-01", "tight-20-08", "butterfly", "tight-18-04")) {
      Instance alone = InstanceJson.read(CASES.resolve(name + ".json"));
      Instance part = renamed(alone, node -> node.equals("s") ? node : name + node, new Random(1));
      edges.addAll(part.edges());
      receivers.addAll(part.receivers());
      expected.addAll(optimum(EXACT, alone).values());
    }
    assertThat(optimum(EXACT, new Instance("parts", "s", receivers, edges)))
        .isEqualTo(new Rates(expected).sorted());
  }

  @Test
  void decodingGivesEveryoneTheirMaxFlowOnACoverNetwork() {
    Instance instance = coverNetwork(10, 20, 0);
    Rates maxFlow = new Rates(instance.maxLayers()).sorted();
    assertThat(optimum(new Exact(Goal.DECODING, true, Double.MAX_VALUE), instance))
        .isEqualTo(maxFlow)
        .isNotEqualTo(optimum(EXACT, instance));
  }
}
