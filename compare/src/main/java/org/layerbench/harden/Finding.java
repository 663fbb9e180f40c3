package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Solution;
import org.layerbench.network.Instance;

/**
 * An instance with the checked solutions that show how hard it is.
 *
 * @param instance the network that was judged
 * @param score higher is harder; 0 where there is nothing to show
 * @param solutions the codes on that network from which the score was computed
 * @param summary what was found, in words
 */
@API(status = STABLE)
public record Finding(Instance instance, double score, List<Solution> solutions, String summary) {
  /** Copies the solutions, so that later changes to the list do not reach the finding. */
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
