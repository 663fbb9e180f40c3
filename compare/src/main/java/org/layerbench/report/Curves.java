package org.layerbench.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.chart.Series;
import org.layerbench.chart.SeriesStyle;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.CostGrade;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Optimum;
import org.layerbench.grade.Quantity;
import org.layerbench.grade.Run;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.grade.Score;
import org.layerbench.grade.Verdict;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.listing.Marks;

/**
 * Collects one measure against a parameter: a curve for each algorithm, and the optimum and upper
 * bounds.
 */
public final class Curves {
  private final Measure measure;
  private final String parameter;
  private final AlgorithmList algorithms;
  private final List<Curve> curves = new ArrayList<>();
  private final Map<String, Curve> bounds = new LinkedHashMap<>();
  private final Curve maxFlow;
  private final Curve optimum;
  private final ScopeCounts scopes = new ScopeCounts();
  private final Map<Double, ScopeCounts> scopesByX = new TreeMap<>();

  /** The curves of the algorithms that prove the optimum which is drawn. */
  private final BitSet ofExact = new BitSet();

  private boolean optimumSought;
  private final Set<String> ignoredCost = new LinkedHashSet<>();
  private boolean anyUnbounded;
  private boolean anyFailed;
  private boolean anyReused;

  /** {@code parameter} titles the x axis, unless the measure has its own. */
  public Curves(Measure measure, String parameter, AlgorithmList algorithms) {
    this.measure = measure;
    this.parameter = measure == Measure.RATE_BY_MAX_FLOW ? "Max-flow of the receiver" : parameter;
    this.algorithms = algorithms;
    maxFlow = new Curve("max-flow", SeriesStyle.UPPER_BOUND, measure);
    optimum = new Curve("optimum", SeriesStyle.OPTIMUM, measure);
    algorithms
        .shown()
        .forEach(name -> curves.add(new Curve(name, SeriesStyle.of(curves.size()), measure)));
  }

  /**
   * Adds an instance at which the parameter is x.
   *
   * @param coded by algorithm, the rates after the coding stage; empty where there is none
   */
  public void add(double x, Comparison comparison, Map<String, Rates> coded) {
    for (Score score : comparison.scores()) {
      add(x, score, coded.getOrDefault(score.algorithm(), score.rates()));
      optimumSought |= score.grade().flatMap(grade -> grade.run().bound()).isPresent();
      anyReused |= score.grade().filter(grade -> grade.run().isReused()).isPresent();
      anyFailed |= score.failed();
    }
    for (CodeClass among : limits(comparison)) {
      scopes.add(among);
      scopesByX.computeIfAbsent(x, unused -> new ScopeCounts()).add(among);
    }
    Rates maxLayers = comparison.facts().maxLayers();
    if (measure == Measure.RATE) {
      Optimum fairest = comparison.fairest();
      maxFlow.add(x, mean(maxLayers));
      optimum.add(x, mean(fairest.best()), mean(fairest.bound()), 1);
    } else if (measure == Measure.RATE_BY_MAX_FLOW) {
      addByMaxFlow(maxFlow, maxLayers, maxLayers);
    }
  }

  /** The classes of codes to which the optima behind this measure are limited. */
  private List<CodeClass> limits(Comparison comparison) {
    if (measure.isOfLinks()) {
      return comparison.scores().stream()
          .flatMap(score -> score.cost().stream())
          .filter(cost -> measure == Measure.COST || (cost.searched() && !bounds.isEmpty()))
          .map(cost -> cost.bound().among())
          .filter(CodeClass::isLimited)
          .distinct()
          .toList();
    }
    Stream<Optimum> optima =
        switch (measure) {
          case RATE -> Stream.of(comparison.fairest());
          case OPTIMAL -> comparison.grades().stream().map(Grade::fairest);
          case OF_OPTIMUM -> comparison.grades().stream().map(Grade::largest);
          default -> Stream.empty();
        };
    return optima.map(Optimum::among).filter(CodeClass::isLimited).distinct().toList();
  }

  private void add(double x, Score score, Rates rates) {
    int algorithm = algorithms.names().indexOf(score.algorithm());
    Curve curve = curves.get(algorithm);
    Rates maxLayers = score.facts().maxLayers();
    if (score
        .grade()
        .flatMap(grade -> grade.run().seeks())
        .equals(Optional.of(OptimumKind.ACROSS_LAYERS))) {
      ofExact.set(algorithm);
    }
    switch (measure) {
      case RATE -> curve.add(x, mean(rates));
      case RATE_BY_MAX_FLOW -> addByMaxFlow(curve, maxLayers, rates);
      case AT_MAX_FLOW ->
          curve.add(
              x,
              rates.equals(score.rates())
                  ? percent(score, Quantity.SHARE_AT_MAX_FLOW)
                  : 100.0 * equalCount(rates, maxLayers) / maxLayers.size());
      case LINKS -> {
        curve.add(x, percent(score, Quantity.SHARE_OF_LINKS));
        addFewestLinks(algorithm, x, score);
      }
      case COST -> score.cost().ifPresent(cost -> addCost(curve, x, cost));
      case OF_OPTIMUM ->
          curve.add(
              x,
              percent(score, Quantity.SHARE_OF_OPTIMUM),
              percent(score, Quantity.SHARE_OF_BEST_CODE),
              1);
      case OPTIMAL -> curve.add(x, score.has(Verdict.OPTIMAL) ? 100 : 0);
      case SECONDS -> score.value(Quantity.SECONDS).ifPresent(seconds -> curve.add(x, seconds));
      case SIMULATED_TIME -> addCounter(curve, x, score, Result.SIMULATED_TIME);
      case MESSAGES -> {
        addCounter(curve, x, score, Result.MESSAGES);
        score
            .grade()
            .flatMap(grade -> SignallingBound.of(score.algorithm(), score.facts()))
            .ifPresent(bound -> dashedCurve(algorithm, bound.formula()).add(x, bound.messages()));
      }
    }
  }

  /** With costs, the cheapest code need not have the fewest links. */
  private void addFewestLinks(int algorithm, double x, Score score) {
    Run.Finished run = score.grade().map(Grade::run).orElse(null);
    if (run != null && run.ignoredCost()) {
      ignoredCost.add(algorithms.shown().get(algorithm));
    }
    CostGrade cost = score.cost().filter(CostGrade::searched).orElse(null);
    if (run != null && cost != null && run.codeCost().weighted().isEmpty()) {
      double percent = 100.0 / Math.max(1, score.facts().links());
      dashedCurve(algorithm, "least for " + algorithms.shown().get(algorithm))
          .add(x, percent * cost.bound().cost(), percent * cost.least(), 1);
    }
  }

  private void addCost(Curve curve, double x, CostGrade cost) {
    if (cost.cost() == 0) {
      curve.add(x, 100);
    } else if (cost.bound().cost() > 0) {
      curve.add(
          x, 100.0 * cost.cost() / cost.least(), 100.0 * cost.cost() / cost.bound().cost(), 1);
    } else {
      anyUnbounded = true;
    }
  }

  private static double percent(Score score, Quantity share) {
    return 100 * score.value(share).orElseThrow();
  }

  /** Variants of one protocol share a curve, which the first of them colours. */
  private Curve dashedCurve(int algorithm, String title) {
    return bounds.computeIfAbsent(
        title, name -> Curve.withoutIntervals(name, SeriesStyle.of(algorithm).dashed(), measure));
  }

  private static void addCounter(Curve curve, double x, Score score, String counter) {
    score
        .grade()
        .map(grade -> grade.run().counters().get(counter))
        .ifPresent(value -> curve.add(x, value.doubleValue()));
  }

  private static void addByMaxFlow(Curve curve, Rates maxLayers, Rates rates) {
    Map<Integer, int[]> sumAndCount = new TreeMap<>();
    for (int i = 0; i < rates.size(); i++) {
      int[] group = sumAndCount.computeIfAbsent(maxLayers.get(i), unused -> new int[2]);
      group[0] += rates.get(i);
      group[1]++;
    }
    sumAndCount.forEach((bound, group) -> curve.add(bound, group[0], group[0], group[1]));
  }

  private static long equalCount(Rates rates, Rates maxLayers) {
    return IntStream.range(0, rates.size()).filter(i -> rates.get(i) == maxLayers.get(i)).count();
  }

  private static double mean(Rates rates) {
    return (double) rates.total() / Math.max(1, rates.size());
  }

  /**
   * The chart with its table, unless no run had this measure.
   *
   * @param setting what the instances have in common, for the caption; may be empty
   */
  public Optional<Figure> figure(String name, String label, String setting) {
    if (curves.stream().allMatch(curve -> curve.xs().isEmpty())) {
      return Optional.empty();
    }
    List<Curve> shown = new ArrayList<>(List.of(maxFlow));
    if (optimumSought) {
      shown.add(optimum);
    }
    shown.addAll(curves);
    shown.addAll(bounds.values());
    shown.removeIf(curve -> curve.xs().isEmpty());
    var plot = new CurvePlot(measure, parameter, shown, series(shown), scopesByX);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        measure.caption()
            + (setting.isEmpty() ? "" : " (" + setting + ")")
            + "."
            + scopes.sentence(measure.isOfLinks() ? "A least cost or its bound" : "The optimum"));
    if (shown.stream().anyMatch(Curve::hasBand)) {
      sentences.add(bandMeaning());
    }
    sentences.addAll(Marks.notesOnLinks(List.copyOf(ignoredCost)));
    if (anyUnbounded) {
      sentences.add("Runs with a bound of 0 on the least cost are left out.");
    }
    if (!bounds.isEmpty()) {
      sentences.add(
          measure == Measure.LINKS
              ? "Dashed, in each algorithm's colour: the fewest links that its rates need."
              : "Dashed, in each protocol's colour: its bound from section V-D of the paper with constants of 1, k being the largest max-flow.");
    }
    if (measure.isShareOfInstances()) {
      sentences.add("The error bars are Wilson's 95% intervals.");
    }
    if (plot.hasArrow()) {
      sentences.add("An arrow marks an interval that reaches 0.");
    }
    if (anyFailed) {
      sentences.add(measure == Measure.COST ? "Failed runs are left out." : Score.FAILURE_RULE);
    }
    if (measure == Measure.SECONDS) {
      sentences.addAll(algorithms.timeNotes(anyReused));
    }
    String caption = String.join(" ", sentences);
    return Optional.of(
        new Figure(
            name,
            label,
            caption,
            plot.svg(caption),
            Optional.of(plot.table()),
            measure.axis()
                + (measure.isShareOfInstances()
                    ? ", with the ends of Wilson's 95% interval"
                    : "")));
  }

  /** Where the means of {@code exact} are those of the optimum, the two are drawn as one. */
  private List<Series> series(List<Curve> shown) {
    List<Curve> same =
        ofExact.stream()
            .mapToObj(curves::get)
            .filter(curve -> shown.contains(optimum) && curve.hasMeansOf(optimum))
            .toList();
    List<Series> series = new ArrayList<>();
    for (Curve curve : shown) {
      if (curve.equals(optimum) && !same.isEmpty()) {
        String names =
            same.stream().map(each -> each.series().name()).collect(Collectors.joining(", "));
        String name =
            names.toLowerCase(Locale.ROOT).contains("optim") ? names : "optimum (" + names + ")";
        series.add(new Series(name, same.get(0).series().style(), optimum.series().points()));
      } else if (!same.contains(curve)) {
        series.add(curve.series());
      }
    }
    return series;
  }

  private String bandMeaning() {
    return switch (measure) {
      case OF_OPTIMUM ->
          "Where the optimum is unproved, a line uses its bound, and the band reaches to the share of the best code.";
      case COST ->
          "Where the least cost is unproved, a line uses the cheapest code found, and the band reaches to the share of the bound.";
      case LINKS ->
          "Where the fewest links are unproved, a band runs from the bound to the best code.";
      default -> "Where the optimum is unproved, its band runs from the best code to the bound.";
    };
  }
}
