package org.layerbench.sat;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.layerbench.sat.DomainSolver.Outcome;
import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.core.Pair;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.learning.MiniSATLearning;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.LubyRestarts;
import org.sat4j.specs.Constr;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/**
 * Sat4j's conflict-driven clause learning, with a main loop that takes new constraints without
 * starting over, and can pause. Propagation, conflict analysis, branching, restarts and the
 * deletion of clauses are Sat4j's. Its own loop forgets the assignment and the branching order
 * between calls.
 */
@SuppressWarnings("serial")
final class Cdcl extends Solver<DataStructureFactory> {
  private static final int RESTART_CONFLICTS = 100;
  private static final double ACTIVITY_DECAY = 0.95;
  private static final int FIRST_DELETION_CONFLICTS = 2000;
  private static final int DELETION_CONFLICTS_GROWTH = 300;

  /** Makes learnt clauses of our own class. */
  private static final class Factory extends MixedDataStructureDanielWL {
    @Override
    public Constr createUnregisteredClause(IVecInt literals) {
      return new Clause(literals, getVocabulary(), null);
    }
  }

  private final Queue<Constraint> pending = new ArrayDeque<>();
  private final Pair analysis = new Pair();
  private @Nullable ProofLog log;
  private int loggedUnits = 1;
  private boolean refuted;
  private @Nullable Lemma refutation;
  private @Nullable Clause probeConflict;
  private int deletions;
  private int conflictsSinceDeletion;

  Cdcl(Encoding encoding, boolean recording) {
    super(
        new MiniSATLearning<>(),
        new Factory(),
        new VarOrderHeap(new RSATPhaseSelectionStrategy()),
        new LubyRestarts(RESTART_CONFLICTS));
    setSimplifier(EXPENSIVE_SIMPLIFICATION);
    newVar(encoding.booleanCount());
    registerLiteral(Encoding.TRUE / 2);
    // Sat4j sizes its private arrays only when it solves. A limit in seconds would start a thread.
    setTimeoutOnConflicts(Integer.MAX_VALUE);
    try {
      isSatisfiable();
    } catch (TimeoutException e) {
      throw new IllegalStateException("a formula without clauses has no conflicts", e);
    }
    getOrder().init();
    getOrder().setVarDecay(1 / ACTIVITY_DECAY);
    enqueue(Encoding.TRUE);
    log = recording ? new ProofLog(encoding, voc) : null;
  }

  ILits vocabulary() {
    return voc;
  }

  /** From now on the search assigns this Boolean. */
  void use(int bool) {
    registerLiteral(bool);
    getOrder().undo(bool);
  }

  boolean uses(int literal) {
    return voc.belongsToPool(literal / 2);
  }

  void add(Constraint constraint) {
    pending.add(constraint);
  }

  void restart() {
    cancelUntil(0);
  }

  Optional<Lemma> refutation() {
    return Optional.ofNullable(refutation);
  }

  long logSize() {
    return log == null ? 0 : log.size();
  }

  /** Goes on from where it stopped. The separator sees each full assignment. */
  Outcome search(Runnable separator, BooleanSupplier stop) {
    while (!refuted) {
      if (!propagateAll()) {
        if (!refuted && stop.getAsBoolean()) {
          return Outcome.STOPPED;
        }
      } else if (!decide()) {
        separator.run();
        if (pending.isEmpty()) {
          return Outcome.SATISFIED;
        }
        if (stop.getAsBoolean()) {
          return Outcome.STOPPED;
        }
      }
    }
    return Outcome.REFUTED;
  }

  /** Takes back all decisions and assumes the literal. False if that propagates to a conflict. */
  boolean probe(int literal) {
    restart();
    while (!refuted) {
      if (propagateAll()) {
        logUnits(trail.size());
        if (voc.isUnassigned(literal)) {
          assume(literal);
          probeConflict = (Clause) propagate();
        } else {
          probeConflict = voc.isFalsified(literal) ? (Clause) voc.getReason(literal) : null;
        }
        return !voc.isFalsified(literal) && probeConflict == null;
      }
    }
    return false;
  }

  /**
   * The lemma that the literal of the last {@link #probe} cannot hold with the other, which must be
   * the same if the probe failed, and otherwise one that it made false. Empty if nothing is
   * recorded, or if the other is false even without the probe.
   */
  Optional<Lemma> exclusion(int probed, int other) {
    if (log == null || refuted || (other != probed && voc.getLevel(other) == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        other == probed
            ? log.derive(new int[] {probed ^ 1}, Objects.requireNonNull(probeConflict))
            : log.derive(new int[] {probed ^ 1, other ^ 1}, (Clause) voc.getReason(other)));
  }

  /** Records why the first literals of the trail hold, which no decision may come before. */
  private void logUnits(int count) {
    for (; log != null && loggedUnits < count; loggedUnits++) {
      log.fixed(trail.get(loggedUnits));
    }
  }

  /** Propagates, and attaches the new constraints. False if it met and resolved a conflict. */
  private boolean propagateAll() {
    var conflict = (Clause) propagate();
    while (conflict == null && !pending.isEmpty()) {
      conflict = pending.remove().attach(this);
      conflict = conflict == null ? (Clause) propagate() : conflict;
    }
    if (conflict != null) {
      resolve(conflict);
    }
    return conflict == null;
  }

  /** False if every Boolean that is in use is assigned. */
  private boolean decide() {
    if (nAssigns() == voc.realnVars()) {
      return false;
    }
    if (getRestartStrategy().shouldRestart()) {
      getRestartStrategy().onRestart();
      restart();
    }
    if (conflictsSinceDeletion > FIRST_DELETION_CONFLICTS + deletions * DELETION_CONFLICTS_GROWTH) {
      reduceDB();
      deletions++;
      conflictsSinceDeletion = 0;
    }
    return assume(getOrder().select());
  }

  private void resolve(Clause conflict) {
    // A new constraint may have been violated several decisions ago.
    int level = 0;
    for (int i = 0; i < conflict.size(); i++) {
      level = Math.max(level, voc.getLevel(conflict.get(i)));
    }
    cancelUntil(level);
    logUnits(level == 0 ? trail.size() : trailLim.get(0));
    if (level == 0) {
      refuted = true;
      refutation = log == null ? null : log.derive(new int[0], conflict);
      return;
    }
    try {
      analyze(conflict, analysis);
    } catch (TimeoutException e) {
      throw new IllegalStateException("only pseudo-Boolean analysis has a time limit", e);
    }
    var learnt = (Clause) analysis.getReason();
    learnt.step = log == null ? null : log.derive(learnt.literals(), conflict);
    cancelUntil(analysis.getBacktrackLevel());
    if (learnt.size() > 1) {
      learn(learnt);
    }
    learnt.assertConstraint(this);
    decayActivities();
    getRestartStrategy().newConflict();
    conflictsSinceDeletion++;
  }

  @Override
  protected void undoOne() {
    if (log != null) {
      log.beforeUnassigning(trail.last());
    }
    super.undoOne();
  }
}
