package org.layerbench.exact;

import static org.layerbench.proof.Problem.DECODING;
import static org.layerbench.proof.Problem.FAIR;
import static org.layerbench.proof.Problem.INTRA_LAYER;
import static org.layerbench.proof.Problem.ROUTING;
import static org.layerbench.proof.Problem.SUM;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.layerbench.conflict.ConflictSubsolver;
import org.layerbench.cut.CutSubsolver;
import org.layerbench.formulation.ProgramSubsolver;
import org.layerbench.primal.GreedySubsolver;
import org.layerbench.primal.RouteSubsolver;
import org.layerbench.primal.TreeSubsolver;
import org.layerbench.proof.Problem;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Prover;
import org.layerbench.proof.Subsolver;
import org.layerbench.proof.WiderSubsolver;

/**
 * The techniques, in the order of their turns, with the problems that each works on
 * (docs/exact.md). A new technique is a {@link Subsolver} and a line here.
 */
// The factories are method references, and the lists cannot be changed.
@SuppressWarnings("ImmutableEnumChecker")
public enum Technique {
  CUT_GENERATION(CutSubsolver::ofOwnClass, Problem.values()),
  WIDER_CLASS(proof -> new WiderSubsolver(proof, Technique::widerProver), INTRA_LAYER, ROUTING),
  CONFLICT_GRAPH(ConflictSubsolver::new, FAIR, SUM, DECODING),
  TREE_SEARCH(TreeSubsolver::new, Problem.values()),
  ROUTE_SEARCH(RouteSubsolver::new, FAIR, SUM, DECODING),
  GREEDY_HEURISTICS(GreedySubsolver::new, Problem.values()),
  PATH_RELAXATION(CutSubsolver::ofPaths, INTRA_LAYER, ROUTING),
  GROUP_RELAXATION(CutSubsolver::ofGroups, ROUTING),
  INTEGER_PROGRAM(ProgramSubsolver::ofPaths, FAIR, SUM, DECODING);

  private final Function<Proof, Subsolver> factory;
  private final List<Problem> problems;

  Technique(Function<Proof, Subsolver> factory, Problem... problems) {
    this.factory = factory;
    this.problems = List.of(problems);
  }

  public boolean worksOn(Problem problem) {
    return problems.contains(problem);
  }

  /** The prover with those of the techniques that work on the proof's problem. */
  static Prover prover(Proof proof, Set<Technique> techniques) {
    Map<String, Subsolver> subsolvers = new LinkedHashMap<>();
    for (Technique technique : values()) {
      if (techniques.contains(technique) && technique.worksOn(proof.problem())) {
        subsolvers.put(technique.counterName(), technique.factory.apply(proof));
      }
    }
    return new Prover(proof, subsolvers);
  }

  /** The narrower proof passes on the codes of the heuristics that it runs itself. */
  private static Prover widerProver(Proof wider) {
    return prover(wider, EnumSet.complementOf(EnumSet.of(GREEDY_HEURISTICS, TREE_SEARCH)));
  }

  /** As in {@code CutGeneration}. */
  private String counterName() {
    return Arrays.stream(name().split("_", -1))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining());
  }
}
