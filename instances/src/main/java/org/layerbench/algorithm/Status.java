package org.layerbench.algorithm;

import org.layerbench.text.EnumWord;

/** How much is proved of a solution. */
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
