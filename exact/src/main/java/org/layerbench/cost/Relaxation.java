package org.layerbench.cost;

/**
 * A way to solve the LP of a {@link CostModel}, a round at a time. Each hands its dual solutions to
 * the {@link DualBound}, which alone decides what is proved.
 */
interface Relaxation {
  /** Goes on with another part of the search, whose domains it will narrow. */
  void enter(Domains part);

  /** Tries to raise the bound of the present part. Only designs below the cutoff matter. */
  void round(long cutoff);

  /** By column, a fractional design that comes close to the LP's as the rounds go on. */
  double[] design();

  /** How many rounds it takes to tell whether the bound is still rising. */
  int patience();

  /** An action that brings back the present state, as a start for a part that is near. */
  default Runnable checkpoint() {
    return () -> {};
  }
}
