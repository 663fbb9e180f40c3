package org.layerbench.deployment;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.Wiring;
import org.layerbench.field.GaloisField;
import org.layerbench.seed.Seeds;

/**
 * Finds coefficients with which every receiver of a solution decodes its generic rate.
 *
 * <p>In an acyclic network it always succeeds if the field has more elements than there are
 * receivers and other nodes that decode. In a smaller field it makes a limited number of attempts,
 * so finding none does not prove that there are none. Deterministic and thread-safe.
 */
@API(status = STABLE)
public final class CoefficientSearch {
  private static final int MAX_ATTEMPTS = 200;

  /** No further attempt begins after this many operations in one field. */
  private static final long MAX_STEPS = 2_000_000;

  private final Solution solution;
  private final Wiring wiring;
  private final Decoders decoders;

  /**
   * Prepares the search in any field.
   *
   * @throws IllegalCodeException if the code's in-out tables have a loop
   */
  public CoefficientSearch(Solution solution) {
    this.solution = solution;
    wiring = new Wiring(solution.instance(), solution.code());
    decoders = new Decoders(solution, wiring);
  }

  /**
   * Coefficients from GF(2^bits), if any were found. They have been checked. Throws {@code
   * BadInputException} unless there are 1 to 16 bits.
   */
  public Optional<Coefficients> find(int bits) {
    GaloisField field = GaloisField.of(bits);
    Random random = Seeds.random(bits);
    Budget budget = Budget.of(MAX_STEPS);
    for (int attempt = 0; attempt < MAX_ATTEMPTS && !budget.isSpent(); attempt++) {
      Optional<Map<Long, Coefficients.OfLink>> links =
          new LinkByLink(wiring, solution.instance().layers(), decoders, field, random, budget)
              .run();
      if (links.isPresent()) {
        return Optional.of(checked(new Coefficients(bits, field.polynomial(), links.get())));
      }
    }
    return Optional.empty();
  }

  /** The coefficients of the smallest field in which {@link #find} succeeds, if there is one. */
  public Optional<Coefficients> smallest() {
    Optional<Coefficients> found = Optional.empty();
    for (int bits = 1; bits <= GaloisField.MAX_BITS && found.isEmpty(); bits++) {
      found = find(bits);
    }
    return found;
  }

  private Coefficients checked(Coefficients coefficients) {
    List<String> faults = coefficients.faults(solution);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("defect in the search for coefficients: " + faults.get(0));
    }
    return coefficients;
  }
}
