package org.layerbench.batch;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.InstanceDigest;
import org.layerbench.grade.LeastCost;
import org.layerbench.grade.Run;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.network.SizeLimit;
import org.layerbench.text.BadInputException;
import org.layerbench.text.HeapLimitError;

/**
 * Runs algorithms on instance files, one file a job, and grades them.
 *
 * @param algorithms run on each instance, in this order
 * @param runner gives each run its seed and time limit
 * @param jobs how many files are worked on at once
 * @param costs if present, each run's cost is graded against the least for its rates
 */
@API(status = STABLE)
public record Batch(
    List<Algorithm> algorithms, Runner runner, int jobs, Optional<CostReducer> costs) {
  /** Hears of progress, on the jobs' threads. {@code index} is a file's place in the batch. */
  @API(status = STABLE)
  public interface Listener {
    /** A file was read, but something in it deserves the user's attention. */
    default void warning(String message) {}

    /** The file holds this instance, on which the algorithms are about to run. */
    default void started(int index, Instance instance) {}

    /** An algorithm has returned a legal code for the file. */
    default void solved(int index, Solution solution) {}

    /** Every algorithm has had its turn on the file; those that failed have no solution. */
    default void compared(int index, Comparison comparison, List<Solution> solutions) {}

    /** Work on the file has ended, even if it was rejected or the batch was interrupted. */
    default void fileDone(int index) {}
  }

  /**
   * A file that could not be read or is past a limit, with the message that says why.
   *
   * @param file the path as the batch was given it
   * @param message names the file, the place in it and the cause
   */
  @API(status = STABLE)
  public record Rejected(Path file, String message) {}

  /**
   * What a batch found, in the order of its files.
   *
   * @param comparisons one for each file on which at least one run ended
   * @param rejected the files that could not be read as instances, or are past a limit
   * @param interrupted whether it was stopped; comparisons then hold only the runs that finished
   */
  @API(status = STABLE)
  public record Outcome(
      List<Comparison> comparisons, List<Rejected> rejected, boolean interrupted) {
    /** One sentence for each failed run and each defect. */
    public List<String> problems() {
      return comparisons.stream().flatMap(comparison -> comparison.problems().stream()).toList();
    }
  }

  /** Copies the list, so that later changes to it do not reach the batch. */
  public Batch {
    algorithms = List.copyOf(algorithms);
  }

  /** A batch that grades only the rates. */
  public Batch(List<Algorithm> algorithms, Runner runner, int jobs) {
    this(algorithms, runner, jobs, Optional.empty());
  }

  /** Grades the algorithms on one instance, on the caller's thread. */
  public Comparison compare(Instance instance) {
    requireWithinLimits(instance, instance.name());
    List<Solution> solutions = new ArrayList<>();
    List<Run> runs =
        algorithms.stream().map(each -> runner.run(each, instance, solutions::add)).toList();
    return new Comparison(
        Facts.of(instance),
        InstanceDigest.of(instance),
        runs,
        leastCosts(instance, runs, solutions));
  }

  private List<LeastCost> leastCosts(Instance instance, List<Run> runs, List<Solution> solutions) {
    List<LeastCost> searches = new ArrayList<>();
    Function<Run, Optional<Code>> codes =
        run ->
            solutions.stream()
                .filter(it -> it.algorithm().equals(run.algorithm()))
                .findFirst()
                .map(Solution::code);
    costs.ifPresent(
        it -> it.grade(instance, runs, List.of(), codes, runner::settings, searches::add));
    return searches;
  }

  /** Returns early, with what is finished, if the calling thread is interrupted. */
  public Outcome compare(List<Path> files, Listener listener) {
    Map<Integer, Comparison> comparisons = new ConcurrentSkipListMap<>();
    Map<Integer, Rejected> rejected = new ConcurrentSkipListMap<>();
    boolean finished =
        Workers.run(
            jobs,
            files.size(),
            task -> {
              int index = (int) task;
              Path file = files.get(index);
              try {
                Instance instance = InstanceJson.read(file, listener::warning);
                requireWithinLimits(instance, file);
                grade(index, instance, listener, comparisons);
              } catch (BadInputException e) {
                rejected.put(index, new Rejected(file, e.getMessage()));
              } catch (RunFailedException e) {
                rejected.put(
                    index,
                    new Rejected(file, file + ": its costs are not graded: " + e.getMessage()));
              } catch (OutOfMemoryError e) {
                rejected.put(
                    index,
                    new Rejected(file, String.valueOf(HeapLimitError.of(file, e).getMessage())));
              }
              listener.fileDone(index);
            });
    return new Outcome(
        List.copyOf(comparisons.values()), List.copyOf(rejected.values()), !finished);
  }

  private static void requireWithinLimits(Instance instance, Object origin) {
    Optional<SizeLimit> passed = SizeLimit.passedBy(instance);
    if (passed.isPresent()) {
      throw BadInputException.in(origin, passed.get().message());
    }
  }

  private void grade(
      int index, Instance instance, Listener listener, Map<Integer, Comparison> comparisons) {
    listener.started(index, instance);
    Facts facts = Facts.of(instance);
    String digest = InstanceDigest.of(instance);
    List<Run> runs = new ArrayList<>();
    runner
        .runAll(
            algorithms,
            instance,
            (run, solved) -> {
              solved.ifPresent(solution -> listener.solved(index, solution));
              runs.add(run);
              comparisons.put(index, new Comparison(facts, digest, runs, List.of()));
            })
        .ifPresent(
            all -> {
              var comparison = new Comparison(facts, digest, runs, leastCosts(instance, runs, all));
              comparisons.put(index, comparison);
              listener.compared(index, comparison, all);
            });
  }
}
