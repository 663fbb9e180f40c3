package org.layerbench.optima;

import java.time.Duration;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Options;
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

  /** Whether it is our own {@code exact}, with any options, whose optima certificates are about. */
  static boolean isFor(Algorithm algorithm) {
    return algorithm.provesBounds() && Options.nameOf(algorithm.name()).equals("exact");
  }

  /** Tries to certify a solution that {@code exact} has proved optimal. */
  static Certification attempt(Solution solution, Duration timeLimit) {
    if (solution.status() != Status.OPTIMAL) {
      return new Uncertified(solution, "the code is not proved optimal");
    }
    try {
      String text = Certifier.certify(solution, Deadline.after(timeLimit));
      Certificate certificate = Certificate.ofText(text, "the new certificate");
      return new Certified(solution.certify(certificate), certificate);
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
