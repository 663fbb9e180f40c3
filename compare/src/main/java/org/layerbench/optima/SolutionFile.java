package org.layerbench.optima;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.certificate.Certificate;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.json.SolutionJson;
import org.layerbench.json.StatedSolution;
import org.layerbench.network.Instance;
import org.layerbench.text.Spelling;

/**
 * What a solution file says, beside what the checker derives from its code. An illegal code throws
 * {@link RunFailedException}, naming the file. Uses no solver.
 */
public record SolutionFile(StatedSolution stated, Solution derived) {
  /** Holds the code to its algorithm's rule on decoding, where that algorithm is built in. */
  public static SolutionFile check(Path file, Instance instance, Consumer<String> warnings) {
    StatedSolution stated = read(file, instance, warnings);
    return new SolutionFile(
        stated, derive(Catalog.builtIn().withItsOwnRule(stated), file, instance));
  }

  /**
   * Holds the code to the rule of certificates, whatever algorithm the file names, and checks the
   * certificate.
   */
  public static SolutionFile certify(
      Path file,
      Instance instance,
      Certificate certificate,
      CodeClass atLeast,
      Consumer<String> warnings) {
    StatedSolution stated = read(file, instance, warnings);
    return new SolutionFile(
        stated, withoutInteriorDecoding(stated, file, instance).certify(certificate, atLeast));
  }

  /** One sentence for each claim of the file that does not hold. */
  public List<String> falseClaims() {
    return stated.falseClaims(derived);
  }

  static Solution withoutInteriorDecoding(StatedSolution stated, Path file, Instance instance) {
    return derive(stated.withDecoding(Decoding.RECEIVERS_ONLY), file, instance);
  }

  private static StatedSolution read(Path file, Instance instance, Consumer<String> warnings) {
    StatedSolution stated = SolutionJson.read(file, warnings);
    if (!stated.instance().isEmpty() && !stated.instance().equals(instance.name())) {
      warnings.accept(
          "%s: it names instance %s, but is checked against %s."
              .formatted(file, Spelling.quote(stated.instance()), Spelling.quote(instance.name())));
    }
    return stated;
  }

  private static Solution derive(StatedSolution stated, Path file, Instance instance) {
    try {
      return stated.check(instance);
    } catch (IllegalCodeException e) {
      throw new RunFailedException(file + ": the code is illegal: " + e.getMessage(), e);
    }
  }
}
