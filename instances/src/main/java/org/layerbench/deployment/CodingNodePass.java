package org.layerbench.deployment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/**
 * Turns coding nodes into nodes that only copy, one at a time, until no further one can be turned.
 *
 * <p>Each coded link of the node must become a copy of one of its inputs, a copy of another
 * entering link with the same highest layer, or unused. A change is kept if the checker derives the
 * same rates as before. A higher rate is refused too, so that the solution's grade and any proof
 * about it still hold.
 */
final class CodingNodePass {
  private final Solution solution;
  private final Instance instance;
  private final Budget budget;
  private final boolean hasLoop;

  CodingNodePass(Solution solution, Budget budget) {
    this.solution = solution;
    this.budget = budget;
    instance = solution.instance();
    hasLoop = new Wiring(instance, solution.code()).hasLoop();
  }

  Code run() {
    Code code = withoutIdleLinks(solution.code());
    Code before;
    do {
      before = code;
      for (int node : codingNodes(code)) {
        if (budget.isOutOfTime()) {
          return code;
        }
        code = copyingAt(node, code).orElse(code);
      }
    } while (!code.equals(before));
    return code;
  }

  private List<Integer> codingNodes(Code code) {
    return code.links().stream()
        .filter(CodingNodes::isCoded)
        .map(this::tail)
        .filter(node -> node != instance.node(instance.source()))
        .distinct()
        .sorted()
        .toList();
  }

  private Optional<Code> copyingAt(int node, Code start) {
    Optional<Code> code = Optional.of(start);
    while (code.isPresent()) {
      var wiring = new Wiring(instance, code.get());
      int link =
          Arrays.stream(wiring.leaving(node))
              .filter(at -> CodingNodes.isCoded(wiring.link(at)))
              .findFirst()
              .orElse(-1);
      if (link < 0) {
        return code.map(this::withoutIdleLinks);
      }
      code = uncoded(link, wiring, code.get());
    }
    return code;
  }

  private Optional<Code> uncoded(int link, Wiring wiring, Code code) {
    Set<Integer> inputs = new LinkedHashSet<>();
    Arrays.stream(wiring.inputs(link)).forEach(inputs::add);
    for (int other : wiring.entering(wiring.tail(link))) {
      if (wiring.highestLayer(other) == wiring.highestLayer(link)) {
        inputs.add(other);
      }
    }
    for (int input : inputs) {
      List<LinkCode> links = new ArrayList<>(code.links());
      links.set(link, LinkCode.mix(wiring.link(link).link(), List.of(wiring.link(input).link())));
      var changed = new Code(links);
      if (keepsTheRates(changed)) {
        return Optional.of(changed);
      }
    }
    return Optional.of(without(link, wiring)).filter(this::keepsTheRates);
  }

  /** The code without the link, and without those that are then left with nothing to carry. */
  private static Code without(int link, Wiring wiring) {
    Set<Long> gone = new HashSet<>(Set.of(wiring.link(link).link()));
    for (int at : wiring.order()) {
      LinkCode each = wiring.link(at);
      if (each.layers().isEmpty() && gone.containsAll(each.inputs())) {
        gone.add(each.link());
      }
    }
    List<LinkCode> links = new ArrayList<>();
    for (int at = 0; at < wiring.size(); at++) {
      LinkCode each = wiring.link(at);
      if (!gone.contains(each.link())) {
        List<Long> inputs = each.inputs().stream().filter(input -> !gone.contains(input)).toList();
        links.add(new LinkCode(each.link(), each.layers(), inputs));
      }
    }
    return new Code(links);
  }

  /** The code without the links that lead to no receiver, even through a node that decodes. */
  private Code withoutIdleLinks(Code code) {
    var wiring = new Wiring(instance, code);
    Deque<Integer> found = new ArrayDeque<>();
    for (String receiver : instance.receivers()) {
      Arrays.stream(wiring.entering(instance.node(receiver))).forEach(found::add);
    }
    var needed = new BitSet();
    while (!found.isEmpty()) {
      int link = found.remove();
      if (!needed.get(link)) {
        needed.set(link);
        boolean fresh = wiring.link(link).layers().isPresent();
        Arrays.stream(fresh ? wiring.entering(wiring.tail(link)) : wiring.inputs(link))
            .forEach(found::add);
      }
    }
    return new Code(needed.stream().mapToObj(wiring::link).toList());
  }

  private boolean keepsTheRates(Code code) {
    try {
      return !budget.isOutOfTime()
          && Checker.rates(instance, code, solution.decoding()).equals(solution.rates())
          && (hasLoop || !instance.hasCycles() || !new Wiring(instance, code).hasLoop());
    } catch (IllegalCodeException e) {
      // Some node no longer decodes the layers that it sends.
      return false;
    }
  }

  private int tail(LinkCode link) {
    return instance.tail(instance.edgeOf(link.link()));
  }
}
