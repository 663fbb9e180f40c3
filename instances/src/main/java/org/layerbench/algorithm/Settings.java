package org.layerbench.algorithm;

import java.time.Duration;

/** What one run is given beside its instance. */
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
