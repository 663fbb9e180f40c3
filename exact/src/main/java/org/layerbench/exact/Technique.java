package org.layerbench.exact;

import static org.layerbench.algorithm.CodeClass.INTRA_LAYER;
import static org.layerbench.algorithm.CodeClass.PATHS;
import static org.layerbench.algorithm.CodeClass.ROUTING;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.conflict.ConflictSubsolver;
import org.layerbench.cut.CutSubsolver;
import org.layerbench.formulation.ProgramSubsolver;
import org.layerbench.primal.GreedySubsolver;
import org.layerbench.primal.RouteSubsolver;
import org.layerbench.primal.TreeSubsolver;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Prover;
import org.layerbench.proof.Subsolver;
import org.layerbench.proof.WiderSubsolver;

/**
 * The techniques, in the order of their turns, with the classes of codes that each works on
 * (docs/exact.md). A new technique is a {@link Subsolver} and a line here.
 */
// The factories are method references, and the lists cannot be changed.
@SuppressWarnings("ImmutableEnumChecker")
public enum Technique {
  CUT_GENERATION(CutSubsolver::new, PATHS, INTRA_LAYER, ROUTING),
  WIDER_CLASS(proof -> new WiderSubsolver(proof, Technique::widerProver), INTRA_LAYER, ROUTING),
  CONFLICT_GRAPH(ConflictSubsolver::new, PATHS),
  TREE_SEARCH(TreeSubsolver::new, PATHS, INTRA_LAYER, ROUTING),
  ROUTE_SEARCH(RouteSubsolver::new, PATHS),
  GREEDY_HEURISTICS(GreedySubsolver::new, PATHS, INTRA_LAYER, ROUTING),
  INTEGER_PROGRAM(ProgramSubsolver::ofPaths, PATHS);

  private final Function<Proof, Subsolver> factory;
  private final List<CodeClass> classes;

  Technique(Function<Proof, Subsolver> factory, CodeClass... classes) {
    this.factory = factory;
    this.classes = List.of(classes);
  }

  public boolean worksOn(OptimumKind problem) {
    return classes.contains(problem.codes());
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
