package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.certificate.Certificate;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/**
 * A result that has been through the checker. There is no other way to make one, so whatever shows
 * a solution shows derived rates, and {@link Status#OPTIMAL} always means that they meet a bound.
 */
@API(status = STABLE)
public final class Solution {
  private final Instance instance;
  private final Maker maker;
  private final Result result;
  private final Duration time;
  private final Rates rates;
  private final boolean certified;

  /** What is kept of the algorithm that made the code. */
  private record Maker(String name, Decoding decoding, Optional<OptimumKind> seeks) {}

  private Solution(Instance instance, Maker maker, Result result, Duration time) {
    this(
        instance,
        maker,
        result,
        time,
        Checker.rates(instance, result.code(), maker.decoding),
        false);
  }

  private Solution(
      Instance instance,
      Maker maker,
      Result result,
      Duration time,
      Rates rates,
      boolean certified) {
    this.instance = instance;
    this.maker = maker;
    this.result = result;
    this.time = time;
    this.rates = rates;
    this.certified = certified;
    Bound bound = result.bound().orElse(null);
    if (bound != null && bound.objective().compare(rates, bound.rates()) > 0) {
      throw new IllegalStateException(
          "defect: %s reached rates %s on %s, which beat its own bound %s."
              .formatted(maker.name, rates.sorted(), instance.name(), bound.rates()));
    }
    if (costBound().filter(least -> least.cost() > cost()).isPresent()) {
      throw new IllegalStateException(
          "defect: the code of %s for %s costs %s, which is below its own bound."
              .formatted(maker.name, instance.name(), cost()));
    }
  }

  /**
   * Runs the algorithm, times it and checks its code. The bound of an algorithm that is not built
   * in is dropped, whatever its name: its code is graded as a heuristic's is.
   */
  public static Solution solve(Algorithm algorithm, Instance instance, Settings settings) {
    long start = System.nanoTime();
    Result result = algorithm.solve(instance, settings);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    if (!algorithm.provesBounds()) {
      result = result.withoutBound();
    }
    var maker = new Maker(algorithm.name(), algorithm.decoding(), algorithm.seeks());
    return new Solution(instance, maker, result, time);
  }

  /** Checks a code that was made elsewhere. Nothing is claimed of it. */
  public static Solution check(Instance instance, String algorithm, Decoding decoding, Code code) {
    var maker = new Maker(algorithm, decoding, OptimumKind.ofReleasedName(algorithm, false));
    return new Solution(instance, maker, Result.of(code), Duration.ZERO);
  }

  /** This solution for the same problem under another name or note. */
  public Solution on(Instance renamed) {
    if (!renamed.withName(instance.name()).withNote(instance.note()).equals(instance)) {
      throw new IllegalArgumentException(renamed + " is not " + instance + " renamed");
    }
    return new Solution(renamed, maker, result, time, rates, certified);
  }

  /** This solution with another code, which must give the same rates, so that its status holds. */
  @API(status = INTERNAL)
  public Solution withCode(Code code, boolean cutShort) {
    Solution changed = withCodeOfNoLowerRates(code, cutShort);
    if (!changed.rates.equals(rates)) {
      throw new IllegalArgumentException("the code gives other rates than " + rates);
    }
    return changed;
  }

  /**
   * The same, but the code may give some receivers more. The result then has no bounds and no
   * counters, since those were for the old rates.
   */
  @API(status = INTERNAL)
  public Solution withCodeOfNoLowerRates(Code code, boolean cutShort) {
    Rates derived = Checker.rates(instance, code, decoding());
    if (!derived.covers(rates)) {
      throw new IllegalArgumentException("the code gives some receiver less than " + rates);
    }
    boolean stopped = timeLimitReached() || cutShort;
    if (!derived.equals(rates)) {
      var unproved = new Result(code, Optional.empty(), stopped, Map.of());
      return new Solution(instance, maker, unproved, time, derived, false);
    }
    // A code from outside the class of a bound on the cost may beat it.
    Optional<CostBound> kept =
        costBound().filter(it -> it.among() == CodeClass.ALL || it.cost() <= code.cost(instance));
    var changed = new Result(code, bound(), stopped, counters(), kept);
    return new Solution(instance, maker, changed, time, rates, certified);
  }

  /** This solution with a bound that Layerbench's own search has proved for its rates. */
  @API(status = INTERNAL)
  public Solution withCostBound(CostBound proved) {
    var bounded = new Result(code(), bound(), timeLimitReached(), counters(), Optional.of(proved));
    return new Solution(instance, maker, bounded, time, rates, certified);
  }

  /**
   * Checks the certificate, and returns this solution as a certified optimum: no linear code
   * without interior decoding is fairer, in the sense of {@link CodeClass#ALL}. That takes the
   * place of any bound that it had. No solver is used.
   *
   * @throws org.layerbench.certificate.InvalidCertificateException if the certificate does not hold
   * @throws org.layerbench.text.BadInputException if it cannot be read or is malformed
   * @throws IllegalStateException if this solution may decode inside the network
   */
  public Solution certify(Certificate certificate) {
    return certify(certificate, CodeClass.ALL);
  }

  /**
   * The same, but a certificate need only cover the given codes. The result's {@link #among} is
   * what it does cover: all codes, or those made of paths.
   */
  public Solution certify(Certificate certificate, CodeClass atLeast) {
    if (decoding() == Decoding.INTERIOR) {
      throw new IllegalStateException("certificates are about codes without interior decoding");
    }
    boolean amongPaths = certificate.check(instance, rates, CodeClass.PATHS.contains(atLeast));
    boolean atMaxFlow = rates.values().equals(instance.maxLayers());
    Bound.Proof proof = atMaxFlow ? Bound.Proof.BOUND_MET : Bound.Proof.SOLVER;
    CodeClass among = amongPaths && !atMaxFlow ? CodeClass.PATHS : CodeClass.ALL;
    var bound = new Bound(Objective.FAIRNESS, rates, proof, among);
    var proved =
        new Result(code(), Optional.of(bound), timeLimitReached(), counters(), costBound());
    return new Solution(instance, maker, proved, time, rates, true);
  }

  /**
   * This solution, with the other's code if that is fairer. The bound stays, unless it was limited
   * to codes of which the other's has turned out to be none.
   */
  @API(status = API.Status.INTERNAL)
  public Solution orFairer(Solution other) {
    if (other.rates.compareFairness(rates) <= 0) {
      return this;
    }
    var maxFlow =
        new Bound(Objective.FAIRNESS, new Rates(instance.maxLayers()), Bound.Proof.BOUND_MET);
    Optional<Bound> kept =
        bound()
            .map(
                old ->
                    old.among().containsEveryCheckedCode()
                            || other.rates.compareFairness(old.rates()) <= 0
                        ? old
                        : maxFlow);
    var better = new Result(other.code(), kept, timeLimitReached(), counters());
    return new Solution(instance, maker, better, time);
  }

  /**
   * This solution, read from a file and checked in the given time, in place of a run of the
   * algorithm.
   */
  @API(status = API.Status.INTERNAL)
  public Solution reusedFor(Algorithm algorithm, Duration checking) {
    var reused = new Result(code(), bound(), false, Map.of(Result.REUSED, 1L));
    var standsFor = new Maker(algorithm.name(), decoding(), algorithm.seeks());
    return new Solution(instance, standsFor, reused, checking, rates, certified);
  }

  /** Whether {@link #certify} made this solution, so that its optimality rests on no solver. */
  public boolean isCertified() {
    return certified;
  }

  /** The problem on which the code was checked. */
  public Instance instance() {
    return instance;
  }

  /** The name of the algorithm that made the code. */
  public String algorithm() {
    return maker.name;
  }

  /** What its algorithm {@linkplain Algorithm#seeks seeks}. */
  @API(status = INTERNAL)
  public Optional<OptimumKind> seeks() {
    return maker.seeks;
  }

  /** The rule on decoding inside the network under which the code was checked. */
  public Decoding decoding() {
    return maker.decoding;
  }

  /** The code, which the checker has found legal. */
  public Code code() {
    return result.code();
  }

  /** The rates that the checker derived, in the order of the instance's receivers. */
  public Rates rates() {
    return rates;
  }

  /**
   * Optimal if the derived rates meet the bound, feasible if they fall short of it, and heuristic
   * if there is no bound.
   */
  public Status status() {
    return bound()
        .map(b -> b.objective().compare(rates, b.rates()) == 0 ? Status.OPTIMAL : Status.FEASIBLE)
        .orElse(Status.HEURISTIC);
  }

  /** What an exact method proved; empty for a heuristic. */
  public Optional<Bound> bound() {
    return result.bound();
  }

  /** The codes among which the bound, and so the status, holds; all codes if there is no bound. */
  public CodeClass among() {
    return bound().map(Bound::among).orElse(CodeClass.ALL);
  }

  /**
   * Whether the bound holds only among codes made of paths (docs/model.md), so that a code which
   * cancels symbols may beat it. {@link #among} also tells of other limits.
   */
  public boolean boundIsAmongPaths() {
    return among() == CodeClass.PATHS;
  }

  /** Whether the wall clock cut the run short, so that another run may give another code. */
  public boolean timeLimitReached() {
    return result.timeLimitReached();
  }

  /** The algorithm's deterministic measures of effort. {@link Result} defines the usual keys. */
  public Map<String, Long> counters() {
    return result.counters();
  }

  /** The algorithm's wall-clock time, without the checker's. */
  public double seconds() {
    return time.toNanos() / 1e9;
  }

  /**
   * Whether the in-out tables mix some link, through others, into itself. Such a code needs memory
   * in its nodes. Only a network with cycles can have one.
   */
  public boolean hasLoop() {
    return instance.hasCycles() && new Wiring(instance, code()).hasLoop();
  }

  /** Whether the algorithm needs a DAG, and so ran on an acyclic part of the network. */
  public boolean onAcyclicPart() {
    return counters().containsKey(Result.LINKS_LEFT_OUT);
  }

  /** The sum of the costs of the links that the code uses. */
  public long cost() {
    return code().cost(instance);
  }

  /** What was proved of the least cost for these rates; empty unless that was sought. */
  public Optional<CostBound> costBound() {
    return result.costBound();
  }

  /** How many unit links carry something in the code. */
  public int linksUsed() {
    return code().links().size();
  }
}
