package org.layerbench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Result;
import org.layerbench.chart.SeriesStyle;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Grade;
import org.layerbench.grade.GradeStatistics.Quantity;
import org.layerbench.grade.Optimum;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.grade.Verdict;

/**
 * Collects one measure against a parameter: a curve for each algorithm, and the optimum and upper
 * bounds.
 */
public final class Curves {
  private final Measure measure;
  private final String parameter;
  private final List<String> algorithms;
  private final List<Curve> curves = new ArrayList<>();
  private final Map<String, Curve> bounds = new LinkedHashMap<>();
  private final Curve maxFlow = new Curve("max-flow", SeriesStyle.UPPER_BOUND);
  private final Curve optimum = new Curve("optimum", SeriesStyle.OPTIMUM);
  private final ScopeCounts scopes = new ScopeCounts();
  private final Map<Double, ScopeCounts> scopesByX = new TreeMap<>();
  private boolean optimumSought;

  /** {@code parameter} titles the x axis, unless the measure has its own. */
  public Curves(Measure measure, String parameter, List<String> algorithms) {
    this.measure = measure;
    this.parameter = measure == Measure.RATE_BY_MAX_FLOW ? "Max-flow of the receiver" : parameter;
    this.algorithms = List.copyOf(algorithms);
    algorithms.forEach(name -> curves.add(new Curve(name, SeriesStyle.of(curves.size()))));
  }

  /**
   * Adds an instance at which the parameter is x.
   *
   * @param coded by algorithm, the rates after the coding stage; empty where there is none
   */
  public void add(double x, Comparison comparison, Map<String, Rates> coded) {
    List<Grade> grades = comparison.grades();
    for (Grade grade : grades) {
      add(x, grade, coded.getOrDefault(grade.run().algorithm(), grade.run().rates()));
      optimumSought |= grade.run().bound().isPresent();
    }
    for (CodeClass among : limits(comparison)) {
      scopes.add(among);
      scopesByX.computeIfAbsent(x, unused -> new ScopeCounts()).add(among);
    }
    Rates maxLayers = comparison.facts().maxLayers();
    if (measure == Measure.RATE && !grades.isEmpty()) {
      Optimum fairest = comparison.fairest();
      maxFlow.add(x, mean(maxLayers));
      optimum.add(x, mean(fairest.best()), mean(fairest.bound()), 1);
    } else if (measure == Measure.RATE_BY_MAX_FLOW) {
      addByMaxFlow(maxFlow, maxLayers, maxLayers);
    }
  }

  /** The classes of codes to which the optima behind this measure are limited. */
  private List<CodeClass> limits(Comparison comparison) {
    Stream<Optimum> optima =
        switch (measure) {
          case RATE -> Stream.of(comparison.fairest());
          case OPTIMAL -> comparison.grades().stream().map(Grade::fairest);
          case OF_OPTIMUM -> comparison.grades().stream().map(Grade::largest);
          default -> Stream.empty();
        };
    return optima.map(Optimum::among).filter(CodeClass::isLimited).distinct().toList();
  }

  private void add(double x, Grade grade, Rates rates) {
    int algorithm = algorithms.indexOf(grade.run().algorithm());
    Curve curve = curves.get(algorithm);
    Rates maxLayers = grade.facts().maxLayers();
    switch (measure) {
      case RATE -> curve.add(x, mean(rates));
      case RATE_BY_MAX_FLOW -> addByMaxFlow(curve, maxLayers, rates);
      case AT_MAX_FLOW -> curve.add(x, 100.0 * equalCount(rates, maxLayers) / maxLayers.size());
      case LINKS -> curve.add(x, 100 * grade.shareOfLinks());
      case OF_OPTIMUM ->
          curve.add(
              x, 100 * grade.shareOfOptimum(), 100 * Quantity.SHARE_OF_BEST_CODE.of(grade), 1);
      case OPTIMAL -> curve.add(x, grade.verdict() == Verdict.OPTIMAL ? 100 : 0);
      case SECONDS -> curve.add(x, grade.run().seconds());
      case SIMULATED_TIME -> addCounter(curve, x, grade, Result.SIMULATED_TIME);
      case MESSAGES -> {
        addCounter(curve, x, grade, Result.MESSAGES);
        SignallingBound.of(grade.run().algorithm(), grade.facts())
            .ifPresent(bound -> boundCurve(algorithm, bound).add(x, bound.messages()));
      }
    }
  }

  /** Variants of one protocol share a curve, which the first of them colours. */
  private Curve boundCurve(int algorithm, SignallingBound bound) {
    return bounds.computeIfAbsent(
        bound.formula(), name -> Curve.withoutIntervals(name, SeriesStyle.of(algorithm).dashed()));
  }

  private static void addCounter(Curve curve, double x, Grade grade, String counter) {
    Long value = grade.run().counters().get(counter);
    if (value != null) {
      curve.add(x, value.doubleValue());
    }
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
    return (double) rates.total() / rates.size();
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
    String caption =
        measure.caption()
            + (setting.isEmpty() ? "" : " (" + setting + ")")
            + "."
            + (shown.stream().anyMatch(Curve::hasBand) ? " " + bandMeaning() : "")
            + scopes.sentence("The optimum")
            + (bounds.isEmpty()
                ? ""
                : " Dashed, in each protocol's colour: its bound from section V-D of the paper"
                    + " with constants of 1, k being the largest max-flow.");
    var plot = new CurvePlot(measure, parameter, shown, scopesByX);
    return Optional.of(
        new Figure(name, label, caption, plot.svg(caption), Optional.of(plot.table())));
  }

  private String bandMeaning() {
    return measure == Measure.OF_OPTIMUM
        ? "Where the optimum is unproved, a line uses its bound, and the band reaches to the share of the best code."
        : "Where the optimum is unproved, its band runs from the best code to the bound.";
  }
}
