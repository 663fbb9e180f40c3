package org.layerbench.proof;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works on the {@linkplain Proof#wider wider} proof, whose optimum is mostly quicker to find, and
 * often that of the narrower class too. Its rates become the target of the searches.
 */
public final class WiderSubsolver implements Subsolver {
  private static final double SHARE = 8;

  private final Proof proof;
  private final Function<Proof, Prover> provers;
  private @Nullable Prover prover;
  private boolean finished;

  public WiderSubsolver(Proof proof, Function<Proof, Prover> provers) {
    this.proof = proof;
    this.provers = provers;
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    if (finished) {
      return;
    }
    Proof wider = proof.wider();
    if (prover == null) {
      prover = provers.apply(wider);
    }
    double end = proof.budget().spent() + work * SHARE;
    finished = wider.isClosed();
    while (!finished && proof.budget().spent() < end && !proof.budget().isSpent()) {
      finished = !prover.round() || wider.isClosed();
    }
    proof.suggest(wider.rates());
  }

  @Override
  public boolean mayClose() {
    return !finished;
  }
}
