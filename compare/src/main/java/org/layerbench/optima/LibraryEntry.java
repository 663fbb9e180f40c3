package org.layerbench.optima;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.certificate.Certificate;
import org.layerbench.certificate.InvalidCertificateException;
import org.layerbench.code.Rates;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.json.StatedSolution;
import org.layerbench.network.Instance;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/**
 * One instance of a library (docs/hard-instances.md). Beside {@code NAME.json}, the best code known
 * is in {@code best/NAME.json}, and its certificate, if there is one, in {@code best/NAME.cert.gz}.
 */
public final class LibraryEntry {
  private final Instance instance;
  private final Path solutionFile;
  private final Path certificateFile;
  private final Consumer<String> warnings;

  /**
   * What an entry shows.
   *
   * @param best the best code known, which is certified if the entry has a certificate
   * @param stated the upper bound that its file states, which only a certificate confirms
   */
  public record CheckedEntry(Solution best, StatedBound stated) {
    public boolean isOpen() {
      return best.rates().compareFairness(stated.rates()) < 0;
    }
  }

  /** Reads the instance. */
  public LibraryEntry(Path instanceFile, Consumer<String> warnings) {
    instance = InstanceJson.read(instanceFile, warnings);
    Path folder = instanceFile.resolveSibling("best");
    solutionFile = folder.resolve(TextFile.stem(instanceFile) + ".json");
    certificateFile = folder.resolve(TextFile.stem(instanceFile) + ".cert.gz");
    this.warnings = warnings;
  }

  /**
   * Checks the code, its stated rates, and the certificate or else that the stated bound lies
   * between the code and the max-flow bound. Uses no solver.
   *
   * @throws RunFailedException at the first fault, with its file and cause
   */
  public CheckedEntry check() {
    try {
      StatedSolution file = SolutionJson.read(solutionFile, warnings);
      Solution best = SolutionFile.withoutInteriorDecoding(file, solutionFile, instance);
      List<String> faults = file.falseClaims(best);
      if (!faults.isEmpty()) {
        throw new RunFailedException(solutionFile + ": " + faults.get(0));
      }
      StatedBound stated = StatedBound.read(solutionFile, best);
      if (stated.certified() || Files.exists(certificateFile)) {
        Solution certified = best.certify(Certificate.inFile(certificateFile), stated.among());
        return new CheckedEntry(certified, StatedBound.of(certified));
      }
      if (stated.rates().size() != best.rates().size()
          || stated.rates().compareFairness(best.rates()) < 0
          || stated.rates().compareFairness(new Rates(instance.maxLayers())) > 0) {
        throw new RunFailedException(
            solutionFile
                + ": \"upperBound\" is not between the code's rates and the max-flow bound.");
      }
      return new CheckedEntry(best, stated);
    } catch (BadInputException | InvalidCertificateException e) {
      throw new RunFailedException(String.valueOf(e.getMessage()), e);
    }
  }

  /** What {@link #check} finds, unless it finds a fault. */
  private Optional<CheckedEntry> ifSound() {
    try {
      return Optional.of(check());
    } catch (RunFailedException e) {
      return Optional.empty();
    }
  }

  /**
   * Runs {@code exact}, takes the fairest of its code, the stored one and the offered one, and
   * tries to certify that. A sound entry is only replaced by a fairer code, a lower bound or a
   * certificate.
   *
   * @param retry whether to run on a sound entry without a certificate, even if no code is offered
   * @param timeLimit for {@code exact}, and again for the certificate
   * @throws RunFailedException if the offered code is illegal
   */
  public void renew(Optional<Path> offered, boolean retry, Duration timeLimit, long seed) {
    Optional<CheckedEntry> old = ifSound();
    if (old.isPresent() && (old.get().best().isCertified() || (!retry && offered.isEmpty()))) {
      return;
    }
    List<Solution> known = new ArrayList<>();
    offered.ifPresent(file -> known.add(codeIn(file)));
    storedCode().ifPresent(known::add);
    var settings = new Settings(seed, Deadline.after(timeLimit));
    Solution found = Solution.solve(new Exact(Goal.FAIR), instance, settings);
    Solution best = known.stream().reduce(found, Solution::orFairer);
    Certification outcome =
        Certification.attempt(best, timeLimit, Certification.scopeToStore(best));
    if (Thread.currentThread().isInterrupted()
        || old.filter(kept -> !improves(outcome.solution(), kept)).isPresent()) {
      return;
    }
    if (outcome instanceof Certification.Certified optimum) {
      optimum.certificate().write(certificateFile);
    } else {
      AtomicFile.remove(certificateFile);
    }
    SolutionJson.write(outcome.solution(), solutionFile);
  }

  private static boolean improves(Solution found, CheckedEntry old) {
    return found.isCertified()
        || found.rates().compareFairness(old.best().rates()) > 0
        || StatedBound.of(found).rates().compareFairness(old.stated().rates()) < 0;
  }

  /** The stored code if it is legal, whatever is wrong with the rest of the entry. */
  private Optional<Solution> storedCode() {
    try {
      return Optional.of(codeIn(solutionFile));
    } catch (BadInputException | RunFailedException missingOrStale) {
      return Optional.empty();
    }
  }

  private Solution codeIn(Path file) {
    return SolutionFile.withoutInteriorDecoding(SolutionJson.read(file, warnings), file, instance);
  }
}
