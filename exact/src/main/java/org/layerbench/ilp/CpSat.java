package org.layerbench.ilp;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.layerbench.algorithm.Deadline;

/** Solves a {@link Program} with CP-SAT, on one thread so that the answer is deterministic. */
public final class CpSat {
  /** A choice of parameters. */
  public enum Tuning {
    /** CP-SAT's own. */
    STOCK,
    /** Clause learning alone, with little presolve: best where a code is hard to route. */
    CLAUSES,
    /** The full linear relaxation with cuts: best where many receivers must be counted. */
    LINEAR
  }

  private static final long POLL_MILLIS = 20;
  private static final double ROUNDING_SLACK = 1e-6;
  private static final ScheduledExecutorService WATCHDOG =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            var thread = new Thread(task, "layerbench-solver-watchdog");
            thread.setDaemon(true);
            return thread;
          });

  private CpSat() {}

  /**
   * Maximises a program in which every solution has an objective of at least 1.
   *
   * @param work a limit on deterministic time, which, unlike the deadline, stops every run at the
   *     same point
   */
  public static Answer solve(Program program, Tuning tuning, double work, Deadline deadline) {
    NativeLibrary.load();
    var model = new CpModel();
    translate(program, model.getBuilder());
    if (deadline.passed()) {
      return Answer.NONE;
    }
    var solver = new CpSolver();
    tune(solver.getParameters(), tuning).setMaxDeterministicTime(work);
    // The solver ignores interrupts, and also a stop that comes before it has begun.
    Thread caller = Thread.currentThread();
    Future<?> watch =
        WATCHDOG.scheduleWithFixedDelay(
            () -> {
              if (caller.isInterrupted() || deadline.passed()) {
                solver.stopSearch();
              }
            },
            0,
            POLL_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      solver.solve(model);
    } finally {
      watch.cancel(false);
    }
    return answer(solver.response());
  }

  private static SatParameters.Builder tune(SatParameters.Builder parameters, Tuning tuning) {
    // Left on, CP-SAT takes Ctrl-C for itself and the JVM's shutdown hooks never run.
    parameters.setNumWorkers(1).setCatchSigintSignal(false);
    // In 9.15 this step of presolve can lead to a wrong OPTIMAL (or-tools issue 5293).
    parameters.setPresolveInclusionWorkLimit(0);
    return switch (tuning) {
      case STOCK -> parameters;
      case CLAUSES ->
          parameters
              .setLinearizationLevel(0)
              .setCpModelProbingLevel(0)
              .setSymmetryLevel(0)
              .setMaxPresolveIterations(1);
      case LINEAR -> parameters.setLinearizationLevel(2);
    };
  }

  private static Answer answer(CpSolverResponse response) {
    double work = response.getDeterministicTime();
    // A solver that stops early reports a bound of 0, which here means that it has none.
    long stated = (long) Math.floor(response.getBestObjectiveBound() + ROUNDING_SLACK);
    long bound = stated >= 1 ? stated : Long.MAX_VALUE;
    int objective = (int) Math.round(response.getObjectiveValue());
    return switch (response.getStatus()) {
      case OPTIMAL ->
          new Answer(Optional.of(response.getSolutionList()), objective, bound, true, work);
      case FEASIBLE ->
          new Answer(Optional.of(response.getSolutionList()), objective, bound, false, work);
      case INFEASIBLE -> new Answer(Optional.empty(), 0, 0, true, work);
      case UNKNOWN -> new Answer(Optional.empty(), 0, bound, false, work);
      case MODEL_INVALID, UNRECOGNIZED ->
          throw new IllegalStateException("CP-SAT refused a model: " + response.getSolutionInfo());
    };
  }

  private static void translate(Program program, CpModelProto.Builder model) {
    for (int variable = 0; variable < program.variableCount(); variable++) {
      model.addVariables(
          IntegerVariableProto.newBuilder().addDomain(0).addDomain(program.upperBound(variable)));
    }
    for (Program.LinearConstraint row : program.rows()) {
      var linear = LinearConstraintProto.newBuilder();
      for (int term = row.start(); term < row.end(); term++) {
        linear.addVars(program.termVariable(term)).addCoeffs(program.termFactor(term));
      }
      linear.addDomain(
          row.relation() == Program.Relation.AT_MOST ? Long.MIN_VALUE : row.constant());
      linear.addDomain(
          row.relation() == Program.Relation.AT_LEAST ? Long.MAX_VALUE : row.constant());
      model.addConstraints(ConstraintProto.newBuilder().setLinear(linear));
    }
    // CP-SAT minimises, and reports the objective times the scaling factor.
    var objective = model.getObjectiveBuilder().setScalingFactor(-1);
    program
        .objective()
        .forEach((variable, weight) -> objective.addVars(variable).addCoeffs(-weight));
  }
}
