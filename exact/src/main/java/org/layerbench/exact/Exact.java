package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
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
 * Finds an optimal code and proves it, with local search, cut generation and CP-SAT
 * (docs/exact.md).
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
 * @param among with layer rates, the fewest codes that a fair optimum may be limited to: {@link
 *     CodeClass#PATHS}, or {@link CodeClass#GENERIC}, which can take far longer
 */
@API(status = STABLE)
public record Exact(Goal goal, boolean plain, double work, CodeClass among) implements Algorithm {
  private static final double FAIR_CODE_WORK = 3;

  /** Refuses a class of codes that it cannot insist on. */
  public Exact {
    if (among != CodeClass.PATHS && among != CodeClass.GENERIC) {
      throw new IllegalArgumentException("among must be paths or generic, not " + among);
    }
  }

  /** Content with an optimum among codes made of paths, where a wider proof would take long. */
  public Exact(Goal goal, boolean plain, double work) {
    this(goal, plain, work, CodeClass.PATHS);
  }

  /** The fast way, with no limit on work. */
  public Exact(Goal goal) {
    this(goal, false, Double.MAX_VALUE);
  }

  /**
   * With the options {@code model=fast|plain}, {@code work=N} and, for {@code exact}, {@code
   * among=paths|generic}.
   */
  public static Exact of(Goal goal, Options options) {
    boolean plain = options.choice("model", "fast", "plain").equals("plain");
    double work = options.number("work", Double.MAX_VALUE);
    boolean generic =
        goal == Goal.FAIR && options.choice("among", "paths", "generic").equals("generic");
    return new Exact(goal, plain, work, generic ? CodeClass.GENERIC : CodeClass.PATHS);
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

  @API(status = API.Status.INTERNAL)
  @Override
  public boolean provesBounds() {
    return true;
  }

  /** Returns the best code found, with a proved upper bound. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return solve(instance, settings, EnumSet.allOf(Technique.class));
  }

  /** Solves with only some techniques, to measure and to test the others. */
  @API(status = API.Status.INTERNAL)
  public Result solve(Instance instance, Settings settings, Set<Technique> techniques) {
    var proof =
        new ProofState(Network.of(instance), goal, new SolverBudget(work, settings.deadline()));
    offerFairCode(proof, settings);
    Bound bound =
        plain
            ? close(proof, level -> proof.closePlainly())
            : prove(proof, techniques, settings.seed());
    return proof.result(bound);
  }

  private Bound prove(ProofState proof, Set<Technique> techniques, long seed) {
    var prover = new Prover(proof, techniques, seed);
    prover.searchFirst();
    // The total is not split, because its floor belongs to the whole network.
    if (techniques.contains(Technique.COMPONENTS)
        && goal.objective() == Objective.FAIRNESS
        && !proof.incumbent.meetsMaxFlow()) {
      var components = new Components(proof.network);
      if (components.receivers().size() > 1) {
        return proveEach(proof, components, techniques, seed);
      }
    }
    return close(proof, prover::closeLevel);
  }

  private Bound close(ProofState proof, IntConsumer closeLevel) {
    // With cycles, the model would let two nodes each decode what only the other gives it.
    if (goal != Goal.DECODING || !proof.network.instance().hasCycles()) {
      proof.closeLevels(closeLevel);
    }
    if (goal == Goal.FAIR) {
      proof.extendBeyondPaths(plain || among == CodeClass.GENERIC);
    }
    return proof.bound();
  }

  /**
   * The fair optimum is a good start where nodes may decode. Under layer rates it may also be no
   * code made of paths, and no goal should be behind it.
   */
  private void offerFairCode(ProofState proof, Settings settings) {
    Network network = proof.network;
    boolean helps =
        (goal == Goal.DECODING && !plain)
            || (goal != Goal.FAIR && CancellationModel.isOpenToCancellation(network));
    if (helps && !proof.incumbent.meetsMaxFlow()) {
      var fair = new Exact(Goal.FAIR, false, Math.min(work / 2, FAIR_CODE_WORK));
      Result result = fair.solve(network.instance(), settings);
      proof.budget.charge(result);
      proof.incumbent.offer(result.code());
    }
  }

  private Bound proveEach(
      ProofState whole, Components components, Set<Technique> techniques, long seed) {
    Code code = whole.incumbent.untrimmedCode();
    List<Integer> bound = new ArrayList<>(whole.network.bounds());
    CodeClass narrowest = CodeClass.ALL;
    for (List<Integer> receivers : components.receivers()) {
      var found = new Rates(receivers.stream().map(whole.incumbent.rates()::get).toList());
      boolean met = found.values().equals(receivers.stream().map(whole.network::bound).toList());
      if (met || whole.budget.isSpent()) {
        continue;
      }
      var proof = new ProofState(Network.of(components.instance(receivers)), goal, whole.budget);
      proof.incumbent.offer(components.restrict(code, receivers.get(0)));
      var prover = new Prover(proof, techniques, seed);
      prover.searchFirst();
      Bound own = close(proof, prover::closeLevel);
      narrowest = Collections.max(List.of(narrowest, own.among()));
      code = components.replace(code, receivers.get(0), proof.incumbent.untrimmedCode());
      for (int i = 0; i < receivers.size(); i++) {
        bound.set(receivers.get(i), own.rates().get(i));
      }
    }
    whole.incumbent.offer(code);
    return LexicographicBounds.bound(whole.network, goal.objective(), new Rates(bound), narrowest);
  }
}
