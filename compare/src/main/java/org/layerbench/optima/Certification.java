package org.layerbench.optima;

import java.time.Duration;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.certificate.Certificate;
import org.layerbench.certificate.InvalidCertificateException;
import org.layerbench.exact.Certifier;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.text.BadInputException;

/** What came of asking the prover for a certificate, and the checker for its verdict on that. */
public sealed interface Certification {
  /** The solution, which is certified if there is a certificate. */
  Solution solution();

  /** The checker has accepted the certificate. */
  record Certified(Solution solution, Certificate certificate) implements Certification {}

  /** There is no certificate, for a reason that is a clause fit to show. */
  record Uncertified(Solution solution, String reason) implements Certification {}

  /**
   * Whether certificates are about the algorithm's optima: it is {@code exact} or an exact
   * baseline.
   */
  static boolean isFor(Algorithm algorithm) {
    return algorithm.provesBounds()
        && algorithm
            .seeks()
            .filter(kind -> kind == OptimumKind.ACROSS_LAYERS || kind.codes().isBaseline())
            .isPresent();
  }

  /**
   * The narrowest certificate that is worth storing for a result of {@code exact}. It must not take
   * the place of a wider proof, nor of one for which the time ran out.
   */
  static CodeClass scopeToStore(Solution solution) {
    return solution.among() == CodeClass.PATHS && !solution.timeLimitReached()
        ? CodeClass.PATHS
        : CodeClass.ALL;
  }

  /**
   * Tries to certify a solution that is proved optimal, among at least the given codes. For a
   * baseline's optimum, that works if the checker finds the code to be of the class, and coding
   * across layers is no fairer.
   */
  static Certification attempt(Solution solution, Duration timeLimit, CodeClass atLeast) {
    CodeClass own = solution.seeks().map(OptimumKind::codes).orElse(CodeClass.ALL);
    if (own.isBaseline() && !own.contains(CodeClass.of(solution.instance(), solution.code()))) {
      return new Uncertified(
          solution, "the code is not " + own.phrase() + ", which is a defect to report");
    }
    if (solution.status() != Status.OPTIMAL) {
      return new Uncertified(solution, "the code is not proved optimal");
    }
    try {
      String text = Certifier.certify(solution, Deadline.after(timeLimit), atLeast);
      Certificate certificate = Certificate.ofText(text, "the new certificate");
      return new Certified(solution.certify(certificate, atLeast), certificate);
    } catch (NoCertificateException e) {
      return new Uncertified(solution, String.valueOf(e.getMessage()));
    } catch (InvalidCertificateException | BadInputException e) {
      return new Uncertified(
          solution,
          "the checker refuses the prover's, which is a defect to report (" + e.getMessage() + ")");
    } catch (OutOfMemoryError e) {
      return new Uncertified(solution, "memory ran out; raise -Xmx in JAVA_OPTS");
    }
  }
}
