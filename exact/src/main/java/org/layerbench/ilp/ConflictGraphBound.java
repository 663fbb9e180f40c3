package org.layerbench.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.layerbench.algorithm.Deadline;

/**
 * A bound, from two variables at a time, on a program that maximises how many Booleans are 1.
 *
 * <p>Two of them are in conflict if what each forces cannot both hold. Those that are 1 in a
 * solution are an independent set in the conflict graph, so its largest one is a bound. Where
 * receivers compete only in pairs, as on vertex-cover networks, that is the optimum itself, and far
 * quicker found than by a linear relaxation.
 *
 * @param bound no solution's objective is higher; {@link Long#MAX_VALUE} if nothing was proved
 * @param promising the variables of the largest set found, if it beats what was to be beaten
 * @param work in the units of CP-SAT's deterministic time, roughly
 */
public record ConflictGraphBound(long bound, List<Integer> promising, double work) {
  private static final double STEPS_PER_UNIT = 5e8;

  /** Looks for a bound, which is never stated below {@code toBeat}. */
  public static ConflictGraphBound of(Program program, int toBeat, double work, Deadline deadline) {
    var unknown = new ConflictGraphBound(Long.MAX_VALUE, List.of(), 0);
    if (program.objective().size() > IndependentSet.MAX_VERTICES) {
      return unknown;
    }
    var propagator = new Propagator(program);
    long maxSteps = (long) (work * STEPS_PER_UNIT);
    List<Integer> possible = new ArrayList<>();
    List<Propagator.Forced> forced = new ArrayList<>();
    for (Map.Entry<Integer, Long> term : program.objective().entrySet()) {
      int variable = term.getKey();
      if (term.getValue() != 1 || program.upperBound(variable) != 1) {
        throw new IllegalArgumentException("the objective must count Booleans");
      }
      if (propagator.steps() > maxSteps || deadline.passed()) {
        return unknown;
      }
      propagator
          .assume(variable)
          .ifPresent(
              consequences -> {
                possible.add(variable);
                forced.add(consequences);
              });
    }
    List<BitSet> graph = conflicts(forced, deadline);
    var set = new IndependentSet(graph, toBeat, maxSteps, deadline);
    return new ConflictGraphBound(
        set.finished() ? set.size() : Long.MAX_VALUE,
        Arrays.stream(set.vertices()).mapToObj(possible::get).toList(),
        (propagator.steps() + set.steps()) / STEPS_PER_UNIT);
  }

  /** Those that the deadline leaves out only weaken the bound. */
  private static List<BitSet> conflicts(List<Propagator.Forced> forced, Deadline deadline) {
    List<BitSet> graph = Stream.generate(BitSet::new).limit(forced.size()).toList();
    for (int first = 0; first < forced.size() && !deadline.passed(); first++) {
      for (int second = 0; second < first; second++) {
        if (forced.get(first).contradicts(forced.get(second))) {
          graph.get(first).set(second);
          graph.get(second).set(first);
        }
      }
    }
    return graph;
  }
}
