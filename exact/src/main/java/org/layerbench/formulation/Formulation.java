package org.layerbench.formulation;

import java.util.List;
import org.layerbench.code.Rates;
import org.layerbench.ilp.LinearSum;
import org.layerbench.proof.Proof;

/** The variables and constraints that describe a network's codes, written into a program. */
public interface Formulation {
  /** Adds to the sum the number of receivers that decode the layer. */
  LinearSum countReaching(int layer, LinearSum sum);

  /** Offers the code in a solution. Returns its rates. */
  Rates offerTo(Proof proof, List<Long> values);
}
