package org.layerbench.benchmark;

import java.io.IOException;
import java.util.List;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.forgery.BothCheckers;
import org.layerbench.forgery.ClaimTrials;

/**
 * Puts false claims to both checkers of certificates. Exits with 1 if either accepts one, or if
 * they differ on any trial.
 *
 * <p>Argument: the false claims for each scope (10,000).
 */
public final class FalseClaims {
  private FalseClaims() {}

  public static void main(String[] args) throws IOException {
    int wanted = Sheet.argument(args, 0, 10_000);
    boolean sound = true;
    for (CodeClass among : List.of(CodeClass.ALL, CodeClass.PATHS)) {
      sound &= run(among, wanted);
    }
    System.exit(sound ? 0 : 1);
  }

  private static boolean run(CodeClass among, int wanted) throws IOException {
    ClaimTrials trials;
    try (var checkers = new BothCheckers(Workspace.ROOT);
        var workspace = new Workspace()) {
      trials = new ClaimTrials(checkers, workspace.folder(), among);
      for (long seed = 0; trials.falseClaims() < wanted; seed++) {
        trials.run(seed);
      }
    }
    Sheet.header(
        "Claim " + among.phrase(), "Trials", "Java accepts", "Python accepts", "Exit codes differ");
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
    return trials.faults().isEmpty();
  }
}
