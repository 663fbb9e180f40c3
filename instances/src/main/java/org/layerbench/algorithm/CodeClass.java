package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.text.EnumWord;

/**
 * The codes among which a {@link Bound} holds (docs/model.md). Each class contains those after it,
 * as far as rates go.
 */
@API(status = STABLE)
public enum CodeClass {
  /** Every linear code that decodes only where the algorithm may. */
  ALL,
  /** Codes whose source draws each symbol independently, so that it never sends one twice. */
  GENERIC,
  /** Codes made of paths, in which no receiver cancels a symbol that it cannot solve. */
  PATHS;

  /** The word in files and output. */
  @Override
  public String toString() {
    return EnumWord.of(this);
  }
}
