package org.layerbench.deployment;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.Rates;
import org.layerbench.field.GaloisField;
import org.layerbench.text.Spelling;

/**
 * Concrete coefficients for a code, from GF(2^m). An element is written as the number whose bits
 * are those of its polynomial.
 *
 * @param bits m, from 1 to 16
 * @param polynomial the irreducible polynomial of degree m that defines the field, such as 285
 * @param links the coefficients of each used link, by its number
 */
@API(status = STABLE)
public record Coefficients(int bits, int polynomial, Map<Long, OfLink> links) {
  /**
   * The factors in the sum that one link carries.
   *
   * @param layers one for each unit of the link's fresh layers, from the lowest
   * @param inputs one for each of the link's inputs, in their order
   */
  @API(status = STABLE)
  public record OfLink(List<Integer> layers, List<Integer> inputs) {
    /** Copies the lists. */
    public OfLink {
      layers = List.copyOf(layers);
      inputs = List.copyOf(inputs);
    }
  }

  /** Copies the links. Throws {@code BadInputException} if bits and polynomial define no field. */
  public Coefficients {
    GaloisField.of(bits, polynomial);
    links = Map.copyOf(links);
  }

  /**
   * The layers that each receiver decodes when the solution's code runs with these coefficients.
   *
   * @throws IllegalCodeException if they do not fit the code, if a node cannot decode the layers
   *     that it sends afresh, or if the in-out tables have a loop
   */
  public Rates rates(Solution solution) {
    return new CoefficientChecker(solution, this).rates();
  }

  /** One sentence for each fault; none if every receiver decodes at least its generic rate. */
  public List<String> faults(Solution solution) {
    Rates rates;
    try {
      rates = rates(solution);
    } catch (IllegalCodeException e) {
      return List.of(e.getMessage());
    }
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < rates.size(); i++) {
      if (rates.get(i) < solution.rates().get(i)) {
        faults.add(
            "receiver %s has rate %s, but decodes only %s with these coefficients."
                .formatted(
                    Spelling.quote(solution.instance().receivers().get(i)),
                    solution.rates().get(i),
                    Spelling.count(rates.get(i), "layer")));
      }
    }
    return faults;
  }
}
