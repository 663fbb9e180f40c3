package org.layerbench.proof;

import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.network.Network;

/** An optimum to be proved: a class of codes, an objective, and a rule on decoding. */
public enum Problem {
  FAIR(CodeClass.PATHS, Objective.FAIRNESS, Decoding.RECEIVERS_ONLY),
  SUM(CodeClass.PATHS, Objective.TOTAL, Decoding.RECEIVERS_ONLY),
  DECODING(CodeClass.PATHS, Objective.FAIRNESS, Decoding.INTERIOR),
  INTRA_LAYER(CodeClass.INTRA_LAYER, Objective.FAIRNESS, Decoding.RECEIVERS_ONLY),
  ROUTING(CodeClass.ROUTING, Objective.FAIRNESS, Decoding.RECEIVERS_ONLY);

  private final CodeClass codes;
  private final Objective objective;
  private final Decoding decoding;

  Problem(CodeClass codes, Objective objective, Decoding decoding) {
    this.codes = codes;
    this.objective = objective;
    this.decoding = decoding;
  }

  public CodeClass codes() {
    return codes;
  }

  public Objective objective() {
    return objective;
  }

  public Decoding decoding() {
    return decoding;
  }

  /** The subproblem of a level, given rates that are optimal below it. */
  Subproblem subproblem(Network network, Rates rates, int level) {
    return switch (this) {
      case FAIR, INTRA_LAYER, ROUTING -> Subproblem.fairness(rates, level);
      case SUM -> Subproblem.total(rates, network.floor(), level);
      case DECODING -> Subproblem.fairnessWithDecoding(rates, network.floor(), level);
    };
  }
}
