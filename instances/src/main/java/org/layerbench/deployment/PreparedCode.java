package org.layerbench.deployment;

import java.util.Optional;
import java.util.OptionalInt;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.IllegalCodeException;

/**
 * A solution made ready for deployment: with fewer coding nodes, with coefficients, or both.
 *
 * @param codingNodesBefore their number before they were reduced, if they were
 * @param smallestBits of the smallest field in which coefficients were found, if any were sought
 * @param failure why there are no coefficients, if they were sought
 */
public record PreparedCode(
    Solution solution,
    OptionalInt codingNodesBefore,
    Optional<Coefficients> coefficients,
    OptionalInt smallestBits,
    Optional<String> failure) {
  /**
   * Reduces the coding nodes if it is given a deadline for that, and then seeks coefficients if it
   * is given a field.
   */
  public static PreparedCode of(
      Solution found, Optional<Deadline> reduceUntil, Optional<Integer> fieldBits) {
    Solution solution = reduceUntil.map(end -> CodingNodes.reduce(found, end)).orElse(found);
    Optional<Coefficients> coefficients = Optional.empty();
    OptionalInt smallest = OptionalInt.empty();
    Optional<String> failure = Optional.empty();
    if (fieldBits.isPresent()) {
      try {
        var search = new CoefficientSearch(solution);
        coefficients = search.find(fieldBits.get());
        smallest = search.smallest().stream().mapToInt(Coefficients::bits).findFirst();
        if (coefficients.isEmpty()) {
          failure = Optional.of(noneFound(fieldBits.get(), smallest));
        }
      } catch (IllegalCodeException e) {
        failure = Optional.of("the code has no coefficients: " + e.getMessage());
      }
    }
    OptionalInt before =
        reduceUntil.isPresent()
            ? OptionalInt.of(CodingNodes.of(found).size())
            : OptionalInt.empty();
    return new PreparedCode(solution, before, coefficients, smallest, failure);
  }

  private static String noneFound(int bits, OptionalInt smallest) {
    return "no coefficients were found in GF(2^%s), so the solution has none.".formatted(bits)
        + (smallest.isPresent() ? " Try --field-bits " + smallest.getAsInt() + "." : "");
  }
}
