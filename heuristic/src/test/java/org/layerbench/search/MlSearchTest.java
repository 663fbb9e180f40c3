package org.layerbench.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.pushback.MinReq;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;

class MlSearchTest {
  private static Instance network(int seed) {
    return seed % 3 == 2
        ? new CyclicNetworks(new IrregularNetworks(20, seed % 4 == 1)).generate(seed)
        : acyclicNetwork(seed);
  }

  private static Instance acyclicNetwork(int seed) {
    return seed % 2 == 0
        ? new RandomNetworks(24, 12, 2.6).generate(seed)
        : new IrregularNetworks(20, seed % 4 == 1).generate(seed);
  }

  private static Solution solve(Algorithm algorithm, Instance instance) {
    return Solution.solve(algorithm, instance, Settings.unlimited());
  }

  @Test
  void theUsualSearchEndsAlikeHoweverItIsPaused() {
    for (int seed = 0; seed < 60; seed++) {
      Network network = Network.of(network(seed));
      List<Code> codes = new ArrayList<>();
      for (long steps : List.of(Long.MAX_VALUE, 37L)) {
        var search = new UsualSearch(network, Objective.FAIRNESS, seed, seed % 5 * 0.002);
        do {
          search.improve(steps, Deadline.never());
        } while (!search.isFinished());
        codes.add(Routes.code(network, search.best()));
      }
      assertThat(codes.get(1)).as("seed %s", seed).isEqualTo(codes.get(0));
    }
  }

  @Test
  void minReqStaysWithinItsRateBounds() {
    for (int seed = 0; seed < 100; seed++) {
      Instance instance = acyclicNetwork(seed);
      Rates rates = solve(new MinReq(), instance).rates();
      Rates heard = MinReq.rateBounds(Network.of(instance));
      for (int receiver = 0; receiver < rates.size(); receiver++) {
        assertThat(heard.get(receiver))
            .isBetween(rates.get(receiver), instance.maxLayers().get(receiver));
      }
    }
  }

  @Test
  void isNeverLessFairThanMlMaxFlowOrMinReqWhateverItsBudget() {
    for (int seed = 0; seed < 150; seed++) {
      Instance instance = network(seed);
      for (Solution searched :
          List.of(
              solve(new MlSearch(0), instance),
              solve(new MlSearch(0.02), instance),
              Solution.solve(new MlSearch(), instance, Settings.within(Duration.ZERO)))) {
        for (Algorithm rival : List.of(new MlMaxFlow(), new MinReq())) {
          assertThat(searched.rates().compareFairness(solve(rival, instance).rates()))
              .as("%s", instance)
              .isNotNegative();
        }
      }
    }
  }

  @Test
  void pastTheDeadlineAWeighedCodeIsNotTrimmed() {
    Network network = Network.of(new RandomNetworks(40, 5, 3.7).generate(1));
    Code everyLink = MinReq.code(network);
    var incumbent = new Incumbent(network, Objective.FAIRNESS);
    incumbent.offer(everyLink);

    assertThat(incumbent.trim(Deadline.after(Duration.ZERO))).isTrue();
    assertThat(incumbent.code()).isEqualTo(everyLink);
    assertThat(incumbent.trim(Deadline.never())).isFalse();
    assertThat(incumbent.code().links()).hasSizeLessThan(everyLink.links().size());
  }

  @Test
  void itsRoutesGiveTheirRatesWhereverItIsStopped() {
    for (int seed = 0; seed < 150; seed++) {
      Network network = Network.of(network(seed));
      var search = new RouteSearch(network, Objective.values()[seed % 5 % 2], seed);
      for (int steps : List.of(1, 3000, 20_000)) {
        search.improve(steps, Deadline.never());
        Route[] routes = search.best();
        Rates rates = rates(network, search);
        for (int i = 0; i < routes.length; i++) {
          assertThat(routes[i].rate())
              .isBetween(Math.min(network.floor(), network.bound(i)), rates.get(i));
        }
      }
    }
  }

  @Test
  void mostlyMeetsTheMaxFlowBoundOnThePapersNetworksAndThenStops() {
    int met = 0;
    for (int seed = 0; seed < 20; seed++) {
      Instance instance = new RandomNetworks(160, 10, 3.7).generate(seed);
      Solution solution = solve(new MlSearch(), instance);
      if (solution.rates().values().equals(instance.maxLayers())) {
        met++;
        assertThat(solution.counters().get(Result.SEARCH_WORK))
            .isLessThan(RouteSearch.usualBudget(Network.of(instance)));
      }
    }
    assertThat(met).isGreaterThanOrEqualTo(18);
  }

  @Test
  void manySmallBudgetsAreKeptAndGiveWhatOneLargeOneGives() {
    Network network = Network.of(new RandomNetworks(160, 80, 3.7).generate(1));
    var paused = new RouteSearch(network, Objective.FAIRNESS, 1);
    paused.improve(0, Deadline.never());
    for (int turn = 0; turn < 100; turn++) {
      long before = paused.work();
      paused.improve(10_000, Deadline.never());
      assertThat(paused.work() - before).isBetween(10_000L, 30_000L);
    }
    var unpaused = new RouteSearch(network, Objective.FAIRNESS, 1);
    unpaused.improve(paused.work() - unpaused.work(), Deadline.never());
    assertThat(unpaused.work()).isEqualTo(paused.work());
    assertThat(unpaused.best()).usingRecursiveComparison().isEqualTo(paused.best());
  }

  @Test
  void raisesAdoptedRoutesThatWereCutOff() {
    for (int seed = 0; seed < 10; seed++) {
      Network network = Network.of(new RandomNetworks(160, 10, 3.7).generate(seed));
      var first = new RouteSearch(network, Objective.FAIRNESS, 1);
      first.improve(RouteSearch.usualBudget(network), Deadline.never());
      int level = network.floor() + 1;
      var second = new RouteSearch(network, Objective.FAIRNESS, 2);
      second.adopt(
          Arrays.stream(first.best())
              .map(route -> route.rate() > level ? route.cutTo(level, level) : route)
              .toArray(Route[]::new));
      second.improve(RouteSearch.usualBudget(network) / 8, Deadline.never());
      assertThat(rates(network, second)).isEqualTo(rates(network, first));
    }
  }

  @Test
  void meetsTheMaxFlowBoundOnALargeNetwork() {
    Instance instance = new RandomNetworks(1000, 100, 3.7).generate(2);
    assertThat(solve(new MlSearch(), instance).rates().values()).isEqualTo(instance.maxLayers());
  }

  @Test
  void meetsTheMaxFlowBoundWithHundredsOfLayersInAFewMillionSteps() {
    for (int seed = 0; seed < 5; seed++) {
      Instance instance = new RandomNetworks(80, 10, 3.7).generate(seed);
      List<Edge> edges =
          instance.edges().stream().map(it -> new Edge(it.from(), it.to(), 100)).toList();
      Network network = Network.of(instance.withNetwork(instance.receivers(), edges));
      var search = new RouteSearch(network, Objective.FAIRNESS, 1);
      search.improve(3_000_000, Deadline.never());
      assertThat(Arrays.stream(search.best()).map(Route::rate)).isEqualTo(network.bounds());
    }
  }

  private static Rates rates(Network network, RouteSearch search) {
    Code code = Routes.code(network, search.best());
    return Checker.rates(network.instance(), code, Decoding.RECEIVERS_ONLY);
  }

  @Test
  void everyLinkOfItsCodeIsNeeded() {
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = acyclicNetwork(seed);
      Solution solution = solve(new MlSearch(0.05), instance);
      for (LinkCode link : solution.code().links()) {
        Code without = without(instance, solution.code(), link.link());
        assertThat(Checker.rates(instance, without, Decoding.RECEIVERS_ONLY))
            .as("link %s of %s", link.link(), instance)
            .isNotEqualTo(solution.rates());
      }
    }
  }

  private static Code without(Instance instance, Code code, long dropped) {
    var wiring = new Wiring(instance, code);
    Set<Long> gone = new HashSet<>(Set.of(dropped));
    List<LinkCode> kept = new ArrayList<>();
    for (int node = 0; node < instance.nodes().size(); node++) {
      for (int position : wiring.leaving(node)) {
        LinkCode link = wiring.link(position);
        List<Long> inputs = link.inputs().stream().filter(input -> !gone.contains(input)).toList();
        if (link.link() == dropped || (inputs.isEmpty() && link.layers().isEmpty())) {
          gone.add(link.link());
        } else {
          kept.add(new LinkCode(link.link(), link.layers(), inputs));
        }
      }
    }
    return new Code(kept);
  }
}
