package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.text.EnumWord;

/** How fair a result is beside its optimum. */
@API(status = STABLE)
public enum Verdict {
  /** It meets a proved bound. */
  OPTIMAL,
  /** Another code is fairer. */
  SHORT,
  /** No code found is fairer, but it is below the bound. */
  UNPROVED,
  /** It decodes inside the network, and beats the optimum without decoding. */
  ABOVE,
  /** It beats a bound that was proved for it. Something is wrong with Layerbench. */
  DEFECT;

  /** The word in files and output. */
  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
