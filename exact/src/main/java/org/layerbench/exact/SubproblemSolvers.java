package org.layerbench.exact;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.cut.EdgeModel;
import org.layerbench.cut.PathMaster;
import org.layerbench.cut.Subproblem;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.independent.IndependentSet;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.sat.DomainSolver.Outcome;

/**
 * The solvers of one {@link Subproblem}, with what they keep from turn to turn. Each method is one
 * solver's turn in a round of the given work, and does nothing once the subproblem is closed.
 */
final class SubproblemSolvers {
  /** From this gap on, closing a level may be a matter of counting, at which clauses are poor. */
  private static final int COUNTING_GAP = 6;

  private static final double CONFLICT_SHARE = 0.1;

  /** The conflict graph's share while it has no larger set than the best code's. */
  private static final double DECISIVE_CONFLICT_SHARE = 32;

  /** CP-SAT builds its model anew in each turn, so it joins only the longer rounds. */
  private static final double FIRST_PROGRAM_ROUND = 1.5;

  /** Cut generation labels each link, so above this the edge model is better off alone. */
  private static final int MAX_LINKS_PER_EDGE = 50;

  private static final double PROGRAM_SHARE = 0.5;
  private static final double ONLY_PROGRAM_SHARE = 4;

  private final ProofState proof;
  private final int level;
  private final Subproblem subproblem;
  private final boolean usesConflicts;
  private final long seed;
  private final Consumer<Route[]> onRoutes;
  private @Nullable PathMaster cuts;
  private int requiredOfCuts;
  private @Nullable IndependentSet compatible;
  private int favoured;
  private boolean programFits;
  private int programTurns;

  /**
   * Starts on the subproblem of the open level.
   *
   * @param onRoutes is told the routes of each better code
   */
  SubproblemSolvers(
      ProofState proof, Set<Technique> techniques, long seed, Consumer<Route[]> onRoutes) {
    this.proof = proof;
    subproblem = proof.subproblem();
    this.seed = seed;
    this.onRoutes = onRoutes;
    level = proof.openLevel();
    usesConflicts = techniques.contains(Technique.CONFLICT_GRAPH);
    programFits = techniques.contains(Technique.EDGE_MODEL);
    long edges = proof.network.instance().edges().size();
    boolean numeric = programFits && proof.network.linkCount() > MAX_LINKS_PER_EDGE * edges;
    if (techniques.contains(Technique.CUT_GENERATION)
        && (!numeric || proof.goal == Goal.DECODING)) {
      cuts = PathMaster.of(proof.network, subproblem, proof.goal.decoding(), false).orElse(null);
    }
  }

  private int wanted() {
    return proof.value(level) + 1;
  }

  private boolean isOpen() {
    return proof.isAt(level);
  }

  boolean areOutOfMemory() {
    return cuts == null && !programFits;
  }

  void generateCuts(double work) {
    double end = proof.budget.spent() + work;
    while (cuts != null && isOpen() && proof.budget.spent() < end) {
      aim(cuts);
      Outcome outcome =
          proof.budget.run(end - proof.budget.spent(), SolverBudget.STEPS_PER_UNIT, cuts::solve);
      if (outcome == Outcome.REFUTED) {
        proof.lower(subproblem, requiredOfCuts - 1);
      } else if (outcome == Outcome.SATISFIED && proof.goal.decoding() == Decoding.INTERIOR) {
        proof.accept(subproblem, requiredOfCuts, cuts.code());
      } else if (outcome == Outcome.SATISFIED) {
        proof.accept(subproblem, requiredOfCuts, raised(cuts.routes()));
      } else if (cuts.isFull()) {
        cuts = null;
      }
    }
  }

  /** The code of a solver's routes, once local search has had the chance to make a better one. */
  private Code raised(Route[] routes) {
    onRoutes.accept(routes);
    return Routes.code(proof.network, routes);
  }

  /** Tells cut generation what the others have found since its last turn. */
  private void aim(PathMaster master) {
    if (wanted() > requiredOfCuts) {
      requiredOfCuts = wanted();
      master.requireValue(requiredOfCuts);
      master.startFrom(proof.incumbent.untrimmedCode(), proof.incumbent.rates());
    }
    int[] set = compatible == null ? new int[0] : compatible.best();
    if (set.length >= requiredOfCuts && set.length != favoured) {
      favoured = set.length;
      master.favour(set);
    }
  }

  /** The receivers that reach a level are an independent set in the conflict graph. */
  void boundByConflicts(double work) {
    int upperBound = proof.upperBound(subproblem.top());
    int toBeat = wanted() - 1;
    int vertices = subproblem.value(new Rates(proof.network.bounds()));
    if (!usesConflicts || cuts == null || !isOpen() || vertices > IndependentSet.MAX_VERTICES) {
      return;
    }
    if (upperBound - toBeat >= COUNTING_GAP && (compatible == null || compatible.isSolved())) {
      compatible =
          new IndependentSet(
              proof.budget.run(work, SolverBudget.STEPS_PER_UNIT, cuts::conflictGraph), seed);
      cuts.startFrom(proof.incumbent.untrimmedCode(), proof.incumbent.rates());
    }
    if (compatible != null) {
      searchSets(compatible, work * CONFLICT_SHARE);
      boolean decisive = isConflictGraphDecisive();
      if (decisive && isOpen() && compatible.isSparse()) {
        long bound = proof.budget.solve(compatible.program(toBeat), Tuning.LINEAR, work).bound();
        proof.lower(subproblem, Math.max(bound, toBeat));
      }
      if (decisive && isOpen()) {
        searchSets(compatible, work * DECISIVE_CONFLICT_SHARE);
      }
    }
  }

  /** Whether the level will be closed once the graph is shown to have no larger set. */
  private boolean isConflictGraphDecisive() {
    return compatible != null && compatible.best().length < wanted();
  }

  private void searchSets(IndependentSet sets, double work) {
    int toBeat = wanted() - 1;
    int bound =
        proof.budget.run(work, IndependentSet.STEPS_PER_UNIT, part -> sets.search(toBeat, part));
    proof.lower(subproblem, Math.max(bound, toBeat));
  }

  /** Either tuning can be far slower than the other, so they alternate. */
  void solveProgram(double work) {
    boolean worthATurn =
        cuts == null || (work >= FIRST_PROGRAM_ROUND && !isConflictGraphDecisive());
    if (programFits && isOpen() && worthATurn) {
      programFits =
          proof.solve(
              this::formulate,
              Program.MOST_SIZE,
              programTurns++ % 2 == 0 ? Tuning.LINEAR : Tuning.CLAUSES,
              work * (cuts == null ? ONLY_PROGRAM_SHARE : PROGRAM_SHARE));
    }
  }

  private Formulation formulate(Program program) {
    if (proof.goal.decoding() == Decoding.INTERIOR) {
      return new PathModel(program, proof.network, Decoding.INTERIOR, subproblem.top(), true);
    }
    var model = new EdgeModel(program, proof.network, subproblem);
    return new Formulation() {
      @Override
      public Sum countReaching(int layer, Sum sum) {
        return model.countReaching(layer, sum);
      }

      @Override
      public Code code(List<Long> values) {
        return raised(model.routes(values));
      }
    };
  }
}
