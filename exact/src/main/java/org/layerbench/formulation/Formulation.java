package org.layerbench.formulation;

import java.util.List;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.code.Rates;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;

/** The variables and constraints that describe a network's codes, written into a program. */
public interface Formulation {
  /**
   * Writes the model of the problem's codes, as docs/model.md defines it, into the program. The
   * last two arguments are those of {@link PathModel}, and mean nothing to a baseline's model.
   */
  static Formulation of(
      Program program, Network network, OptimumKind problem, int top, boolean reduced) {
    return switch (problem.codes()) {
      case ALL, GENERIC, PATHS -> new PathModel(program, network, problem.decoding(), top, reduced);
      case INTRA_LAYER -> new GroupModel(program, network);
      case ROUTING -> new TreeModel(program, network);
    };
  }

  /** How to read the names of that model's variables, other than y. */
  static List<String> legend(CodeClass codes) {
    return switch (codes) {
      case ALL, GENERIC, PATHS -> PathModel.LEGEND;
      case INTRA_LAYER -> GroupModel.LEGEND;
      case ROUTING -> TreeModel.LEGEND;
    };
  }

  /** Adds to the sum the number of receivers that decode the layer. */
  Sum countReaching(int layer, Sum sum);

  /** Offers the code in a solution. Returns its rates. */
  Rates offerTo(Proof proof, List<Long> values);
}
