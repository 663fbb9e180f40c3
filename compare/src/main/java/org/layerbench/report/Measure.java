package org.layerbench.report;

import org.layerbench.text.EnumWord;

/** What a curve shows. */
public enum Measure {
  RATE("Mean rate (layers)", "Mean rate of the receivers"),
  RATE_BY_MAX_FLOW("Mean rate (layers)", "Mean rate of the receivers that have each max-flow"),
  AT_MAX_FLOW("Receivers at max-flow (%)", "Share of the receivers that get their max-flow"),
  LINKS("Links used (%)", "Share of the links that the code uses"),
  OF_OPTIMUM("Total rate (% of optimum)", "Total rate as a share of the optimum's"),
  OPTIMAL("Proved optimal (%)", "Share of the instances on which the code is proved optimal"),
  SECONDS("Time (s)", "Mean time of a run"),
  MESSAGES("Messages", "Mean number of messages"),
  SIMULATED_TIME("Simulated time (ticks)", "Mean simulated time until the protocol ends");

  private final String axis;
  private final String caption;

  Measure(String axis, String caption) {
    this.axis = axis;
    this.caption = caption;
  }

  String axis() {
    return axis;
  }

  String caption() {
    return caption;
  }

  boolean isPercentage() {
    return this == AT_MAX_FLOW || this == LINKS || this == OF_OPTIMUM || this == OPTIMAL;
  }

  /** Whether it is a cost, which spans orders of magnitude. */
  boolean isCost() {
    return this == SECONDS || this == MESSAGES || this == SIMULATED_TIME;
  }

  /** Whether it is taken after the coding stage, where there is one. */
  public boolean followsCoding() {
    return this == RATE || this == RATE_BY_MAX_FLOW || this == AT_MAX_FLOW;
  }

  /** The word in specs and file names. */
  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
