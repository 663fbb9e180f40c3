package org.layerbench.json;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.deployment.Coefficients;
import org.layerbench.network.Instance;
import org.layerbench.text.Spelling;

/**
 * What a solution file says, before anything is checked.
 *
 * @param instance the name of its instance, or "" if it states none
 * @param algorithm the name of its algorithm, or "" if it states none
 * @param status what it claims to have proved
 * @param decoding whether its code may decode inside the network
 * @param rates the rates that it claims, if it claims any
 * @param code what it says that each link carries
 * @param coefficients concrete coefficients for the code, if it has any
 */
@API(status = STABLE)
public record StatedSolution(
    String instance,
    String algorithm,
    Status status,
    Decoding decoding,
    Optional<Map<String, Integer>> rates,
    Code code,
    Optional<Coefficients> coefficients) {
  /** Copies the rates, and keeps their order. */
  public StatedSolution {
    rates = rates.map(map -> Collections.unmodifiableMap(new LinkedHashMap<>(map)));
  }

  /** A solution without coefficients. */
  public StatedSolution(
      String instance,
      String algorithm,
      Status status,
      Decoding decoding,
      Optional<Map<String, Integer>> rates,
      Code code) {
    this(instance, algorithm, status, decoding, rates, code, Optional.empty());
  }

  /** A copy whose code will be checked under another rule on decoding. */
  public StatedSolution withDecoding(Decoding rule) {
    return new StatedSolution(instance, algorithm, status, rule, rates, code, coefficients);
  }

  /** Runs the checker on the code, which throws {@code IllegalCodeException} if it is illegal. */
  public Solution check(Instance on) {
    return Solution.check(on, algorithm, decoding, code);
  }

  /**
   * One sentence for each stated rate that is not the derived one, and for each fault of the
   * coefficients.
   */
  public List<String> falseClaims(Solution derived) {
    List<String> faults = new ArrayList<>(falseRates(derived));
    coefficients.ifPresent(stated -> faults.addAll(stated.faults(derived)));
    return faults;
  }

  private List<String> falseRates(Solution derived) {
    if (rates.isEmpty()) {
      return List.of();
    }
    Map<String, Integer> stated = new LinkedHashMap<>(rates.get());
    List<String> faults = new ArrayList<>();
    List<String> receivers = derived.instance().receivers();
    for (int i = 0; i < receivers.size(); i++) {
      Integer claim = stated.remove(receivers.get(i));
      int rate = derived.rates().get(i);
      if (claim == null || claim != rate) {
        faults.add(
            "receiver %s has %s, but the code gives it %s."
                .formatted(
                    Spelling.quote(receivers.get(i)),
                    claim == null ? "no stated rate" : "a stated rate of " + claim,
                    rate));
      }
    }
    for (String name : stated.keySet()) {
      faults.add(Spelling.quote(name) + " has a stated rate, but is not a receiver.");
    }
    return faults;
  }
}
