package org.layerbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Run;
import org.layerbench.grade.Runs;
import org.layerbench.grade.Summary;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;

/** Makes one run of random results fail, and holds each figure of its algorithm to the old one. */
class FailureNeverHelpsTest {
  private static final List<String> NAMES = List.of("a", "b", "exact");
  private static final int TRIALS = 150;

  @Test
  void makingAnyRunFailImprovesNoFigureOfItsAlgorithm() {
    var random = new Random(1);
    Set<String> worsened = new TreeSet<>();
    Set<String> all = new TreeSet<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Comparison> before =
          Stream.generate(() -> comparison(random)).limit(1 + random.nextInt(4)).toList();
      int algorithm = random.nextInt(NAMES.size());
      int instance = random.nextInt(before.size());
      List<Run> runs = new ArrayList<>(before.get(instance).runs());
      runs.set(algorithm, new Run.Failed(NAMES.get(algorithm), "it crashed"));
      List<Comparison> after = new ArrayList<>(before);
      after.set(instance, new Comparison(before.get(instance).facts(), runs));

      Map<String, Double> old = merits(before, NAMES.get(algorithm));
      Map<String, Double> now = merits(after, NAMES.get(algorithm));
      assertThat(now.keySet()).isEqualTo(old.keySet());
      for (String figure : old.keySet()) {
        assertThat(now.get(figure))
            .as("trial %s: %s", trial, figure)
            .isLessThanOrEqualTo(old.get(figure) + 1e-9);
        all.add(figure.replaceAll(" @.*", ""));
        if (now.get(figure) < old.get(figure)) {
          worsened.add(figure.replaceAll(" @.*", ""));
        }
      }
    }
    assertThat(worsened).as("every figure feels a failure").isEqualTo(all).hasSizeGreaterThan(20);
  }

  /** Some receivers are cut off, some optima are unproved, and some runs have failed already. */
  private static Comparison comparison(Random random) {
    Rates maxFlow = Rates.of(random.ints(1 + random.nextInt(3), 0, 4).toArray());
    Rates optimum = below(maxFlow, random);
    List<Run> runs =
        new ArrayList<>(
            List.of(
                Runs.heuristic("a", below(optimum, random), random.nextInt(11)),
                Runs.heuristic("b", below(optimum, random), random.nextInt(11)),
                Runs.exact(
                    "exact", optimum, random.nextBoolean() ? optimum : maxFlow, CodeClass.ALL)));
    runs.replaceAll(
        run -> random.nextInt(8) == 0 ? new Run.Failed(run.algorithm(), "no code") : run);
    return new Comparison(new Facts("net", 5 + random.nextInt(2), 10, maxFlow), runs);
  }

  private static Rates below(Rates limit, Random random) {
    return new Rates(
        limit.values().stream().map(rate -> Math.max(0, rate - random.nextInt(2))).toList());
  }

  /** The algorithm's figures as a reader sees them, each signed so that higher is better. */
  private static Map<String, Double> merits(List<Comparison> comparisons, String name) {
    Map<String, Double> merits = new TreeMap<>();
    var tally = new Tally(NAMES);
    comparisons.forEach(tally::add);
    Map<String, String> ranking = rows(tally.ranking(), "algorithm", name).get(0);
    String ofOptimum = ranking.containsKey("of optimum") ? "of optimum" : "of optimum or bound";
    merits.put("of optimum", number(ranking.get(ofOptimum)));
    merits.put(
        "of best code", number(ranking.getOrDefault("of best code", ranking.get(ofOptimum))));
    List.of("optimal", "mean rate", "at max-flow", "of max-flow")
        .forEach(column -> merits.put(column, number(ranking.get(column))));
    List.of("mean place", "links used")
        .forEach(column -> merits.put(column, -number(ranking.get(column))));

    for (String side : List.of("algorithm", "against")) {
      int sign = side.equals("algorithm") ? 1 : -1;
      for (Map<String, String> pair : rows(tally.pairedComparisons(), side, name)) {
        for (String column :
            List.of("fairer", "less fair", "higher rate", "lower rate", "mean difference")) {
          merits.put(
              column + " @" + pair.get("algorithm") + pair.get("against"),
              (column.startsWith("l") ? -sign : sign) * number(pair.get(column)));
        }
      }
    }
    List<Map<String, String>> runs = rows(tally.runs(), "algorithm", name);
    merits.put(
        "worst run",
        runs.stream().mapToDouble(run -> number(run.get("share"))).min().orElseThrow());

    List<Figure> distributions = tally.distributions();
    Map<String, String> gaps =
        rows(distributions.get(0).table().orElseThrow(), "algorithm", name).get(0);
    merits.put("no gap", number(gaps.get("none")));
    merits.put("widest gap", -number(gaps.get("40–100")));
    merits.put(
        "profile",
        number(rows(distributions.get(1).table().orElseThrow(), "factor", "1").get(0).get(name)));

    Summary summary = Summary.of(comparisons).get(NAMES.indexOf(name));
    merits.put("Summary.meanRate", summary.meanRate());
    merits.put("Summary.mean", summary.mean(Grade::shareOfOptimum));
    addCurves(comparisons, name, merits);
    return merits;
  }

  private static void addCurves(
      List<Comparison> comparisons, String name, Map<String, Double> merits) {
    for (Measure measure : Measure.values()) {
      // Like time, a share of the least cost is not defined for a failed run.
      if (!measure.isEffort() && measure != Measure.COST) {
        var curves = new Curves(measure, "x", AlgorithmList.named(NAMES));
        comparisons.forEach(each -> curves.add(each.facts().nodes(), each, Map.of()));
        Table table = curves.figure("", "", "").flatMap(Figure::table).orElseThrow();
        for (List<Cell> row : table.rows()) {
          double value = number(row.get(table.header().indexOf(name)).toString());
          merits.put(
              "curve " + measure + " @" + row.get(0), measure == Measure.LINKS ? -value : value);
        }
      }
    }
  }

  private static List<Map<String, String>> rows(Table table, String column, String value) {
    return table.rows().stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .boxed()
                    .collect(Collectors.toMap(table.header()::get, i -> row.get(i).toString())))
        .filter(row -> row.get(column).equals(value))
        .toList();
  }

  private static double number(String cell) {
    return Double.parseDouble(cell.replace("%", ""));
  }
}
