package org.layerbench.proof;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.code.Code;
import org.layerbench.ilp.Answer;
import org.layerbench.ilp.CpSat;
import org.layerbench.ilp.Program;
import org.layerbench.route.LocalSearch;

/**
 * Runs the search and the solvers of one exact run, and charges them to one limit on work. A unit
 * of work is a unit of CP-SAT's deterministic time or {@link #STEPS_PER_UNIT} steps of search, each
 * roughly a second. Every choice is made by work, so a run is deterministic unless the deadline
 * ends it.
 */
public final class SolverBudget {
  public static final double STEPS_PER_UNIT = 30e6;
  private static final double MILLION = 1e6;

  /** One part in this many of what is left is kept from CP-SAT. */
  private static final int MARGIN = 20;

  private static final Duration MAX_MARGIN = Duration.ofMillis(500);

  private final double work;
  private final Deadline deadline;

  /** Counts the steps of search, and records whether the deadline struck. */
  private final Budget budget;

  private double solverWork;
  private long declined;
  private boolean stoppedEarly;
  private Duration reserved = Duration.ZERO;

  public SolverBudget(double work, Deadline deadline) {
    this.work = work;
    this.deadline = deadline;
    budget = Budget.until(deadline);
  }

  public double workLeft() {
    return Math.max(0, work - spent());
  }

  /** Whether work or time has run out. {@linkplain #reserve Reserved} time does not count. */
  public boolean isSpent() {
    return workLeft() == 0 || budget.isOutOfTime() || isPaused();
  }

  /**
   * Pauses the solvers when only this much time is left, for {@link Subsolver#useReservedTime}. A
   * run that pauses says that its time limit was reached.
   */
  public void reserve(Duration time) {
    reserved = time;
  }

  private boolean isPaused() {
    boolean paused = !reserved.isZero() && pause().passed();
    noteEarlyStop(paused);
    return paused;
  }

  private Deadline pause() {
    return Deadline.after(unreserved());
  }

  private Duration unreserved() {
    return Collections.max(List.of(Duration.ZERO, deadline.remaining().minus(reserved)));
  }

  /** Frees the reserved time if nothing else is left, and says whether it did. */
  boolean endPause() {
    boolean paused = workLeft() > 0 && isPaused();
    reserved = paused ? Duration.ZERO : reserved;
    return paused;
  }

  /** Notes a solver that ran out of time, which ends the run unless some is reserved. */
  private void noteTimeLimit(boolean reached) {
    noteEarlyStop(reached);
    budget.noteTimeLimit(reached && reserved.isZero());
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Lets a local search go on for at most the allowed work. */
  public void search(LocalSearch search, double allowed) {
    long before = search.work();
    search.improve((long) Math.ceil(Math.min(allowed, workLeft()) * STEPS_PER_UNIT), deadline);
    budget.spend(search.work() - before);
    budget.noteTimeLimit(search.timeLimitReached());
  }

  /**
   * A budget of time alone, for work that is not counted. A deadline that strikes is noted here.
   */
  public Budget clock() {
    return budget.part(0);
  }

  /** Stops a little early, so that the search can still build on what the solver found. */
  public Answer solve(Program program, CpSat.Tuning tuning, double allowed) {
    Duration left = unreserved();
    Deadline early =
        Deadline.after(left.minus(Collections.min(List.of(left.dividedBy(MARGIN), MAX_MARGIN))));
    double maxWork = Math.min(allowed, workLeft() * (MARGIN - 1) / MARGIN);
    Answer answer = CpSat.solve(program, tuning, maxWork, early);
    solverWork += answer.work();
    noteTimeLimit(!answer.finished() && early.passed());
    return answer;
  }

  /**
   * Runs one of our own solvers for at most the allowed work.
   *
   * @param stepsPerUnit how many of the steps that it counts make a unit of work
   */
  public <T> T run(double allowed, double stepsPerUnit, Function<Budget, T> solver) {
    Budget part =
        Budget.until(pause()).part((long) Math.ceil(Math.min(allowed, workLeft()) * stepsPerUnit));
    T answer = solver.apply(part);
    solverWork += part.spent() / stepsPerUnit;
    noteTimeLimit(part.timeLimitReached());
    return answer;
  }

  /** The work done so far. */
  public double spent() {
    return solverWork + budget.spent() / STEPS_PER_UNIT;
  }

  /** Counts what another exact run spent. */
  public void charge(Result other) {
    budget.spend(other.counters().getOrDefault(Result.SEARCH_WORK, 0L));
    solverWork += other.counters().getOrDefault(Result.SOLVER_WORK, 0L) / MILLION;
    noteEarlyStop(other.timeLimitReached());
  }

  /**
   * Notes that some work may have stopped for the sake of the deadline, which leaves time for more.
   */
  void noteEarlyStop(boolean stopped) {
    stoppedEarly |= stopped;
  }

  /** Notes why a model was not built. */
  public void note(Program.AbandonedException abandoned) {
    budget.noteTimeLimit(abandoned.outOfTime());
  }

  /**
   * Notes that a model which the proof needs was not built, because of its size unless time ran
   * out.
   */
  public void decline() {
    declined += budget.timeLimitReached() ? 0 : 1;
  }

  /** The run's result, with what it spent. */
  Result result(Code code, Bound bound, Map<String, Long> credits) {
    Map<String, Long> counters = new HashMap<>(credits);
    counters.put(Result.SEARCH_WORK, budget.spent());
    counters.put(Result.SOLVER_WORK, Math.round(solverWork * MILLION));
    if (declined > 0) {
      counters.put(Result.MODELS_DECLINED, declined);
    }
    return new Result(
        code, Optional.of(bound), stoppedEarly || budget.timeLimitReached(), counters);
  }
}
