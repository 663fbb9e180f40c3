package org.layerbench.harden;

import java.util.List;
import org.layerbench.algorithm.Solution;
import org.layerbench.network.Instance;

/**
 * An instance with the checked solutions that show how hard it is.
 *
 * @param score higher is harder; 0 where there is nothing to show
 * @param summary what was found, in words
 */
public record Finding(Instance instance, double score, List<Solution> solutions, String summary) {
  public Finding {
    solutions = List.copyOf(solutions);
  }

  /** The same finding under another name and note. */
  public Finding named(String name, String note) {
    Instance renamed = instance.withName(name).withNote(note);
    return new Finding(
        renamed, score, solutions.stream().map(each -> each.on(renamed)).toList(), summary);
  }
}
