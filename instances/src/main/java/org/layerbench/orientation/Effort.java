package org.layerbench.orientation;

/** Counts the arcs that a search looks at. Unlike a clock, it stops every run at the same point. */
final class Effort {
  private long left;

  Effort(long steps) {
    left = steps;
  }

  void spend(long steps) {
    left -= steps;
  }

  boolean isSpent() {
    return left < 0;
  }
}
