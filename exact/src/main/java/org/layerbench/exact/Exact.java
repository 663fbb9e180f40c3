package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Options;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * Finds an optimal code and proves it, with local search and CP-SAT (docs/exact.md).
 *
 * <p>It always returns a code at least as good as ML-MaxFlow's and Min-Req's, and a proved bound.
 * The two meet unless time or work ran out, or a model was too large for memory. The problem is
 * NP-hard. Each run uses one core. Thread-safe.
 *
 * <p>The problem is that of Widmer, Capalbo, Fernández Anta and Banchs (2015); docs/model.md
 * defines the integer program solved here. Fairness is optimised one level at a time, from the
 * lowest up, where a <em>level</em> is a layer at which receivers are counted. The worst case takes
 * exponential time.
 *
 * @param goal which optimum is sought
 * @param plain whether to solve the model as it is defined, with no search, reduction or tuning.
 *     That is the baseline, and the cross-check of the fast way.
 * @param work a deterministic limit, in units of roughly a second
 */
@API(status = STABLE)
public record Exact(Goal goal, boolean plain, double work) implements Algorithm {
  private static final double CANCELLING_WORK = 3;

  /** The fast way, with no limit on work. */
  public Exact(Goal goal) {
    this(goal, false, Double.MAX_VALUE);
  }

  /** With the options {@code model=fast|plain} and {@code work=N}. */
  public static Exact of(Goal goal, Options options) {
    boolean plain = options.choice("model", "fast", "plain").equals("plain");
    return new Exact(goal, plain, options.number("work", Double.MAX_VALUE));
  }

  /** The name of the goal's algorithm, such as {@code exact-sum}. */
  @Override
  public String name() {
    return goal.algorithm();
  }

  /** Where the goal allows decoding. */
  @Override
  public Decoding decoding() {
    return goal.decoding();
  }

  /** Returns the best code found, with a proved upper bound. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    var proof = new Proof(Network.of(instance), goal, new SolverBudget(work, settings.deadline()));
    offerCancellingCode(proof, settings);
    if (plain) {
      proof.closeLevels(proof::closePlainly);
      return result(proof, proof.incumbent.code(), proof.bound());
    }
    var prover = new Prover(proof, settings.seed());
    prover.searchFirst();
    // The total is not split, because its floor belongs to the whole network.
    if (goal.objective() == Objective.FAIRNESS && !proof.incumbent.meetsMaxFlow()) {
      var parts = new Parts(proof.network);
      if (parts.receivers().size() > 1) {
        return solveByParts(proof, parts, settings.seed());
      }
    }
    proof.closeLevels(prover::closeLevel);
    return result(proof, proof.incumbent.code(), proof.bound());
  }

  /**
   * Under layer rates the fair optimum may be no code made of paths; no goal should be behind it.
   */
  private void offerCancellingCode(Proof proof, Settings settings) {
    Network network = proof.network;
    if (goal != Goal.FAIR
        && !proof.incumbent.meetsMaxFlow()
        && CancellationModel.isOpenToCancellation(network)) {
      var fair = new Exact(Goal.FAIR, false, Math.min(work / 2, CANCELLING_WORK));
      Result result = fair.solve(network.instance(), settings);
      proof.budget.charge(result);
      proof.incumbent.offer(result.code());
    }
  }

  private Result solveByParts(Proof whole, Parts parts, long seed) {
    Code code = whole.incumbent.code();
    List<Integer> bound = new ArrayList<>(whole.network.bounds());
    for (List<Integer> receivers : parts.receivers()) {
      var found = new Rates(receivers.stream().map(whole.incumbent.rates()::get).toList());
      boolean met = found.values().equals(receivers.stream().map(whole.network::bound).toList());
      if (met || whole.budget.isSpent()) {
        continue;
      }
      var proof = new Proof(Network.of(parts.instance(receivers)), goal, whole.budget);
      proof.incumbent.offer(parts.restrict(code, receivers.get(0)));
      var prover = new Prover(proof, seed);
      prover.searchFirst();
      proof.closeLevels(prover::closeLevel);
      code = parts.replace(code, receivers.get(0), proof.incumbent.code());
      Rates partBound = proof.bound();
      for (int i = 0; i < receivers.size(); i++) {
        bound.set(receivers.get(i), partBound.get(i));
      }
    }
    return result(whole, code, new Rates(bound));
  }

  private Result result(Proof proof, Code code, Rates bound) {
    boolean lowered = bound.total() < new Rates(proof.network.bounds()).total();
    var proved =
        new Bound(goal.objective(), bound, lowered ? Bound.Proof.SOLVER : Bound.Proof.BOUND_MET);
    return new Result(
        code, Optional.of(proved), proof.budget.timeLimitReached(), proof.budget.counters());
  }
}
