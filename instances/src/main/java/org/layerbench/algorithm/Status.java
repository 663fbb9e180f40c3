package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.text.EnumWord;

/** How much is proved of a solution. */
@API(status = STABLE)
public enum Status {
  /** It meets a proved bound. */
  OPTIMAL,
  /** An exact method stopped before its code and its bound met. */
  FEASIBLE,
  /** Nothing is claimed. */
  HEURISTIC;

  /** The word in files and output. */
  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
