package org.layerbench.batch;

import static org.apiguardian.api.API.Status.STABLE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.grade.Run;
import org.layerbench.network.Instance;
import org.layerbench.optima.OptimaFolder;
import org.layerbench.text.BadInputException;

/**
 * Runs algorithms so that a failure is a result and stops nothing else.
 *
 * @param timeLimit for each run
 * @param seed given to every run, so that its random choices repeat
 * @param optima where the optima of {@code exact} are kept and looked up, if anywhere
 */
@API(status = STABLE)
public record Runner(Duration timeLimit, long seed, Optional<OptimaFolder> optima) {
  /** A runner that keeps no optima. */
  public Runner(Duration timeLimit, long seed) {
    this(timeLimit, seed, Optional.empty());
  }

  /** Runs the algorithm, and hands its solution to {@code keep} if it has one. */
  public Run run(Algorithm algorithm, Instance instance, Consumer<Solution> keep) {
    Solution solution;
    try {
      solution = solve(algorithm, instance);
    } catch (RunFailedException | BadInputException e) {
      return new Run.Failed(algorithm.name(), String.valueOf(e.getMessage()));
    }
    keep.accept(solution);
    return Run.Finished.of(solution);
  }

  /**
   * Runs the algorithms in turn, and offers the fairest code to the optima. A run that an interrupt
   * cut short is dropped.
   *
   * @param ended is told of each run at once, with its solution if it has one
   * @return the solutions; empty if the thread was interrupted
   */
  @API(status = API.Status.INTERNAL)
  public Optional<List<Solution>> runAll(
      List<Algorithm> algorithms, Instance instance, BiConsumer<Run, Optional<Solution>> ended) {
    List<Solution> solutions = new ArrayList<>();
    for (Algorithm algorithm : algorithms) {
      int before = solutions.size();
      Run run = run(algorithm, instance, solutions::add);
      if (Thread.currentThread().isInterrupted()) {
        return Optional.empty();
      }
      ended.accept(run, solutions.stream().skip(before).findFirst());
    }
    optima.ifPresent(kept -> kept.offer(solutions));
    return Optional.of(solutions);
  }

  /** The checked solution, or a {@link RunFailedException} that says why there is none. */
  public Solution solve(Algorithm algorithm, Instance instance) {
    try {
      Supplier<Solution> run = () -> Solution.solve(algorithm, instance, settings());
      return optima.map(kept -> kept.solve(instance, algorithm, run, timeLimit)).orElseGet(run);
    } catch (RunFailedException | BadInputException e) {
      throw e;
    } catch (IllegalCodeException e) {
      throw new RunFailedException("its code is illegal: " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new RunFailedException("it ran out of memory; raise -Xmx in JAVA_OPTS.", e);
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      throw new RunFailedException("it crashed: " + e, e);
    }
  }

  /** The seed, and a time limit that starts now. */
  @API(status = API.Status.INTERNAL)
  public Settings settings() {
    return new Settings(seed, Deadline.after(timeLimit));
  }
}
