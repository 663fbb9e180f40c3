package org.layerbench.report;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.layerbench.chart.Series;
import org.layerbench.chart.SeriesStyle;
import org.layerbench.table.Cell;

/** The means of one series at each x. Where an optimum is unproved, a value is a range. */
final class Curve {
  private record Means(Mean low, Mean high) {}

  private final String name;
  private final SeriesStyle style;
  private final Measure measure;
  private final boolean intervals;
  private final NavigableMap<Double, Means> means = new TreeMap<>();
  private double largest;

  Curve(String name, SeriesStyle style, Measure measure) {
    this(name, style, measure, true);
  }

  /** A curve of values from a formula, whose spread is of no interest. */
  static Curve withoutIntervals(String name, SeriesStyle style, Measure measure) {
    return new Curve(name, style, measure, false);
  }

  private Curve(String name, SeriesStyle style, Measure measure, boolean intervals) {
    this.measure = measure;
    this.intervals = intervals;
    this.name = name;
    this.style = style;
  }

  void add(double x, double value) {
    add(x, value, value, 1);
  }

  /** Adds one instance's {@code count} values, whose sum lies between the two ends. */
  void add(double x, double oneEnd, double otherEnd, int count) {
    Means at = means.computeIfAbsent(x, unused -> new Means(new Mean(), new Mean()));
    at.low.add(Math.min(oneEnd, otherEnd), count);
    at.high.add(Math.max(oneEnd, otherEnd), count);
    largest = Math.max(largest, Math.max(oneEnd, otherEnd) / count);
  }

  Set<Double> xs() {
    return means.keySet();
  }

  long instances(double x) {
    Means at = means.get(x);
    return at == null ? 0 : at.low.instances();
  }

  boolean hasBand() {
    return means.values().stream().anyMatch(at -> at.low.value() != at.high.value());
  }

  /** Whether the two lines coincide, whatever their bands. */
  boolean hasMeansOf(Curve other) {
    return xs().equals(other.xs())
        && means.entrySet().stream()
            .allMatch(
                at ->
                    Math.abs(
                            at.getValue().low.value()
                                - Objects.requireNonNull(other.means.get(at.getKey())).low.value())
                        < 1e-9);
  }

  Series series() {
    return new Series(
        name,
        style,
        means.entrySet().stream().map(entry -> point(entry.getKey(), entry.getValue())).toList());
  }

  private Series.DataPoint point(double x, Means at) {
    Interval interval = interval(at.low);
    return new Series.DataPoint(
        x, at.low.value(), interval.low(), interval.high(), at.high.value());
  }

  /** It keeps to the values that are possible. */
  private Interval interval(Mean mean) {
    if (measure.isShareOfInstances()) {
      return Interval.wilson(mean.value(), mean.instances());
    }
    // A total can pass that of the fair optimum, but mostly no run shows that it does.
    boolean endsAtAll = measure.isPercentage() && largest <= 100;
    return Interval.around(mean.value(), intervals ? mean.margin() : 0)
        .within(measure == Measure.COST ? 100 : 0, endsAtAll ? 100 : Double.POSITIVE_INFINITY);
  }

  /** Wilson's interval is not symmetric, so a table gives its ends in place of a margin. */
  List<String> headerOfEnds() {
    return measure.isShareOfInstances() ? List.of(name + " from", name + " to") : List.of();
  }

  List<Cell> ends(double x, int places) {
    Means at = means.get(x);
    if (at == null || headerOfEnds().isEmpty()) {
      return Collections.nCopies(headerOfEnds().size(), Cell.EMPTY);
    }
    Interval interval = interval(at.low);
    return List.of(Cell.decimal(interval.low(), places), Cell.decimal(interval.high(), places));
  }

  List<String> header() {
    return List.of(name, name + " ±", name + " at most").subList(0, columns());
  }

  List<Cell> cells(double x, int places) {
    Means at = means.get(x);
    List<Cell> cells =
        at == null
            ? List.of(Cell.EMPTY, Cell.EMPTY, Cell.EMPTY)
            : List.of(
                Cell.decimal(at.low.value(), places),
                at.low.instances() < 2 || measure.isShareOfInstances()
                    ? Cell.EMPTY
                    : Cell.decimal(at.low.margin(), places),
                Cell.decimal(at.high.value(), places));
    return cells.subList(0, columns());
  }

  private int columns() {
    return hasBand() ? 3 : intervals ? 2 : 1;
  }
}
