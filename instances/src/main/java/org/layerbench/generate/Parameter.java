package org.layerbench.generate;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A number that shapes a family's networks.
 *
 * @param name its key on the command line and in a study
 * @param description one sentence for the help text
 * @param whole whether it must be a whole number
 * @param fallback its value where none is given; empty if it is required
 */
@API(status = STABLE)
public record Parameter(
    String name, String description, boolean whole, Optional<BigDecimal> fallback) {
  static Parameter whole(String name, String description) {
    return new Parameter(name, description, true, Optional.empty());
  }

  static Parameter whole(String name, String description, int fallback) {
    return new Parameter(name, description, true, Optional.of(BigDecimal.valueOf(fallback)));
  }

  static Parameter real(String name, String description, double fallback) {
    return new Parameter(name, description, false, Optional.of(BigDecimal.valueOf(fallback)));
  }
}
