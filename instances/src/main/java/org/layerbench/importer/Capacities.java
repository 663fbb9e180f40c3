package org.layerbench.importer;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;

/**
 * How a link's capacity follows from its attributes.
 *
 * @param attribute the one to use; by default {@code capacity}, and with a unit rate also the usual
 *     names of a link's speed; {@link #NONE} for none
 * @param unitRate the value that makes one unit, rounding down; without it, values must be whole
 * @param fallback the capacity of a link that has no value; with a stream in bit/s, the default of
 *     1 gives way to the slowest speed in the file
 * @param scale multiplies each value first, for a share of each link or a file in Mbit/s; above 1,
 *     it replaces any unit that the file states for its bare numbers
 */
@API(status = STABLE)
public record Capacities(
    Optional<String> attribute, Optional<BigDecimal> unitRate, int fallback, BigDecimal scale) {
  /** In place of an attribute's name: every link has the fallback capacity. */
  public static final String NONE = "none";

  /**
   * Checks the numbers.
   *
   * @throws BadInputException if the unit rate or the scale is not positive, or the fallback is
   *     negative or past the limit on capacities
   */
  public Capacities {
    if (unitRate.isPresent() && unitRate.get().signum() <= 0) {
      throw new BadInputException("the unit rate must be above 0.");
    }
    if (scale.signum() <= 0) {
      throw new BadInputException("the share and the attribute's unit must be above 0.");
    }
    if (fallback < 0 || fallback > Limits.CAPACITY) {
      throw new BadInputException(
          "the default capacity must be from 0 to the limit of " + Limits.CAPACITY + ".");
    }
  }

  /** A rule that takes each value as it stands. */
  public Capacities(Optional<String> attribute, Optional<BigDecimal> unitRate, int fallback) {
    this(attribute, unitRate, fallback, BigDecimal.ONE);
  }

  /** The attribute {@code capacity} where a link has it, and 1 elsewhere. */
  public static Capacities standard() {
    return new Capacities(Optional.empty(), Optional.empty(), 1);
  }

  /**
   * Capacities from an attribute, counted in units of a rate, as in {@code of("LinkSpeedRaw",
   * "1G")}. A link without a value has capacity 1.
   */
  public static Capacities of(String attribute, String unitRate) {
    return new Capacities(Optional.of(attribute), Optional.of(rate(unitRate)), 1);
  }

  /** Reads a rate such as 2.5, 1e9, 155M or 2 MB/s. Bytes are turned into bits. */
  public static BigDecimal rate(String text) {
    return WrittenRate.finite(text).value();
  }
}
