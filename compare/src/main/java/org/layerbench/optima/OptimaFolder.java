package org.layerbench.optima;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Decoding;
import org.layerbench.network.Instance;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;

/**
 * A folder that keeps each problem's best code and its certificate, so that {@code exact} need not
 * prove an optimum twice (docs/certificates.md). Give it to a {@code Runner} or a {@code StudyRun}.
 *
 * <p>Nothing in the folder is trusted: code and certificate are checked before each reuse. Any
 * number of threads and processes may share it.
 */
@API(status = STABLE)
public final class OptimaFolder {
  private final Path folder;
  private final Consumer<String> warnings;
  private final AtomicLong reused = new AtomicLong();
  private final AtomicLong certified = new AtomicLong();
  private final AtomicLong uncertified = new AtomicLong();

  /**
   * Uses the folder, which is made when there is something to keep.
   *
   * @param warnings is told of damaged entries and of failed writes, on the jobs' threads
   * @throws BadInputException if the path is no folder and cannot become one
   */
  public OptimaFolder(Path folder, Consumer<String> warnings) {
    if (!Files.isDirectory(folder)) {
      if (Files.exists(folder)) {
        throw BadInputException.in(folder, "this is a file; name a folder for the optima.");
      }
      AtomicFile.requireWritable(folder);
    }
    this.folder = folder;
    this.warnings = warnings;
  }

  /**
   * Whether a stored optimum may stand in for a run of the algorithm. The plain model is left out,
   * because it is run as a baseline or a cross-check.
   */
  @API(status = INTERNAL)
  public static boolean serves(Algorithm algorithm) {
    return algorithm.storedOptimumScope().isPresent();
  }

  /**
   * The algorithm's result, with what the folder adds to it. An exact baseline always runs. Its
   * optimum is certified if it is that of coding across layers too.
   *
   * @param timeLimit for writing a certificate
   */
  @API(status = INTERNAL)
  public Solution solve(
      Instance instance, Algorithm algorithm, Supplier<Solution> run, Duration timeLimit) {
    if (serves(algorithm)) {
      return solveExact(instance, algorithm, run, timeLimit);
    }
    Solution found = run.get();
    boolean isExactBaseline =
        algorithm.provesBounds()
            && algorithm.seeks().filter(kind -> kind.codes().isBaseline()).isPresent();
    return isExactBaseline && !quietEntry(instance).hasFairerThan(found)
        ? Certification.attempt(found, timeLimit, CodeClass.PATHS).solution()
        : found;
  }

  /**
   * The stored optimum if its certificate holds. Otherwise the result of {@code exact}, with the
   * stored code if that is fairer; it is then certified if it can be, and stored.
   */
  private Solution solveExact(
      Instance instance, Algorithm algorithm, Supplier<Solution> exact, Duration timeLimit) {
    long start = System.nanoTime();
    Optional<Solution> stored =
        new OptimumEntry(folder, instance, warnings)
            .certified(algorithm.name(), algorithm.storedOptimumScope().orElseThrow());
    if (stored.isPresent()) {
      reused.incrementAndGet();
      return stored.get().reusedFor(algorithm, Duration.ofNanos(System.nanoTime() - start));
    }
    Solution found = exact.get();
    // Read again, because another job may have stored a code in the meantime.
    OptimumEntry entry = quietEntry(instance);
    Solution best = entry.best(algorithm.name()).map(found::orFairer).orElse(found);
    Certification outcome =
        Certification.attempt(best, timeLimit, Certification.scopeToStore(best));
    (outcome.solution().isCertified() ? certified : uncertified).incrementAndGet();
    write(() -> entry.keep(outcome));
    return outcome.solution();
  }

  /** Keeps the fairest of these solutions of one instance, if it beats the stored code. */
  @API(status = INTERNAL)
  public void offer(List<Solution> solutions) {
    if (solutions.stream().noneMatch(it -> it.isCertified() && !it.among().isLimited())) {
      solutions.stream()
          .filter(solution -> solution.decoding() == Decoding.RECEIVERS_ONLY)
          .max(OptimumEntry.BY_FAIRNESS)
          .ifPresent(best -> write(() -> quietEntry(best.instance()).keepIfFairer(best)));
    }
  }

  /** One line on how many optima were reused, and how many were solved anew. */
  public String summary() {
    return "optima in %s: %s reused, %s newly certified, %s without a certificate"
        .formatted(folder, reused, certified, uncertified);
  }

  private OptimumEntry quietEntry(Instance instance) {
    return new OptimumEntry(folder, instance, alreadyTold -> {});
  }

  /** A failed write loses no result. An interrupted thread cannot read what it would replace. */
  private void write(Runnable change) {
    try {
      if (!Thread.currentThread().isInterrupted()) {
        change.run();
      }
    } catch (UncheckedIOException | BadInputException e) {
      warnings.accept(e.getMessage() + " The result is not kept for later runs.");
    }
  }
}
