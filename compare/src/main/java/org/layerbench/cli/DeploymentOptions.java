package org.layerbench.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.deployment.PreparedCode;
import org.layerbench.field.GaloisField;
import picocli.CommandLine.Option;

/** The options of {@code solve} that prepare a code for deployment. */
final class DeploymentOptions {
  @Option(
      names = "--field-bits",
      paramLabel = "M",
      description =
          "Add coefficients from GF(2^M), M = 1 to 16, with which every receiver decodes its rate."
              + " Also reports the smallest field in which any are found. Exits with 1 if none are.")
  private @Nullable Integer fieldBits;

  @Option(
      names = "--reduce-coding",
      description =
          "Reduce the number of coding nodes, and keep every rate. This has a time limit of its"
              + " own, of the same length.")
  private boolean reduce;

  /** Refuses a bad option before any work is done. */
  void check() {
    if (fieldBits != null) {
      GaloisField.requireBits(fieldBits);
    }
  }

  /** Does what the options ask for; nothing if none was given. */
  Optional<PreparedCode> apply(Solution found, Duration limit) {
    Optional<Deadline> reduceUntil = reduce ? Optional.of(Deadline.after(limit)) : Optional.empty();
    return fieldBits == null && !reduce
        ? Optional.empty()
        : Optional.of(PreparedCode.of(found, reduceUntil, Optional.ofNullable(fieldBits)));
  }
}
