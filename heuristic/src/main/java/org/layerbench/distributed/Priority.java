package org.layerbench.distributed;

/** The three kinds of step in the layered search, best first. */
enum Priority {
  /** Over a link whose label can stay, or backwards over one of the receiver's own. */
  REUSE(0, 0),
  /** Over an unused link. */
  NEW_LINK(1, 2),
  /** Over a link whose label must be lowered, which costs more than any path without one. */
  LOWER_LABEL(1L << 32, 20);

  private final long cost;
  private final int pause;

  Priority(long cost, int pause) {
    this.cost = cost;
    this.pause = pause;
  }

  long cost() {
    return cost;
  }

  /** How long a node holds a probe back, so that better ones get ahead of it. */
  long pause(Delays delays) {
    return (long) pause * delays.most();
  }
}
