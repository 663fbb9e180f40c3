package org.layerbench.deployment;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Instance;

/**
 * The <em>coding nodes</em> of a solution: those, other than the source, that mix several inputs
 * into a link or send layers afresh. All other nodes only copy packets.
 */
@API(status = STABLE)
public final class CodingNodes {
  private CodingNodes() {}

  /** Their names, in the order of their first coded links. */
  public static List<String> of(Solution solution) {
    return of(solution.instance(), solution.code());
  }

  static List<String> of(Instance instance, Code code) {
    return code.links().stream()
        .filter(CodingNodes::isCoded)
        .map(link -> instance.nodes().get(instance.tail(instance.edgeOf(link.link()))))
        .filter(node -> !node.equals(instance.source()))
        .distinct()
        .toList();
  }

  /**
   * The solution with as few coding nodes as a greedy pass can reach, and with the same rates and
   * status. It may take unused links to do so. If the deadline cuts the pass short, the result says
   * so.
   */
  public static Solution reduce(Solution solution, Deadline deadline) {
    Budget budget = Budget.until(deadline);
    Code code = new CodingNodePass(solution, budget).run();
    return solution.withCode(code, budget.timeLimitReached());
  }

  /** Whether the link carries anything but a copy of one input. */
  static boolean isCoded(LinkCode link) {
    return link.layers().isPresent() || link.inputs().size() > 1;
  }
}
