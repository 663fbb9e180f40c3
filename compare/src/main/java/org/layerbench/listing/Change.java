package org.layerbench.listing;

import org.layerbench.text.EnumWord;

/** How a run compares in fairness with the same run in {@link EarlierResults}. */
public enum Change {
  BETTER,
  SAME,
  WORSE,

  /** The earlier results lack the run. */
  NEW;

  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
