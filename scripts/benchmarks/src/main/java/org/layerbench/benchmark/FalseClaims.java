package org.layerbench.benchmark;

import java.io.IOException;
import java.util.List;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.forgery.BothCheckers;
import org.layerbench.forgery.ClaimTrials;
import org.layerbench.forgery.CoverTrials;

/**
 * Puts false claims to both checkers of certificates. Exits with 1 if either accepts one, or if
 * they differ on any trial.
 *
 * <p>Arguments: the false claims for each scope (10,000), and about vertex-cover networks (a fifth
 * as many).
 */
public final class FalseClaims {
  private interface Claims {
    void addTo(ClaimTrials trials, long seed) throws IOException, NoCertificateException;
  }

  private FalseClaims() {}

  public static void main(String[] args) throws IOException, NoCertificateException {
    int wanted = Sheet.argument(args, 0, 10_000);
    boolean sound = true;
    for (CodeClass among : List.of(CodeClass.ALL, CodeClass.PATHS)) {
      sound &= run(among.phrase(), among, ClaimTrials::run, wanted);
    }
    int covers = Sheet.argument(args, 1, wanted / 5);
    sound &= run("about a vertex cover", CodeClass.ALL, CoverTrials::run, covers);
    System.exit(sound ? 0 : 1);
  }

  private static boolean run(String title, CodeClass among, Claims claims, int wanted)
      throws IOException, NoCertificateException {
    ClaimTrials trials;
    try (var checkers = new BothCheckers(Workspace.ROOT);
        var workspace = new Workspace()) {
      trials = new ClaimTrials(checkers, workspace.folder(), among);
      for (long seed = 0; trials.falseClaims() < wanted; seed++) {
        claims.addTo(trials, seed);
      }
    }
    Sheet.header("Claim " + title, "Trials", "Java accepts", "Python accepts", "Exit codes differ");
    for (ClaimTrials.Kind kind : ClaimTrials.Kind.values()) {
      ClaimTrials.Count count = trials.count(kind);
      if (count.trials() > 0) {
        Sheet.row(
            kind.description,
            count.trials(),
            count.acceptedByJava(),
            count.acceptedByPython(),
            count.disagreements());
      }
    }
    System.out.println("\nNetworks that need a refutation: " + trials.withRefutation());
    trials.faults().forEach(System.out::println);
    return trials.faults().isEmpty();
  }
}
