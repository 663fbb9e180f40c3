package org.layerbench.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.algorithm.Deadline;
import org.layerbench.batch.Runner;
import org.layerbench.catalog.Catalog;
import org.layerbench.cli.Invocation;
import org.layerbench.code.Rates;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

class HardenTest {
  @TempDir Path folder;

  private static Trials trials() {
    return new Trials(new Runner(Duration.ofMinutes(5), 1), Deadline.never());
  }

  private static Gap gap(String algorithm, String against, Measure measure, int reorderings) {
    Catalog catalog = Catalog.builtIn();
    return new Gap(catalog.find(algorithm), catalog.find(against), measure, reorderings);
  }

  private static Finding search(Hardness hardness, int nodes, int steps, int jobs) {
    Hardener.Outcome outcome =
        new Hardener(hardness, nodes, steps, 3, Optional.empty(), jobs)
            .search(trials(), (f, s) -> {});
    assertThat(outcome.steps()).isEqualTo(steps);
    assertThat(outcome.cutShort()).isFalse();
    return outcome.hardest().orElseThrow();
  }

  @Test
  void beatsRandomSamplingAndRepeatsAtAnyNumberOfJobs() {
    Gap gap = gap("ml-maxflow", "exact", Measure.TOTAL, 0);
    Finding found = search(gap, 10, 3001, 1);
    assertThat(search(gap, 10, 3001, 3).instance()).isEqualTo(found.instance());
    assertThat(found.instance().nodes()).hasSizeLessThanOrEqualTo(10);
    Random random = Seeds.random(1);
    for (int i = 0; i < 3001; i++) {
      assertThat(gap.judge(Hardener.randomNetwork(10, random), found.score(), trials())).isEmpty();
    }
  }

  @Test
  void aGapThatSurvivesReorderingIsNoWiderThanThePlainOne() {
    Gap plain = gap("ml-maxflow", "exact", Measure.TOTAL, 0);
    Gap robust = gap("ml-maxflow", "exact", Measure.TOTAL, 6);
    int accidents = 0;
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = new RandomNetworks(20, 10, 3.7).generate(seed);
      double once = plain.judge(instance, 0, trials()).orElseThrow().score();
      double always = robust.judge(instance, 0, trials()).orElseThrow().score();
      assertThat(always).isLessThanOrEqualTo(once);
      accidents += once > 0 && always == 0 ? 1 : 0;
    }
    assertThat(accidents).isPositive();
    assertThat(search(robust, 9, 1000, 2).score()).isPositive();
  }

  @Test
  void aGapToAnUnprovedOptimumIsNoFinding() {
    Instance instance =
        InstanceJson.read(Invocation.ROOT.resolve("instances/cases/tight-18-04.json"));
    Trials trials = trials();
    assertThat(gap("min-req", "exact:work=0", Measure.TOTAL, 0).judge(instance, 0, trials))
        .isEmpty();
    assertThat(trials.undecided()).isOne();
  }

  @Test
  void theCheapBoundIsNeverBelowTheGap() {
    Random random = Seeds.random(1);
    for (int i = 0; i < 2000; i++) {
      List<Integer> bounds = random.ints(5, 1, 6).boxed().toList();
      var own = new Rates(bounds.stream().map(bound -> random.nextInt(bound + 1)).toList());
      var other = new Rates(bounds.stream().map(bound -> random.nextInt(bound + 1)).toList());
      for (Measure measure : Measure.values()) {
        assertThat(measure.gap(own, other)).isBetween(0.0, measure.maxGap(own, new Rates(bounds)));
      }
      assertThat(Measure.FAIRNESS.gap(own, other) > 0).isEqualTo(own.compareFairness(other) < 0);
    }
  }

  @Test
  void solverWorkCanBeTheGoal() {
    Finding found = search(new SolverWork(Catalog.builtIn().find("exact")), 12, 120, 2);
    assertThat(found.score()).isPositive();
  }

  @Test
  void afterShrinkingNoSingleThingCanGo() {
    Gap gap = gap("ml-maxflow", "exact", Measure.FAIRNESS, 0);
    int shrunk = 0;
    for (int seed = 0; seed < 40; seed++) {
      Instance instance = new IrregularNetworks(16, seed % 2 == 0).generate(seed);
      Finding start = gap.judge(instance, Double.MIN_VALUE, trials()).orElse(null);
      if (start == null) {
        continue;
      }
      shrunk++;
      Instance small = Shrinker.shrink(start, gap, Double.MIN_VALUE, trials()).instance();
      assertThat(gap.judge(small, Double.MIN_VALUE, trials())).isPresent();
      List<Consumer<Edits>> removals = new ArrayList<>();
      small.edges().forEach(edge -> removals.add(edits -> edits.edges.remove(edge)));
      small.nodes().forEach(node -> removals.add(edits -> edits.removeNode(node)));
      small.receivers().forEach(node -> removals.add(edits -> edits.receivers.remove(node)));
      for (Consumer<Edits> removal : removals) {
        var edits = new Edits(small, false);
        removal.accept(edits);
        assertThat(edits.build().flatMap(less -> gap.judge(less, Double.MIN_VALUE, trials())))
            .isEmpty();
      }
    }
    assertThat(shrunk).isGreaterThan(3);
  }

  @Test
  void findingsAreSavedWithTheirSeedAndSolutionsThatVerify() {
    Invocation run =
        Invocation.of(
            "harden",
            "-a",
            "min-cut",
            "--against",
            "ml-maxflow",
            "--goal",
            "fairness",
            "--nodes",
            10,
            "--steps",
            400,
            "--seed",
            77,
            "-o",
            folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    Path worst = folder.resolve("worst.json");
    Instance instance = InstanceJson.read(worst);
    assertThat(instance.note()).contains("--seed 77");
    assertThat(folder.resolve("findings").resolve(instance.name() + ".json"))
        .hasSameTextualContentAs(worst);
    List<Rates> rates = new ArrayList<>();
    for (String algorithm : List.of("min-cut", "ml-maxflow")) {
      Path solution = folder.resolve("worst." + algorithm + ".json");
      assertThat(Invocation.of("verify", worst, solution).err()).isEmpty();
      rates.add(SolutionJson.read(solution, warning -> {}).check(instance).rates());
    }
    assertThat(rates.get(0).compareFairness(rates.get(1))).isNegative();
  }

  @Test
  void anAlgorithmThatKeepsFailingEndsTheSearchWithItsInstance() {
    Invocation run =
        Invocation.of(
            "harden",
            "--command",
            "mine=no-such-program",
            "-a",
            "mine",
            "--nodes",
            8,
            "--steps",
            100_000,
            "-o",
            folder);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("mine failed: it could not be run");
    assertThat(InstanceJson.read(folder.resolve("failure.json")).note())
        .contains("no-such-program");
  }

  @Test
  void thereIsNothingToShrinkWithoutAGap() {
    Invocation run =
        Invocation.of(
            "shrink",
            Invocation.ROOT.resolve("instances/samples/butterfly.json"),
            "-a",
            "ml-maxflow",
            "-o",
            folder.resolve("small.json"));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("nothing to keep");
    assertThat(folder).isEmptyDirectory();
  }
}
