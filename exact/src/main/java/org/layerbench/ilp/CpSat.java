package org.layerbench.ilp;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.layerbench.algorithm.Deadline;

/**
 * Solves a {@link Program} with CP-SAT, on one thread so that the answer is deterministic.
 *
 * <p>Presolve is off. In release 9.15 it has been reported to call feasible models infeasible
 * (or-tools issue 5274) and to give wrong optima (5293). Values and bounds are read as integers.
 */
public final class CpSat {
  /** A choice of parameters. */
  public enum Tuning {
    /** CP-SAT's own search. */
    STOCK,
    /** Clause learning alone: best where a code is hard to route. */
    CLAUSES,
    /** The full linear relaxation with cuts: best where many receivers must be counted. */
    LINEAR
  }

  private static final long POLL_MILLIS = 20;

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
    return answer(program, solver.response());
  }

  static SatParameters.Builder tune(SatParameters.Builder parameters, Tuning tuning) {
    // Left on, CP-SAT takes Ctrl-C for itself and the JVM's shutdown hooks never run.
    parameters.setNumWorkers(1).setCatchSigintSignal(false);
    parameters.setCpModelPresolve(false);
    // The test for a small gap is made in floating point.
    parameters.setAbsoluteGapLimit(0);
    return switch (tuning) {
      case STOCK -> parameters;
      case CLAUSES ->
          parameters.setLinearizationLevel(0).setCpModelProbingLevel(0).setSymmetryLevel(0);
      case LINEAR -> parameters.setLinearizationLevel(2);
    };
  }

  private static Answer answer(Program program, CpSolverResponse response) {
    double work = response.getDeterministicTime();
    // A solver that stops early reports a bound of 0, which here means that it has none.
    long stated = -response.getInnerObjectiveLowerBound();
    long bound = stated >= 1 ? stated : Long.MAX_VALUE;
    List<Long> values = response.getSolutionList();
    return switch (response.getStatus()) {
      case OPTIMAL ->
          new Answer(Optional.of(values), objective(program, values), bound, true, work);
      case FEASIBLE ->
          new Answer(Optional.of(values), objective(program, values), bound, false, work);
      case INFEASIBLE -> new Answer(Optional.empty(), 0, 0, true, work);
      case UNKNOWN -> new Answer(Optional.empty(), 0, bound, false, work);
      case MODEL_INVALID, UNRECOGNIZED ->
          throw new IllegalStateException("CP-SAT refused a model: " + response.getSolutionInfo());
    };
  }

  private static int objective(Program program, List<Long> values) {
    return Math.toIntExact(
        program.objective().entrySet().stream()
            .mapToLong(term -> term.getValue() * values.get(term.getKey()))
            .sum());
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
    // CP-SAT minimises.
    var objective = model.getObjectiveBuilder();
    program
        .objective()
        .forEach((variable, weight) -> objective.addVars(variable).addCoeffs(-weight));
  }
}
