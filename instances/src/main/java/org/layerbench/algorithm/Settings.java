package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import java.time.Duration;
import org.apiguardian.api.API;

/**
 * What one run is given beside its instance.
 *
 * @param seed decides every random choice of the algorithm
 * @param deadline when the algorithm should stop and return what it has
 */
@API(status = STABLE)
public record Settings(long seed, Deadline deadline) {
  /** Seed 1 and no time limit. */
  public static Settings unlimited() {
    return new Settings(1, Deadline.never());
  }

  /** Seed 1 and a time limit that starts now. */
  public static Settings within(Duration limit) {
    return new Settings(1, Deadline.after(limit));
  }
}
