package org.layerbench.report;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.text.EnumWord;

/** What a curve shows. */
@API(status = STABLE)
public enum Measure {
  /** The mean number of layers that a receiver decodes. */
  RATE("Mean rate (layers)", "Mean rate of the receivers"),
  /** The mean rate with receivers grouped by their max-flow bound, which is then the x axis. */
  RATE_BY_MAX_FLOW("Mean rate (layers)", "Mean rate of the receivers that have each max-flow"),
  /** The percentage of receivers whose rate equals their max-flow bound. */
  AT_MAX_FLOW("Receivers at max-flow (%)", "Share of the receivers that get their max-flow"),
  /** The percentage of the network's links that the code uses. */
  LINKS("Links used (%)", "Share of the links that the code uses"),
  /** The total rate as a percentage of the optimum's; a band where the optimum is unproved. */
  OF_OPTIMUM("Total rate (% of optimum)", "Total rate as a share of the optimum's"),
  /** The percentage of runs that meet a proved bound. Runs above it do not count. */
  OPTIMAL("Proved optimal (%)", "Share of the instances on which the code is proved optimal"),
  /** The mean wall-clock time of a run. */
  SECONDS("Time (s)", "Mean time of a run"),
  /** The mean number of messages that a distributed protocol sends, beside the paper's bound. */
  MESSAGES("Messages", "Mean number of messages"),
  /** The mean number of simulator ticks until a distributed protocol ends. */
  SIMULATED_TIME("Simulated time (ticks)", "Mean simulated time until the protocol ends"),
  /** The code's cost as a share of the least for its rates, where that was sought. */
  COST("Cost (% of least)", "Cost of the code as a share of the least for its own rates");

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

  /** Whether each instance counts as 0 or as 100. */
  boolean isShareOfInstances() {
    return this == OPTIMAL;
  }

  /** Whether it is a cost, which spans orders of magnitude. */
  boolean isEffort() {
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

  /** Whether its yardstick is the least cost, and not the optimum of the rates. */
  boolean isOfLinks() {
    return this == LINKS || this == COST;
  }
}
