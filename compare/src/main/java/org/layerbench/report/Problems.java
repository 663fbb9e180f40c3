package org.layerbench.report;

import java.util.ArrayList;
import java.util.List;

/** Failed runs and defects: the first few in full, and a count of the rest. */
public final class Problems {
  private static final int SHOWN = 20;

  private final List<String> first = new ArrayList<>();
  private long count;

  public void add(String problem) {
    if (count++ < SHOWN) {
      first.add(problem);
    }
  }

  /** One line for each; empty if there are none. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(first);
    if (count > SHOWN) {
      lines.add("and " + (count - SHOWN) + " more, which the CSV results list.");
    }
    return lines;
  }
}
