package org.layerbench.cost;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a {@link CostModel}: its cheapest design so far, and a lower bound. Only designs
 * below the <em>cutoff</em> are sought.
 */
final class BestDesign {
  private final int dearestLink;
  private int @Nullable [] design;
  private int[][] flows = {};
  private long cutoff;
  private long bound;

  BestDesign(CostModel model, long cutoff) {
    this.cutoff = cutoff;
    dearestLink =
        (int) Math.max(1, Math.min(cutoff, Arrays.stream(model.arcs.cost).max().orElse(0)));
  }

  /** Dearer links may be taken to cost this much, since no design below the cutoff has one. */
  int dearestLink() {
    return dearestLink;
  }

  /** Takes over the arrays of a design below the cutoff. */
  void improve(int[] other, int[][] itsFlows, long cost) {
    design = other;
    flows = itsFlows;
    cutoff = cost;
  }

  /** Takes note that no design below the cutoff costs less. */
  void raiseBound(long proved) {
    bound = Math.max(bound, proved);
  }

  /** The cost of the design, or the first cutoff while there is none. */
  long cutoff() {
    return cutoff;
  }

  /** No design costs less. */
  long bound() {
    return Math.min(bound, cutoff);
  }

  boolean isOpen() {
    return bound < cutoff;
  }

  Optional<int[]> design() {
    return Optional.ofNullable(design);
  }

  /** By demand, its flow in the design: pairs of a column and its units. */
  int[][] flows() {
    return flows;
  }
}
