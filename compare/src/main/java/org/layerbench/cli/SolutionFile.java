package org.layerbench.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.json.SolutionJson;
import org.layerbench.json.StatedSolution;
import org.layerbench.network.Instance;
import org.layerbench.text.Spelling;

/** What a solution file says, beside what the checker derives from its code. */
record SolutionFile(StatedSolution stated, Solution derived) {
  /** Throws {@link RunFailedException}, naming the file, if the code is illegal. */
  static SolutionFile check(Path file, Instance instance, Consumer<String> warnings) {
    return check(file, instance, warnings, Catalog.builtIn()::withItsOwnRule);
  }

  /** Holds the code to the rule of certificates, whatever algorithm the file names. */
  static SolutionFile checkWithoutInteriorDecoding(
      Path file, Instance instance, Consumer<String> warnings) {
    return check(file, instance, warnings, stated -> stated.withDecoding(Decoding.RECEIVERS_ONLY));
  }

  private static SolutionFile check(
      Path file, Instance instance, Consumer<String> warnings, UnaryOperator<StatedSolution> rule) {
    StatedSolution stated = SolutionJson.read(file, warnings);
    if (!stated.instance().isEmpty() && !stated.instance().equals(instance.name())) {
      warnings.accept(
          "%s: it names instance %s, but is checked against %s."
              .formatted(file, Spelling.quote(stated.instance()), Spelling.quote(instance.name())));
    }
    try {
      return new SolutionFile(stated, rule.apply(stated).check(instance));
    } catch (IllegalCodeException e) {
      throw new RunFailedException(file + ": the code is illegal: " + e.getMessage(), e);
    }
  }
}
