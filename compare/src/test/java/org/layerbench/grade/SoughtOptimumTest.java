package org.layerbench.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Status;
import org.layerbench.batch.Batch;
import org.layerbench.batch.Runner;
import org.layerbench.catalog.Catalog;
import org.layerbench.cli.Invocation;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;

/** On the butterfly, routing reaches 1 2 and any coding 2 2. */
class SoughtOptimumTest {
  private static final Instance BUTTERFLY =
      InstanceJson.read(Invocation.ROOT.resolve("instances/samples/butterfly.json"));
  private static final Catalog CATALOG = Catalog.builtIn();

  private record Renamed(String name, Algorithm own) implements Algorithm {
    @Override
    public Result solve(Instance instance, Settings settings) {
      return own.solve(instance, settings);
    }

    @Override
    public boolean provesBounds() {
      return own.provesBounds();
    }

    @Override
    public Optional<OptimumKind> seeks() {
      return own.seeks();
    }
  }

  private static Comparison compare(Algorithm... algorithms) {
    return new Batch(List.of(algorithms), new Runner(Duration.ofSeconds(60), 1), 1)
        .compare(BUTTERFLY);
  }

  @Test
  void theYardstickFollowsTheAlgorithmAndNotItsName() {
    Comparison comparison =
        compare(
            new Renamed("best-trees", CATALOG.find("exact-routing")),
            new Renamed("trees", CATALOG.find("routing-search")),
            new Renamed("routing", CATALOG.find("ml-maxflow")));
    assertThat(comparison.grades())
        .map(grade -> grade.verdict() + " " + grade.fairest().bound())
        .containsExactly("optimal 1 2", "optimal 1 2", "optimal 2 2");
  }

  @Test
  void theOptimumOfTheAcyclicPartIsKnownUnderAnyName() {
    var gains =
        CodingGains.of(List.of(compare(new Renamed("part", CATALOG.find("exact-acyclic")))));
    assertThat(gains.gains())
        .map(CodingGains.Gain::against)
        .containsExactly(OptimumKind.ACYCLIC_PART);
  }

  private static Run.Finished proof(String name, CodeClass among, boolean certified) {
    var bound = new Bound(Objective.FAIRNESS, Rates.of(3), Bound.Proof.SOLVER, among);
    return new Run.Finished(
        name,
        Decoding.RECEIVERS_ONLY,
        Status.OPTIMAL,
        Rates.of(3),
        Optional.of(bound),
        1,
        0,
        false,
        Map.of(),
        certified,
        false);
  }

  @ParameterizedTest
  @CsvSource({
    "PATHS, PATHS, true",
    "GENERIC, PATHS, false",
    "ALL, PATHS, false",
    "PATHS, ALL, true"
  })
  void anOptimumIsCertifiedOnlyIfTheCertificateCoversItsScope(
      CodeClass solver, CodeClass certificate, boolean certified) {
    List<Run> runs =
        List.of(proof("exact", solver, false), proof("exact-routing", certificate, true));
    assertThat(new Comparison(new Facts("one", 2, 9, Rates.of(9)), runs).fairest().certified())
        .isEqualTo(certified);
  }
}
