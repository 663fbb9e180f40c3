package org.layerbench.spec;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.report.Measure;

/**
 * One part of a study: a source of instances, run at every combination of some values.
 *
 * @param name the start of its instances' names in the results
 * @param title its heading in the report
 * @param source a family of generated networks, or a folder of instances or of topologies
 * @param values by name, the family's parameters and then {@link #FIELD_BITS} and {@link #PACKETS}
 * @param plots the figures that the report draws from it
 */
@API(status = STABLE)
public record Sweep(
    String name,
    String title,
    Source source,
    Map<String, List<BigDecimal>> values,
    List<Plot> plots) {
  /** Names the m of the coding stage's GF(2^m). */
  public static final String FIELD_BITS = "fieldBits";

  /** Names the coding stage's packets in a layer. */
  public static final String PACKETS = "packets";

  /**
   * A figure that the report shows.
   *
   * @param measure what the y axis shows
   * @param label what its caption starts with; may be empty
   * @param at keeps it to the instances at this value of the first swept parameter
   */
  @API(status = STABLE)
  public record Plot(Measure measure, String label, Optional<BigDecimal> at) {}

  /** Copies the values and plots. The order of the names is kept, since it decides the x axis. */
  public Sweep {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    plots = List.copyOf(plots);
  }

  /** Whether the name belongs to the coding stage, and not to the family. */
  public static boolean isCoding(String name) {
    return name.equals(FIELD_BITS) || name.equals(PACKETS);
  }

  /** The names that have several values. Curves run along the first. */
  public List<String> swept() {
    return values.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Every combination of the values, the last name changing fastest. */
  List<Setting> settings() {
    List<Map<String, BigDecimal>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<BigDecimal>> entry : values.entrySet()) {
      List<Map<String, BigDecimal>> longer = new ArrayList<>();
      for (Map<String, BigDecimal> start : combinations) {
        for (BigDecimal value : entry.getValue()) {
          Map<String, BigDecimal> combination = new LinkedHashMap<>(start);
          combination.put(entry.getKey(), value);
          longer.add(combination);
        }
      }
      combinations = longer;
    }
    return combinations.stream().map(Setting::new).toList();
  }
}
