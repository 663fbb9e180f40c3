package org.layerbench.exact;

import java.util.List;
import org.layerbench.code.Code;
import org.layerbench.ilp.Sum;

/** The variables and constraints that describe a network's codes, written into a program. */
interface Formulation {
  /** Adds to the sum the number of receivers that decode the layer. */
  Sum countReaching(int layer, Sum sum);

  /** The code in a solution. */
  Code code(List<Long> values);
}
