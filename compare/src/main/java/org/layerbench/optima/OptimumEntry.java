package org.layerbench.optima;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Solution;
import org.layerbench.certificate.Certificate;
import org.layerbench.certificate.InvalidCertificateException;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * One problem's subfolder of an {@link OptimaFolder}: solution files, usually one, and perhaps a
 * certificate.
 *
 * <p>Writers need no lock. A solution file is named after its sorted rates, so it is only replaced
 * by one that is as fair, and it is only removed once a fairer one is in place. A certificate holds
 * for every code of the same sorted rates, so it does not matter whose is kept.
 */
final class OptimumEntry {
  static final Comparator<Solution> BY_FAIRNESS =
      (first, second) -> first.rates().compareFairness(second.rates());

  private final Path folder;
  private final Path certificateFile;
  private final Instance instance;
  private final Consumer<String> warnings;

  OptimumEntry(Path optima, Instance instance, Consumer<String> warnings) {
    folder = optima.resolve(ContentKey.of(instance));
    certificateFile = folder.resolve("certificate.gz");
    this.instance = instance;
    this.warnings = warnings;
  }

  /**
   * The stored code under the algorithm's name, if the stored certificate holds for it and covers
   * at least the given codes.
   */
  Optional<Solution> certified(String algorithm, CodeClass atLeast) {
    try {
      return best(algorithm)
          .filter(unused -> Files.exists(certificateFile))
          .map(solution -> solution.certify(Certificate.inFile(certificateFile), CodeClass.PATHS))
          .filter(solution -> solution.among().contains(atLeast));
    } catch (InvalidCertificateException | BadInputException e) {
      damaged(e.getMessage() + " The optimum");
      return Optional.empty();
    }
  }

  /** The fairest legal code that is stored, under the algorithm's name. */
  Optional<Solution> best(String algorithm) {
    return legalCodes(algorithm).values().stream().max(BY_FAIRNESS);
  }

  boolean hasFairerThan(Solution solution) {
    return best(solution.algorithm())
        .filter(it -> BY_FAIRNESS.compare(it, solution) > 0)
        .isPresent();
  }

  void keep(Certification outcome) {
    if (!(outcome instanceof Certification.Certified optimum)) {
      keepIfFairer(outcome.solution());
      return;
    }
    if (hasFairerThan(optimum.solution())) {
      // Another job has found a code that cancels, which a certificate among paths does not cover.
      return;
    }
    Path file = write(optimum.solution());
    optimum.certificate().write(certificateFile);
    solutionFiles().stream().filter(other -> !other.equals(file)).forEach(AtomicFile::remove);
  }

  void keepIfFairer(Solution solution) {
    Map<Path, Solution> stored = legalCodes(solution.algorithm());
    if (stored.values().stream().allMatch(old -> BY_FAIRNESS.compare(solution, old) > 0)) {
      stored.remove(write(solution));
      if (!stored.isEmpty()) {
        // A code that cancels can beat one that was certified among codes made of paths.
        AtomicFile.remove(certificateFile);
      }
      stored.keySet().forEach(AtomicFile::remove);
    }
  }

  private Path write(Solution solution) {
    Path file = folder.resolve("solution-" + ContentKey.of(solution.rates()) + ".json");
    SolutionJson.write(solution, file);
    return file;
  }

  private Map<Path, Solution> legalCodes(String algorithm) {
    Map<Path, Solution> legal = new TreeMap<>();
    for (Path file : solutionFiles()) {
      try {
        var code = SolutionJson.read(file, warnings).code(instance);
        legal.put(file, Solution.check(instance, algorithm, Decoding.RECEIVERS_ONLY, code));
      } catch (IllegalCodeException e) {
        damaged(file + ": the code is illegal: " + e.getMessage() + " The code");
      } catch (BadInputException e) {
        if (!solutionFiles().contains(file)) {
          // Another writer has just put a fairer code in its place.
          return legalCodes(algorithm);
        }
        damaged(e.getMessage() + " The code");
      }
    }
    return legal;
  }

  private List<Path> solutionFiles() {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, "*.json")) {
        all.forEach(files::add);
      } catch (IOException e) {
        damaged(BadInputException.unreadable(folder, e).getMessage() + " The optimum");
      }
    }
    return files;
  }

  private void damaged(String causeAndSubject) {
    // Reading fails on a thread that Ctrl-C has interrupted, which is no fault of the file.
    if (!Thread.currentThread().isInterrupted()) {
      warnings.accept(
          causeAndSubject + " of " + Spelling.quote(instance.name()) + " is not reused.");
    }
  }
}
