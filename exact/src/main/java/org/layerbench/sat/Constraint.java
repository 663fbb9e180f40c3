package org.layerbench.sat;

import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.core.ILits;
import org.sat4j.specs.UnitPropagationListener;

/** A constraint that can join the search under any partial assignment. */
interface Constraint {
  /** Sets its watches and propagates. Returns a clause that is false, if it is violated. */
  @Nullable Clause attach(UnitPropagationListener solver);

  /** When the literal became false; after everything else if it has not. */
  static int falseSince(ILits literals, int literal) {
    return literals.isFalsified(literal) ? literals.getTrailPosition(literal) : Integer.MAX_VALUE;
  }
}
