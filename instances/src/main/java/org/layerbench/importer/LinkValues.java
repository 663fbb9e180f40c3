package org.layerbench.importer;

import java.math.BigDecimal;

/** A number for each link of a topology, from which {@link LinkCosts} makes its cost. */
interface LinkValues {
  /**
   * The link's number, which is not negative.
   *
   * @throws org.layerbench.text.BadInputException if it has none
   */
  BigDecimal of(int link);

  /** Names the link's number at the start of a message, as in {@code weight "2.5"}. */
  String quote(int link);

  /** Where the numbers come from, in words. */
  String describe();
}
