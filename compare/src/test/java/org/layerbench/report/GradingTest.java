package org.layerbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Run;
import org.layerbench.grade.Summary;
import org.layerbench.grade.Verdict;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;

/** A report's numbers on two made-up instances: one with its optimum proved, and one without. */
class GradingTest {
  private static final String PROTOCOL = "min-req-distributed";
  private static final List<String> ALGORITHMS = List.of(PROTOCOL, "exact");
  private static final Facts FACTS = new Facts("net", 10, 20, Rates.of(5, 5));
  private static final Comparison PROVED =
      comparison(Rates.of(2, 2), Rates.of(4, 4), Rates.of(4, 4));
  private static final Comparison OPEN = comparison(Rates.of(3, 3), Rates.of(3, 3), Rates.of(5, 5));

  private static Comparison comparison(Rates protocol, Rates exact, Rates bound) {
    var proof = new Bound(Objective.FAIRNESS, bound, Bound.Proof.SOLVER);
    return new Comparison(
        FACTS,
        List.of(
            run(PROTOCOL, protocol, Optional.empty(), Map.of(Result.MESSAGES, 70L)),
            run("exact", exact, Optional.of(proof), Map.of())));
  }

  private static Run run(
      String name, Rates rates, Optional<Bound> bound, Map<String, Long> counters) {
    return new Run.Finished(
        name, Decoding.RECEIVERS_ONLY, Status.HEURISTIC, rates, bound, 10, 1, false, counters);
  }

  private static Optional<Figure> figure(Measure measure) {
    var curves = new Curves(measure, "x", AlgorithmList.named(ALGORITHMS));
    List.of(PROVED, OPEN).forEach(each -> curves.add(1, each, Map.of()));
    return curves.figure("name", "", "");
  }

  private static String value(Measure measure, String column) {
    return firstRow(figure(measure).flatMap(Figure::table).orElseThrow(), column);
  }

  private static String firstRow(Table table, String column) {
    return table.rows().get(0).get(table.header().indexOf(column)).toString();
  }

  private static Tally tally(Comparison... comparisons) {
    var tally = new Tally(ALGORITHMS);
    List.of(comparisons).forEach(tally::add);
    return tally;
  }

  @Test
  void anUnprovedInstanceStaysInTheMeanAsABand() {
    assertThat(value(Measure.RATE, "optimum")).isEqualTo("3.500");
    assertThat(value(Measure.RATE, "optimum at most")).isEqualTo("4.500");
    assertThat(value(Measure.OF_OPTIMUM, PROTOCOL)).isEqualTo("55.0");
    assertThat(value(Measure.OF_OPTIMUM, PROTOCOL + " at most")).isEqualTo("75.0");
    assertThat(value(Measure.OPTIMAL, "exact")).isEqualTo("50.0");
    assertThat(figure(Measure.RATE).orElseThrow().svg()).contains("fill-opacity");
  }

  @Test
  void messagesStandBesideTheirBoundAndAMeasureThatNobodyHasIsLeftOut() {
    assertThat(value(Measure.MESSAGES, PROTOCOL)).isEqualTo("70");
    assertThat(value(Measure.MESSAGES, "bound |T||V||E|")).isEqualTo("400");
    assertThat(figure(Measure.SIMULATED_TIME)).isEmpty();
  }

  @Test
  void theRankingCallsOnlyAProvedRunOptimal() {
    assertThat(TableFormat.CSV.write(tally(PROVED, OPEN).ranking()).lines())
        .satisfiesExactly(
            header -> assertThat(header).startsWith("algorithm,mean place,optimal,unproved,"),
            first -> assertThat(first).startsWith("exact,1.25,50.0%,50.0%,80.0%,100.0%,3.500"),
            second -> assertThat(second).startsWith(PROTOCOL + ",1.75,0.0%,50.0%,55.0%,75.0%"));
  }

  @Test
  void aRunAboveTheOptimumIsOptimalInNeitherSummaryNorRankingNorCurve() {
    Run exact = PROVED.runs().get(1);
    List<Comparison> comparisons =
        List.of(
            new Comparison(FACTS, List.of(decodingRun(Rates.of(4, 5)), exact)),
            new Comparison(FACTS, List.of(decodingRun(Rates.of(5, 5)), exact)),
            new Comparison(FACTS, List.of(decodingRun(Rates.of(4, 4)), exact)),
            new Comparison(FACTS, List.of(new Run.Failed(PROTOCOL, "it crashed"), exact)));

    Summary summary = Summary.of(comparisons).get(0);
    assertThat(summary.count(Verdict.OPTIMAL)).isEqualTo(1);
    assertThat(summary.count(Verdict.ABOVE)).isEqualTo(2);
    assertThat(summary.failed()).isEqualTo(1);
    assertThat(summary.meanRate()).isEqualTo(3.375);

    Table ranking = tally(comparisons.toArray(Comparison[]::new)).ranking();
    assertThat(firstRow(ranking, "algorithm")).isEqualTo(PROTOCOL + " *");
    assertThat(firstRow(ranking, "optimal")).isEqualTo("25.0%");
    assertThat(firstRow(ranking, "above")).isEqualTo("50.0%");
    assertThat(firstRow(ranking, "mean rate")).isEqualTo("3.375");

    var curves = new Curves(Measure.OPTIMAL, "x", AlgorithmList.named(ALGORITHMS));
    comparisons.subList(0, 3).forEach(each -> curves.add(1, each, Map.of()));
    Table curve = curves.figure("name", "", "").flatMap(Figure::table).orElseThrow();
    assertThat(firstRow(curve, PROTOCOL)).isEqualTo("33.3");
  }

  private static Run decodingRun(Rates rates) {
    return new Run.Finished(
        PROTOCOL,
        Decoding.INTERIOR,
        Status.HEURISTIC,
        rates,
        Optional.empty(),
        10,
        1,
        false,
        Map.of());
  }

  @Test
  void anInstanceThatLacksAnAlgorithmIsLeftOutAndSaidToBe() {
    Tally tally = tally(PROVED, new Comparison(FACTS, OPEN.runs().subList(0, 1)));
    assertThat(tally.instances()).isEqualTo(1);
    assertThat(tally.remarks()).anyMatch(remark -> remark.contains("left out: 1"));
  }

  @Test
  void aGapOnTheEndOfAClassFallsInIt() {
    Figure gaps = tally(PROVED, OPEN).distributions().get(0);
    assertThat(TableFormat.CSV.write(gaps.table().orElseThrow()))
        .contains(PROTOCOL + ",0,0,0,0,0,1,1\n", "exact,1,0,0,0,0,1,0\n");
  }

  @Test
  void aProfileStepsAtEachRatioToTheBest() {
    Figure profile = tally(PROVED, OPEN).distributions().get(1);
    List<String> rows = TableFormat.CSV.write(profile.table().orElseThrow()).lines().toList();
    assertThat(rows.get(1)).isEqualTo("1,50.0,100.0");
    assertThat(rows).endsWith("1.8,50.0,100.0", "2,100.0,100.0");
  }
}
