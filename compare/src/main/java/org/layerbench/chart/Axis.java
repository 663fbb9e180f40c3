package org.layerbench.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A titled scale from {@code low} to {@code high}, with its ticks. */
public record Axis(String title, double low, double high, boolean logarithmic, List<Tick> ticks) {
  /** A labelled value. */
  public record Tick(double value, String label) {}

  private static final int WANTED_TICKS = 7;
  private static final int MAX_VALUE_TICKS = 16;
  private static final double PADDING = 0.07;

  /** Nearer than this share of the axis, two labels would touch. */
  private static final double MIN_TICK_SPACING = 0.055;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** A linear axis between round numbers that covers the range. */
  public static Axis linear(String title, double min, double max) {
    double span = max > min ? max - min : Math.max(1, Math.abs(max) / 10);
    double unit = Math.pow(10, Math.floor(Math.log10(span / WANTED_TICKS)));
    double rough = span / WANTED_TICKS / unit;
    double step = unit * (rough <= 1 ? 1 : rough <= 2 ? 2 : rough <= 5 ? 5 : 10);
    long first = (long) Math.floor(min / step + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(max / step - 1e-9));
    List<Tick> ticks = new ArrayList<>();
    var exactStep = new BigDecimal(label(step));
    for (long i = first; i <= last; i++) {
      ticks.add(new Tick(i * step, exactStep.multiply(BigDecimal.valueOf(i)).toPlainString()));
    }
    return new Axis(title, first * step, last * step, false, ticks);
  }

  /** A logarithmic axis between powers of ten that covers the range, which lies above 0. */
  public static Axis decades(String title, double min, double max) {
    int first = (int) Math.floor(Math.log10(min));
    int last = Math.max(first + 1, (int) Math.ceil(Math.log10(max)));
    boolean plain = first >= -3 && last <= 4;
    List<Tick> ticks =
        IntStream.rangeClosed(first, last)
            .mapToObj(i -> new Tick(Math.pow(10, i), plain ? label(Math.pow(10, i)) : power(i)))
            .toList();
    return new Axis(title, Math.pow(10, first), Math.pow(10, last), true, ticks);
  }

  /** An axis for ascending values: ticks at the values, and the scale that spreads them best. */
  public static Axis through(String title, List<Double> values) {
    double min = values.get(0);
    double max = values.get(values.size() - 1);
    if (values.size() == 1) {
      return new Axis(title, min - 1, max + 1, false, List.of(new Tick(min, label(min))));
    }
    double pad = PADDING * (max - min);
    Axis axis = new Axis(title, min - pad, max + pad, false, List.of());
    if (min > 0) {
      double factor = Math.pow(max / min, PADDING);
      var logarithmic = new Axis(title, min / factor, max * factor, true, List.of());
      axis = logarithmic.widestGap(values) < 0.8 * axis.widestGap(values) ? logarithmic : axis;
    }
    if (values.size() > MAX_VALUE_TICKS && !axis.logarithmic) {
      Axis round = linear(title, min, max);
      return new Axis(
          title,
          Math.min(round.low, axis.low),
          Math.max(round.high, axis.high),
          false,
          round.ticks);
    }
    List<Tick> ticks = new ArrayList<>();
    double taken = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (axis.share(value) - taken
          >= MIN_TICK_SPACING * Math.max(1, label(value).length() / 3.0)) {
        ticks.add(new Tick(value, label(value)));
        taken = axis.share(value);
      }
    }
    return new Axis(title, axis.low, axis.high, axis.logarithmic, ticks);
  }

  /** An axis with the i-th name at the value i. */
  public static Axis named(String title, List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new Axis(title, -0.5, names.size() - 0.5, false, ticks);
  }

  /** How far along the axis the value lies, held between 0 and 1. */
  double share(double value) {
    double clamped = Math.max(low, Math.min(high, value));
    return logarithmic
        ? Math.log(clamped / low) / Math.log(high / low)
        : (clamped - low) / (high - low);
  }

  private double widestGap(List<Double> values) {
    return IntStream.range(1, values.size())
        .mapToDouble(i -> share(values.get(i)) - share(values.get(i - 1)))
        .max()
        .orElse(0);
  }

  private static String label(double value) {
    return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
  }

  private static String power(int exponent) {
    var label = new StringBuilder(exponent < 0 ? "10⁻" : "10");
    Integer.toString(Math.abs(exponent))
        .chars()
        .forEach(digit -> label.append(SUPERSCRIPTS.charAt(digit - '0')));
    return label.toString();
  }
}
