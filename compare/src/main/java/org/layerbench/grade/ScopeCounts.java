package org.layerbench.grade;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.text.Spelling;

/**
 * Counts the instances whose optimum is limited to each class of codes, so that a figure over many
 * instances can show the limits of the optima behind it. Not thread-safe.
 */
public final class ScopeCounts {
  private final Map<CodeClass, Long> counts = new EnumMap<>(CodeClass.class);

  /** An optimum among all codes is not counted. */
  public void add(CodeClass among) {
    if (among.isLimited()) {
      counts.merge(among, 1L, Long::sum);
    }
  }

  /** Counts the limits of the fair optimum and of the baselines' yardsticks. */
  public void addYardsticks(Comparison comparison) {
    comparison.optima().entrySet().stream()
        .filter(it -> it.getKey() == OptimumKind.ACROSS_LAYERS || it.getKey().codes().isBaseline())
        .map(it -> it.getValue().among())
        .distinct()
        .forEach(this::add);
  }

  public boolean isEmpty() {
    return counts.isEmpty();
  }

  public Map<CodeClass, Long> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /**
   * As in " The optimum holds only among codes made of paths on 3 instances.", with the leading
   * space; "" if nothing is limited. A baseline's class gets a sentence of its own, since it limits
   * the yardstick of no other algorithm.
   */
  public String sentence(String subject) {
    var limits =
        new StringJoiner(", and only ", " " + subject + " holds only ", ".").setEmptyValue("");
    var yardsticks = new StringBuilder();
    counts.forEach(
        (among, count) -> {
          String where = among.phrase() + " on " + Spelling.count(count, "instance");
          if (among.isBaseline()) {
            yardsticks.append(
                " The optimum "
                    + where
                    + " is the yardstick of the algorithms that keep to those.");
          } else {
            limits.add(where);
          }
        });
    return limits.toString() + yardsticks;
  }

  /** For a cell of a table, as in "generic (1), paths (3)". */
  @Override
  public String toString() {
    return counts.entrySet().stream()
        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
        .collect(Collectors.joining(", "));
  }
}
