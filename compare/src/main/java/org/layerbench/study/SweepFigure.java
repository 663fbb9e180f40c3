package org.layerbench.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.report.Curves;
import org.layerbench.report.Figure;
import org.layerbench.report.Measure;
import org.layerbench.spec.Setting;
import org.layerbench.spec.Sweep;

/**
 * Collects one figure of a sweep. Curves run along the first swept value, or along the number of
 * nodes where none is swept; each combination of the other swept values gets its own panel.
 */
final class SweepFigure {
  private record Subplot(Setting setting, Curves curves) {}

  private final Sweep sweep;
  private final Sweep.Plot plot;
  private final AlgorithmList algorithms;
  private final List<String> swept;

  /** The swept names that are constant within a panel. */
  private final List<String> held;

  private final Map<String, Subplot> panels = new LinkedHashMap<>();

  SweepFigure(Sweep sweep, Sweep.Plot plot, AlgorithmList algorithms) {
    this.sweep = sweep;
    this.plot = plot;
    this.algorithms = algorithms;
    swept = sweep.swept();
    held = swept.stream().skip(plot.measure() == Measure.RATE_BY_MAX_FLOW ? 0 : 1).toList();
  }

  void add(Setting setting, Comparison comparison, Map<String, Rates> coded) {
    BigDecimal x =
        swept.isEmpty()
            ? BigDecimal.valueOf(comparison.facts().nodes())
            : Objects.requireNonNull(setting.values().get(swept.get(0)));
    if (plot.at().map(x::equals).orElse(true)) {
      panels
          .computeIfAbsent(
              setting.label(held),
              unused -> new Subplot(setting, new Curves(plot.measure(), axisTitle(), algorithms)))
          .curves
          .add(x.doubleValue(), comparison, coded);
    }
  }

  List<Figure> figures() {
    boolean several = held.size() > (plot.at().isPresent() && held.equals(swept) ? 1 : 0);
    List<Figure> figures = new ArrayList<>();
    panels.forEach(
        (label, panel) -> {
          String name = sweep.name() + "-" + plot.measure() + (several ? "-" + label : "");
          panel.curves.figure(name, plot.label(), describe(panel.setting)).ifPresent(figures::add);
        });
    return figures;
  }

  private String axisTitle() {
    String name = swept.isEmpty() ? "nodes" : swept.get(0);
    return switch (name) {
      case Sweep.FIELD_BITS -> "Field size (bits)";
      case Sweep.PACKETS -> "Packets in a layer";
      case "density" -> "Density (edges per node)";
      default -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    };
  }

  /** The values that all of a panel's instances share. */
  private String describe(Setting setting) {
    List<String> parts = new ArrayList<>();
    setting
        .values()
        .forEach(
            (name, value) -> {
              boolean shared = held.contains(name) || !swept.contains(name);
              if (shared && (!Sweep.isCoding(name) || plot.measure().followsCoding())) {
                String number = value.toPlainString();
                parts.add(
                    name.equals(Sweep.FIELD_BITS)
                        ? "coded over GF(2^" + number + ")"
                        : name + " " + number);
              }
            });
    return String.join(", ", parts);
  }
}
