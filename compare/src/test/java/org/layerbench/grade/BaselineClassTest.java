package org.layerbench.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;

/** Made-up runs for one receiver, whose max-flow is 9. */
class BaselineClassTest {
  private static Run.Finished run(String name, int rate, Status status, Optional<Bound> bound) {
    return new Run.Finished(
        name, Decoding.RECEIVERS_ONLY, status, Rates.of(rate), bound, 1, 0, false, Map.of());
  }

  private static Run.Finished heuristic(String name, int rate) {
    return run(name, rate, Status.HEURISTIC, Optional.empty());
  }

  private static Run.Finished exact(String name, int rate, int bound, CodeClass among) {
    return run(
        name,
        rate,
        rate == bound ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(new Bound(Objective.FAIRNESS, Rates.of(bound), Bound.Proof.SOLVER, among)));
  }

  private static Comparison compare(Run... runs) {
    return new Comparison(new Facts("one", 2, 9, Rates.of(9)), List.of(runs));
  }

  private static List<String> grades(Run... runs) {
    return compare(runs).grades().stream()
        .map(grade -> grade.verdict() + " " + grade.fairest().bound() + " " + grade.among())
        .toList();
  }

  @Test
  void aBaselinesBoundNeverLowersTheTrueOptimum() {
    assertThat(
            grades(
                exact("exact-routing", 3, 3, CodeClass.ROUTING),
                heuristic("routing:spare=all", 2),
                heuristic("intra-layer", 3),
                heuristic("min-req", 3)))
        .containsExactly(
            "optimal 3 routing", "short 3 routing", "unproved 9 all", "unproved 9 all");
  }

  @Test
  void aCodedRunDoesNotProveAnOpenRoutingOptimum() {
    assertThat(
            grades(
                exact("exact-routing", 3, 9, CodeClass.ALL), exact("exact", 5, 5, CodeClass.ALL)))
        .containsExactly("unproved 5 routing", "optimal 5 all");
  }

  @Test
  void aRoutingIsAnIntraLayerCodeButNotTheReverse() {
    assertThat(
            grades(
                exact("exact-routing", 4, 9, CodeClass.ALL),
                exact("exact-intra-layer", 3, 4, CodeClass.INTRA_LAYER)))
        .containsExactly("optimal 4 routing", "short 4 intra-layer");
  }

  @Test
  void onlyACodeOfTheClassIsADefectWhenItBeatsTheBound() {
    Comparison comparison =
        compare(
            exact("exact-routing", 3, 3, CodeClass.ROUTING),
            heuristic("routing", 4),
            heuristic("intra-layer", 4));
    assertThat(comparison.problems())
        .singleElement()
        .asString()
        .contains("defect: routing has rates 4, which beat the proved bound 3.");
  }

  @Test
  void aGainCountsOnlyWhereBothOptimaAreProved() {
    Run routing = exact("exact-routing", 3, 3, CodeClass.ROUTING);
    List<Comparison> comparisons =
        List.of(
            compare(new Run.Failed("exact-routing", "no memory"), heuristic("min-req", 9)),
            compare(routing, exact("exact", 5, 5, CodeClass.GENERIC)),
            compare(routing, exact("exact", 3, 3, CodeClass.ALL)),
            compare(routing, exact("exact", 7, 8, CodeClass.ALL)));
    List<CodingGains.Gain> gains = CodingGains.of(comparisons).gains();
    assertThat(gains)
        .map(g -> List.of(g.proved(), g.unproved(), g.fairer(), g.total(), g.totalAgainst()))
        .containsExactly(List.of(3L, 1L, 0L, 9L, 9L), List.of(2L, 2L, 1L, 8L, 6L));
    assertThat(gains).map(gain -> gain.scopes().toString()).containsExactly("", "generic (1)");
  }
}
