package org.layerbench.benchmark;

import java.io.IOException;
import org.layerbench.forgery.BothCheckers;
import org.layerbench.forgery.ClaimTrials;

/**
 * Puts false claims to both checkers of certificates. Exits with 1 if either accepts one, or if
 * they differ on any trial.
 *
 * <p>Argument: the false claims (10,000).
 */
public final class FalseClaims {
  private FalseClaims() {}

  public static void main(String[] args) throws IOException {
    int wanted = Sheet.argument(args, 0, 10_000);
    ClaimTrials trials;
    try (var checkers = new BothCheckers(Workspace.ROOT);
        var workspace = new Workspace()) {
      trials = new ClaimTrials(checkers, workspace.folder());
      for (long seed = 0; trials.falseClaims() < wanted; seed++) {
        trials.run(seed);
      }
    }
    Sheet.header("Claim", "Trials", "Java accepts", "Python accepts", "Exit codes differ");
    for (ClaimTrials.Kind kind : ClaimTrials.Kind.values()) {
      ClaimTrials.Count count = trials.count(kind);
      Sheet.row(
          kind.description,
          count.trials(),
          count.acceptedByJava(),
          count.acceptedByPython(),
          count.disagreements());
    }
    System.out.println("\nNetworks that need a refutation: " + trials.withRefutation());
    trials.faults().forEach(System.out::println);
    System.exit(trials.faults().isEmpty() ? 0 : 1);
  }
}
