package org.layerbench.deployment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/**
 * Turns coding nodes into nodes that only copy, one at a time, until no further one can be turned.
 *
 * <p>Each coded link of the node must become a copy of one of its inputs, a copy of another
 * entering link with the same highest layer, or unused. Once that gains nothing more, a receiver
 * that loses by such a change may also take {@link Detours}. A change is kept if the checker
 * derives the same rates as before. A higher rate is refused too, so that the solution's grade and
 * any proof about it still hold.
 *
 * <p>The pass is greedy. Each trial runs the checker, so it is slow on a large code.
 */
final class CodingNodePass {
  private final Solution solution;
  private final Instance instance;
  private final Budget budget;
  private final Detours detours;
  private final boolean mayLoop;
  private boolean takesDetours;

  CodingNodePass(Solution solution, Budget budget) {
    this.solution = solution;
    this.budget = budget;
    instance = solution.instance();
    detours = new Detours(instance, solution.code());
    mayLoop = new Wiring(instance, solution.code()).hasLoop();
  }

  Code run() {
    Code code = reduce(withoutIdleLinks(solution.code()));
    takesDetours = true;
    return reduce(code);
  }

  private Code reduce(Code start) {
    Code code = start;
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
    return CodingNodes.of(instance, code).stream().map(instance::node).sorted().toList();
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
      code = uncoded(link, wiring);
    }
    return code;
  }

  private Optional<Code> uncoded(int link, Wiring wiring) {
    IntStream alike =
        IntStream.of(wiring.entering(wiring.tail(link)))
            .filter(other -> wiring.highestLayer(other) == wiring.highestLayer(link));
    for (int input :
        IntStream.concat(IntStream.of(wiring.inputs(link)), alike).distinct().toArray()) {
      Optional<Code> changed = withTheSameRates(CodeEdits.copying(link, input, wiring));
      if (changed.isPresent()) {
        return changed;
      }
    }
    return withTheSameRates(CodeEdits.without(link, wiring));
  }

  private Optional<Code> withTheSameRates(Code changed) {
    if (budget.isOutOfTime()) {
      return Optional.empty();
    }
    try {
      Rates rates = rates(changed);
      Optional<Code> code =
          rates.equals(solution.rates())
              ? Optional.of(changed)
              : withDetours(changed, rates).filter(each -> rates(each).equals(solution.rates()));
      return code.filter(each -> mayLoop || !new Wiring(instance, each).hasLoop());
    } catch (IllegalCodeException e) {
      // A node no longer decodes the layers that it sends, or no layer enters a loop.
      return Optional.empty();
    }
  }

  private Optional<Code> withDetours(Code changed, Rates rates) {
    Optional<Code> code = takesDetours ? Optional.of(changed) : Optional.empty();
    for (int i = 0; i < rates.size() && code.isPresent(); i++) {
      int layers = solution.rates().get(i);
      if (rates.get(i) < layers) {
        code = detours.serve(instance.receivers().get(i), layers, code.get());
      }
    }
    return code;
  }

  private Rates rates(Code code) {
    return Checker.rates(instance, code, solution.decoding());
  }

  private Code withoutIdleLinks(Code code) {
    return CodeEdits.serving(instance.receivers(), instance, code);
  }
}
