package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;

/**
 * A finished run beside the optima that it is graded against. Where an optimum is unproved, its
 * bound stands in for it.
 *
 * @param facts the instance's size and max-flow bounds
 * @param run the result that is graded
 * @param fairest the optimum that fairness is graded against
 * @param largest the optimum that the total is graded against
 */
@API(status = STABLE)
public record Grade(Facts facts, Run.Finished run, Optimum fairest, Optimum largest) {
  /**
   * How the run compares, in max-min fairness, with the best code and the bound of {@code fairest}.
   */
  public Verdict verdict() {
    int againstBound = run.rates().compareFairness(fairest.bound());
    if (againstBound > 0) {
      return decodesInside() ? Verdict.ABOVE : Verdict.DEFECT;
    }
    if (run.rates().compareFairness(fairest.best()) < 0) {
      return Verdict.SHORT;
    }
    return againstBound == 0 ? Verdict.OPTIMAL : Verdict.UNPROVED;
  }

  /**
   * Whether the verdict is {@link Verdict#OPTIMAL} or {@link Verdict#ABOVE}. A run that is above is
   * not proved optimal, so use {@link #verdict} to count optimal runs.
   */
  public boolean reachesOptimum() {
    return verdict() == Verdict.OPTIMAL || verdict() == Verdict.ABOVE;
  }

  /**
   * The narrowest class of codes to which a claim about this run is limited: its own status, its
   * verdict, or its share of the optimum's total.
   */
  public CodeClass among() {
    CodeClass own = run.bound().map(Bound::among).orElse(CodeClass.ALL);
    return Collections.max(List.of(own, fairest.among(), largest.among()));
  }

  /** The first layer that fewer receivers decode than under the optimum, if the run is behind. */
  public OptionalInt firstShortLevel() {
    Rates bound = fairest.bound();
    if (run.rates().compareFairness(bound) >= 0) {
      return OptionalInt.empty();
    }
    return IntStream.rangeClosed(1, bound.get(bound.size() - 1))
        .filter(level -> run.rates().countAtLeast(level) < bound.countAtLeast(level))
        .findFirst();
  }

  /** The sum of the receivers' rates, in layers. */
  public int total() {
    return run.rates().total();
  }

  /** The total divided by the number of receivers, in layers. */
  public double meanRate() {
    return (double) total() / run.rates().size();
  }

  /**
   * Whether the algorithm may decode at interior nodes, and so can beat an optimum that may not.
   */
  public boolean decodesInside() {
    return run.decoding() == Decoding.INTERIOR;
  }

  /** The total as a share of the optimum's. It can pass 1 where that is the fair optimum. */
  public double shareOfOptimum() {
    return share(total(), largest.bound().total());
  }

  /** The total as a share of the best code's, which is the optimum's where that is proved. */
  double shareOfBestCode() {
    int best = largest.best().total();
    return best == 0 ? shareOfOptimum() : (double) total() / best;
  }

  /** The total divided by the sum of the receivers' max-flow bounds; 1 if that sum is 0. */
  public double shareOfMaxFlow() {
    return share(total(), facts.maxLayers().total());
  }

  /** The share of receivers that get their max-flow bound. */
  public double shareAtMaxFlow() {
    int receivers = run.rates().size();
    return share(
        IntStream.range(0, receivers)
            .filter(i -> run.rates().get(i) == facts.maxLayers().get(i))
            .count(),
        receivers);
  }

  /** The links that the code uses, divided by all links; 0 if the network has none. */
  public double shareOfLinks() {
    return facts.links() == 0 ? 0 : share(run.linksUsed(), facts.links());
  }

  private static double share(long part, long whole) {
    return whole == 0 ? 1 : (double) part / whole;
  }
}
