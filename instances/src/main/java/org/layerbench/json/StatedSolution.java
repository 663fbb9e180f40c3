package org.layerbench.json;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.deployment.Coefficients;
import org.layerbench.label.Labels;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * What a solution file says, before anything is checked.
 *
 * @param instance the name of its instance, or "" if it states none
 * @param algorithm the name of its algorithm, or "" if it states none
 * @param status what it claims to have proved
 * @param decoding whether its code may decode inside the network
 * @param rates the rates that it claims, if it claims any
 * @param code what it says that each link carries, unless it gives labels
 * @param coefficients concrete coefficients for the code, if it has any
 * @param labels the labels that it gives in place of a code, if it does
 * @param cost the cost that it claims, if it claims one
 * @param counters those of its counters that are whole numbers
 */
@API(status = STABLE)
public record StatedSolution(
    String instance,
    String algorithm,
    Status status,
    Decoding decoding,
    Optional<Map<String, Integer>> rates,
    Code code,
    Optional<Coefficients> coefficients,
    Optional<Labels> labels,
    OptionalLong cost,
    Map<String, Long> counters) {
  /** Copies the rates and the counters, and keeps their order. */
  public StatedSolution {
    rates = rates.map(map -> Collections.unmodifiableMap(new LinkedHashMap<>(map)));
    counters = Collections.unmodifiableMap(new LinkedHashMap<>(counters));
  }

  /** A solution that gives a code, and no cost or counters. */
  public StatedSolution(
      String instance,
      String algorithm,
      Status status,
      Decoding decoding,
      Optional<Map<String, Integer>> rates,
      Code code,
      Optional<Coefficients> coefficients) {
    this(
        instance,
        algorithm,
        status,
        decoding,
        rates,
        code,
        coefficients,
        Optional.empty(),
        OptionalLong.empty(),
        Map.of());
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
    return new StatedSolution(
        instance, algorithm, status, rule, rates, code, coefficients, labels, cost, counters);
  }

  /**
   * The code of a solution that gives {@code links}. Throws {@code BadInputException} if it gives
   * labels; {@link #code(Instance)} takes both.
   */
  @Override
  public Code code() {
    if (labels.isPresent()) {
      throw new BadInputException(
          "the solution gives \"labels\", but \"links\" are needed where no instance is named.");
    }
    return code;
  }

  /**
   * The code, as stated or as built from the labels. Throws {@code IllegalCodeException} if the
   * labels do not fit the instance.
   */
  public Code code(Instance on) {
    return labels.map(stated -> stated.code(on)).orElse(code);
  }

  /** Runs the checker on the code, which throws {@code IllegalCodeException} if it is illegal. */
  public Solution check(Instance on) {
    return Solution.check(on, algorithm, decoding, code(on));
  }

  /**
   * One sentence for each stated rate or cost that is not the derived one, and for each fault of
   * the coefficients.
   */
  public List<String> falseClaims(Solution derived) {
    List<String> faults = new ArrayList<>(falseRates(derived));
    if (cost.isPresent() && cost.getAsLong() != derived.cost()) {
      faults.add(
          "the stated cost is %s, but the code costs %s."
              .formatted(cost.getAsLong(), derived.cost()));
    }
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
