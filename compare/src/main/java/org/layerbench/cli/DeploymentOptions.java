package org.layerbench.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.deployment.CodingNodes;
import org.layerbench.deployment.CoefficientSearch;
import org.layerbench.deployment.Coefficients;
import org.layerbench.field.GaloisField;
import org.layerbench.listing.DeploymentListing;
import picocli.CommandLine.Option;

/** The options of {@code solve} that prepare a code for deployment. */
final class DeploymentOptions {
  @Option(
      names = "--field-bits",
      paramLabel = "M",
      description =
          "Add coefficients from GF(2^M), M = 1 to 16, with which every receiver decodes its rate."
              + " Exits with 1 if none are found.")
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

  /**
   * Does what the options ask for; nothing if none was given.
   *
   * @param failure is told why there are no coefficients, if they were asked for
   */
  Optional<DeploymentListing> apply(Solution found, Duration limit, Consumer<String> failure) {
    if (fieldBits == null && !reduce) {
      return Optional.empty();
    }
    Solution solution = reduce ? CodingNodes.reduce(found, Deadline.after(limit)) : found;
    Optional<Coefficients> coefficients = Optional.empty();
    OptionalInt smallest = OptionalInt.empty();
    if (fieldBits != null) {
      try {
        var search = new CoefficientSearch(solution);
        coefficients = search.find(fieldBits);
        smallest = search.smallest().stream().mapToInt(Coefficients::bits).findFirst();
        if (coefficients.isEmpty()) {
          failure.accept(noneFound(fieldBits, smallest));
        }
      } catch (IllegalCodeException e) {
        failure.accept("the code has no coefficients: " + e.getMessage());
      }
    }
    OptionalInt before =
        reduce ? OptionalInt.of(CodingNodes.of(found).size()) : OptionalInt.empty();
    return Optional.of(new DeploymentListing(solution, before, coefficients, smallest));
  }

  private static String noneFound(int bits, OptionalInt smallest) {
    return "no coefficients were found in GF(2^%s), so the solution has none.".formatted(bits)
        + (smallest.isPresent() ? " Try --field-bits " + smallest.getAsInt() + "." : "");
  }
}
