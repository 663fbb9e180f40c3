package org.layerbench.optima;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Options;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.certificate.Certificate;
import org.layerbench.certificate.InvalidCertificateException;
import org.layerbench.exact.Certifier;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.exact.ExactBaseline;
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

  /** The class of codes of an exact baseline, with any options; empty for any other algorithm. */
  static Optional<CodeClass> baselineOf(Algorithm algorithm) {
    String name = Options.nameOf(algorithm.name());
    return Stream.of(CodeClass.ROUTING, CodeClass.INTRA_LAYER)
        .filter(codes -> algorithm.provesBounds() && name.equals(new ExactBaseline(codes).name()))
        .findAny();
  }

  /**
   * The narrowest certificate that is worth storing for a result of {@code exact}. It must not take
   * the place of a wider proof.
   */
  static CodeClass scopeToStore(Solution solution) {
    return solution.among() == CodeClass.PATHS ? CodeClass.PATHS : CodeClass.ALL;
  }

  /**
   * Tries to certify a baseline's optimum. That works if the checker finds the code to be of the
   * class, and coding across layers is no fairer.
   */
  static Certification attempt(
      Solution solution, CodeClass baseline, Duration timeLimit, CodeClass atLeast) {
    return baseline.contains(CodeClass.of(solution.instance(), solution.code()))
        ? attempt(solution, timeLimit, atLeast)
        : new Uncertified(
            solution, "the code is not " + baseline.phrase() + ", which is a defect to report");
  }

  /** Tries to certify a solution that is proved optimal, among at least the given codes. */
  static Certification attempt(Solution solution, Duration timeLimit, CodeClass atLeast) {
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
