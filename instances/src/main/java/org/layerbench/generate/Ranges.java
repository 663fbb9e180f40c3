package org.layerbench.generate;

import java.math.BigDecimal;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;

/** Checks of generators' parameters. */
final class Ranges {
  private Ranges() {}

  static void require(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new BadInputException(
          "%s is %s, but must be from %s to the limit of %s here."
              .formatted(name, plain(value), plain(min), plain(max)));
    }
  }

  static void requireSize(double nodes, double edges) {
    if (nodes > Limits.NODES || edges > Limits.EDGES) {
      throw new BadInputException(
          "the network would be past the limit of %s nodes or %s edges."
              .formatted(Limits.NODES, Limits.EDGES));
    }
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
