package org.layerbench.grade;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.layerbench.algorithm.CodeClass;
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

  public boolean isEmpty() {
    return counts.isEmpty();
  }

  public Map<CodeClass, Long> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /**
   * As in " The optimum holds only among codes made of paths on 3 instances.", with the leading
   * space; "" if nothing is limited.
   */
  public String sentence(String subject) {
    return isEmpty()
        ? ""
        : counts.entrySet().stream()
            .map(e -> e.getKey().phrase() + " on " + Spelling.count(e.getValue(), "instance"))
            .collect(Collectors.joining(", and only ", " " + subject + " holds only ", "."));
  }

  /** For a cell of a table, as in "generic (1), paths (3)". */
  @Override
  public String toString() {
    return counts.entrySet().stream()
        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
        .collect(Collectors.joining(", "));
  }
}
