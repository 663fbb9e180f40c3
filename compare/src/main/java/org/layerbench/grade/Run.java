package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;

/** How one algorithm did on one instance, without its code. */
@API(status = STABLE)
public sealed interface Run {
  /** The name under which the algorithm ran, with any options. */
  String algorithm();

  /**
   * The figures of a checked {@link Solution}.
   *
   * @param algorithm its name, with any options
   * @param decoding which nodes were allowed to decode
   * @param status what this run alone proves about its rates
   * @param rates the layers that each receiver decodes, as the checker derived them
   * @param bound the upper bound that an exact algorithm proved; empty for a heuristic
   * @param linksUsed the number of unit-capacity links that the code uses
   * @param seconds the wall-clock time of the run
   * @param timeLimitReached whether the clock ended it, so that it may not repeat
   * @param counters measures of work by name, such as the messages of a protocol
   * @param certified whether the checker accepted a certificate that no code is fairer
   * @param hasLoop whether the code's in-out tables have a loop, so that it needs memory
   * @param seeks the optimum that the algorithm proves, or to whose codes it keeps
   * @param codeCost what the code costs
   */
  @API(status = STABLE)
  record Finished(
      String algorithm,
      Decoding decoding,
      Status status,
      Rates rates,
      Optional<Bound> bound,
      int linksUsed,
      double seconds,
      boolean timeLimitReached,
      Map<String, Long> counters,
      boolean certified,
      boolean hasLoop,
      @API(status = API.Status.INTERNAL) Optional<OptimumKind> seeks,
      @API(status = API.Status.INTERNAL) CodeCost codeCost)
      implements Run {
    /** A run of which only the name can tell what it seeks. */
    public Finished(
        String algorithm,
        Decoding decoding,
        Status status,
        Rates rates,
        Optional<Bound> bound,
        int linksUsed,
        double seconds,
        boolean timeLimitReached,
        Map<String, Long> counters,
        boolean certified,
        boolean hasLoop) {
      this(
          algorithm,
          decoding,
          status,
          rates,
          bound,
          linksUsed,
          seconds,
          timeLimitReached,
          counters,
          certified,
          hasLoop,
          OptimumKind.ofReleasedName(algorithm, bound.isPresent()),
          CodeCost.PLAIN);
    }

    /** Internal: its signature names {@code OptimumKind}. */
    @API(status = API.Status.INTERNAL)
    public Finished {}

    /** A run that has no certificate, and whose code has no loop. */
    public Finished(
        String algorithm,
        Decoding decoding,
        Status status,
        Rates rates,
        Optional<Bound> bound,
        int linksUsed,
        double seconds,
        boolean timeLimitReached,
        Map<String, Long> counters) {
      this(
          algorithm,
          decoding,
          status,
          rates,
          bound,
          linksUsed,
          seconds,
          timeLimitReached,
          counters,
          false,
          false);
    }

    /** The sum of the costs of the links that the code uses. */
    public long cost() {
      return codeCost.weighted().orElse((long) linksUsed);
    }

    /** Whether it is of an exact algorithm that sought only the rates, and not few links. */
    @API(status = API.Status.INTERNAL)
    public boolean ignoredCost() {
      return OptimumKind.seeksOnlyRates(algorithm) && codeCost.bound().isEmpty();
    }

    /**
     * Whether it could have had a code of that rule on decoding, and none of its rates is higher.
     */
    @API(status = API.Status.INTERNAL)
    public boolean isServedBy(Rates others, Decoding rule) {
      return others.covers(rates)
          && (decoding == Decoding.INTERIOR || rule == Decoding.RECEIVERS_ONLY);
    }

    /** Whether the algorithm needs a DAG, and so ran on an acyclic part of the network. */
    public boolean onAcyclicPart() {
      return counters.containsKey(Result.LINKS_LEFT_OUT);
    }

    /** The narrowest class of codes to which the algorithm is known to keep. */
    @API(status = API.Status.INTERNAL)
    public CodeClass keepsTo() {
      return seeks
          .map(OptimumKind::keepsTo)
          .or(() -> bound.map(Bound::among).filter(CodeClass::isBaseline))
          .orElse(CodeClass.ALL);
    }

    /** Whether a stored optimum stood in for the run, so that its seconds are those of a check. */
    @API(status = API.Status.INTERNAL)
    public boolean isReused() {
      return counters.containsKey(Result.REUSED);
    }

    /** Whether its seconds are the algorithm's: not so if its code was only read and checked. */
    @API(status = API.Status.INTERNAL)
    public boolean isTimed() {
      return !isReused() && !counters.containsKey(Result.FROM_FILE);
    }

    /** This run with another account of what it proved. */
    @API(status = API.Status.INTERNAL)
    public Finished withBound(Bound other) {
      Status proved =
          other.objective().compare(rates, other.rates()) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
      return new Finished(
          algorithm,
          decoding,
          proved,
          rates,
          Optional.of(other),
          linksUsed,
          seconds,
          timeLimitReached,
          counters,
          certified,
          hasLoop,
          seeks,
          codeCost);
    }

    /** Keeps the figures and drops the code, so that many runs fit in memory. */
    public static Finished of(Solution solution) {
      return new Finished(
          solution.algorithm(),
          solution.decoding(),
          solution.status(),
          solution.rates(),
          solution.bound(),
          solution.linksUsed(),
          solution.seconds(),
          solution.timeLimitReached(),
          solution.counters(),
          solution.isCertified(),
          solution.hasLoop(),
          solution.seeks(),
          CodeCost.of(solution));
    }
  }

  /**
   * A run that gave no legal code.
   *
   * @param algorithm its name, with any options
   * @param cause why it failed, in words for the user
   */
  @API(status = STABLE)
  record Failed(String algorithm, String cause) implements Run {}
}
