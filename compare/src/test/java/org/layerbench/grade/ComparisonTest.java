package org.layerbench.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.json.SolutionJson;
import org.layerbench.listing.Listing;
import org.layerbench.listing.SolutionText;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

/** In both networks, x can cancel a symbol of layer 3 that the receivers below d need. */
class ComparisonTest {
  private static final String CORE = "s-a s-b s-e a-x a-c b-c c-d d-x b-t b-p d-p e-p b-u e-u ";

  private static Instance instance(String moreEdges, String receivers) {
    List<Edge> edges =
        Arrays.stream((CORE + moreEdges).split(" "))
            .map(pair -> new Edge(pair.split("-")[0], pair.split("-")[1]))
            .toList();
    return new Instance("cancel", "s", List.of(receivers.split(" ")), edges);
  }

  /** Every node mixes all its inputs, but x, which sends layer 1 afresh. */
  private static Solution cancelling(Instance instance, Decoding decoding) {
    List<LinkCode> links =
        new ArrayList<>(
            List.of(LinkCode.fresh(0, 1, 3), LinkCode.fresh(1, 1, 1), LinkCode.fresh(2, 1, 2)));
    for (int link = links.size(); link < instance.linkCount(); link++) {
      String tail = instance.edges().get(link).from();
      List<Long> inputs =
          LongStream.range(0, link)
              .filter(i -> instance.edges().get((int) i).to().equals(tail))
              .boxed()
              .toList();
      links.add(tail.equals("x") ? LinkCode.fresh(link, 1, 1) : LinkCode.mix(link, inputs));
    }
    return Solution.check(instance, "cancelling", decoding, new Code(links));
  }

  private static Solution solveAmongPaths(String algorithm, Instance instance) {
    Solution solution =
        Solution.solve(Catalog.builtIn().find(algorithm), instance, Settings.unlimited());
    assertThat(SolutionText.write(solution)).contains("optimal", "among codes made of paths");
    assertThat(SolutionJson.text(solution)).contains("\"among\": \"paths\"");
    assertThat(SolutionJson.parse(SolutionJson.text(solution), "file").code())
        .isEqualTo(solution.code());
    assertThat(Listing.optima(compare(solution)))
        .anyMatch(line -> line.contains("(proved among codes made of paths)"));
    return solution;
  }

  private static Comparison compare(Solution... solutions) {
    return new Comparison(
        Facts.of(solutions[0].instance()), Arrays.stream(solutions).map(Run.Finished::of).toList());
  }

  @Test
  void aCodeThatBeatsTheLargestTotalOfPathsDoesAwayWithThatBound() {
    Instance instance = instance("b-q d-q e-q b-v e-v", "x t p q u v");
    Solution paths = solveAmongPaths("exact-sum", instance);
    Optimum largest =
        compare(paths, cancelling(instance, Decoding.RECEIVERS_ONLY)).largest().orElseThrow();
    assertThat(paths.rates().total()).isEqualTo(11);
    assertThat(largest.best().total()).isEqualTo(12);
    assertThat(largest.proved()).isFalse();
  }

  @Test
  void aCodeThatBeatsTheDecodingOptimumOfPathsLeavesItShort() {
    Instance instance = instance("x-w", "w t p u");
    Comparison comparison =
        compare(
            solveAmongPaths("exact-decoding", instance), cancelling(instance, Decoding.INTERIOR));
    assertThat(comparison.withDecoding().orElseThrow().bound()).isEqualTo(Rates.of(1, 1, 2, 3));
    assertThat(comparison.grades())
        .map(Grade::verdict)
        .containsExactly(Verdict.SHORT, Verdict.OPTIMAL);
    assertThat(comparison.problems()).isEmpty();
  }
}
