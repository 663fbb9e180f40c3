package org.layerbench.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/** Released members that the product itself does not call. */
class ReleasedQueriesTest {
  private static Instance read(String name) {
    return InstanceJson.read(Path.of(System.getProperty("layerbench.root"), "instances", name));
  }

  private static Solution solve(String algorithm, Instance instance) {
    return Solution.solve(Catalog.builtIn().find(algorithm), instance, Settings.unlimited());
  }

  /** The grade of the first algorithm. */
  private static Grade grade(String name, String... algorithms) {
    Instance instance = read(name);
    List<Run.Finished> runs =
        Stream.of(algorithms).map(it -> Run.Finished.of(solve(it, instance))).toList();
    return new Comparison(Facts.of(instance), runs).grades().get(0);
  }

  @Test
  void aRunReachesTheOptimumIfItIsOptimalOrAbove() {
    List<Grade> grades =
        List.of(
            grade("hard/ml-maxflow-not-optimal.json", "ml-search", "exact"),
            grade("hard/decoding-raises-the-optimum.json", "min-cut", "exact"),
            grade("hard/ml-maxflow-not-optimal.json", "ml-maxflow", "exact"),
            grade("hard/decoding-raises-the-optimum.json", "ml-search"));
    assertThat(grades)
        .map(Grade::verdict)
        .containsExactly(Verdict.OPTIMAL, Verdict.ABOVE, Verdict.SHORT, Verdict.UNPROVED);
    assertThat(grades).map(Grade::reachesOptimum).containsExactly(true, true, false, false);
  }

  @Test
  void aBoundIsAmongPathsOnlyIfItCoversNoWiderClass() {
    Instance large =
        read("cases/more/slow-proof-3.json").withLayers(Layers.withRates(List.of(1, 1, 1, 1, 2)));
    assertThat(solve("exact", large).boundIsAmongPaths()).isTrue();
    assertThat(solve("min-req", large).boundIsAmongPaths()).isFalse();
    assertThat(solve("exact", read("cases/more/repeated-symbol.json")).boundIsAmongPaths())
        .isFalse();
  }
}
