package org.layerbench.study;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.Runner;
import org.layerbench.batch.Workers;
import org.layerbench.catalog.Catalog;
import org.layerbench.catalog.Version;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Run;
import org.layerbench.network.Instance;
import org.layerbench.network.SizeLimit;
import org.layerbench.optima.OptimaFolder;
import org.layerbench.seed.Seeds;
import org.layerbench.spec.Extension;
import org.layerbench.spec.Plan;
import org.layerbench.spec.Source;
import org.layerbench.spec.StudySpec;
import org.layerbench.spec.Task;
import org.layerbench.text.BadInputException;

/**
 * One process's work on a study: the runs of its shard that have not finished before. Each result
 * is stored at once and then forgotten. It holds the shard's lock until it is closed.
 */
@API(status = STABLE)
public final class StudyRun implements AutoCloseable {
  /** Hears of progress, on the jobs' threads. */
  @API(status = STABLE)
  public interface Listener {
    /** One more run has ended, with or without a code, and its row is in the journal. */
    default void stored() {}

    /** The costs of one more instance have been graded. */
    default void graded() {}

    /** A run has failed, and its row is stored. */
    default void failed(String message) {}

    /**
     * A topology file could not be imported, or an instance is past a limit, so this many pending
     * runs will not take place.
     */
    default void skipped(int runs) {}
  }

  /**
   * What one call of {@link StudyRun#run} did.
   *
   * @param stored the number of rows that it added
   * @param failed how many of those are of runs that gave no legal code
   * @param interrupted whether it was stopped before all pending runs were done
   */
  @API(status = STABLE)
  public record Outcome(long stored, long failed, boolean interrupted) {}

  private final StudyFolder folder;
  private final Shard shard;
  private final List<Algorithm> algorithms;
  private final Lock lock;
  private final Plan plan;
  private final StoredRows earlier;
  private final Producers producers;
  private final SavedCodes codes;
  private final AtomicLong stored = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();

  /**
   * Begins the study in a folder, takes it up again, or extends it.
   *
   * @param catalog resolves the spec's names of algorithms
   * @throws BadInputException if the folder holds a study that the spec does not extend, an outside
   *     program has changed, or the shard is being written
   */
  public StudyRun(
      StudySpec spec, Catalog catalog, Path path, Shard shard, Consumer<String> warnings) {
    this(spec, catalog, path, shard, Set.of(), warnings);
  }

  /**
   * As the other constructor, but also replaces the rows of some algorithms. Their old rows stop
   * counting, in all shards, once the first new one is stored.
   *
   * @param redo the algorithms' names
   */
  public StudyRun(
      StudySpec spec,
      Catalog catalog,
      Path path,
      Shard shard,
      Set<String> redo,
      Consumer<String> warnings) {
    folder = new StudyFolder(path, warnings);
    this.shard = shard;
    algorithms = catalog.findAll(spec.algorithms());
    Extension extended = folder.extended(spec);
    plan = new Plan(extended.spec(), extended.renamed());
    lock = folder.claim(shard);
    try {
      earlier = new StoredRows(plan, folder.journals(), warnings);
      producers = new Producers(folder, plan, earlier);
      producers.prepare(algorithms, redo, this::isInShard);
      folder.store(spec);
      codes = new SavedCodes(folder.worst(), plan);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
    earlier.starts().stream()
        .map(JournalEntry.Start::version)
        .filter(version -> !version.equals(Version.current()))
        .findFirst()
        .ifPresent(other -> warnings.accept(path + ": it holds rows from version " + other + "."));
    earlier.withdrawals().forEach(warnings);
  }

  /** The number of the shard's runs that are yet to finish. */
  public long pending() {
    return IntStream.range(0, plan.size()).mapToLong(task -> pending(task).size()).sum();
  }

  /** The number of the shard's instances whose costs are yet to be graded. */
  public long pendingCosts() {
    return IntStream.range(0, plan.size()).filter(this::hasPendingCosts).count();
  }

  private boolean hasPendingCosts(int task) {
    return plan.spec().costs().isPresent()
        && isInShard(task)
        && (!pending(task).isEmpty() || earlier.lacksSearch(task));
  }

  private boolean isInShard(int task) {
    return plan.shardOf(task, shard.count()) == shard.index() - 1;
  }

  private List<Algorithm> pending(int task) {
    if (!isInShard(task) || earlier.isSkipped(task)) {
      return List.of();
    }
    List<String> names = plan.spec().algorithms();
    return algorithms.stream()
        .filter(algorithm -> !earlier.isFinished(task, names.indexOf(algorithm.name())))
        .toList();
  }

  /**
   * Does the pending runs; call it once. Returns early if the calling thread is interrupted.
   *
   * @param command how the study was started, for its report
   */
  public Outcome run(int jobs, String command, Listener listener) {
    return run(jobs, command, Optional.empty(), listener);
  }

  /** The same, with a folder in which the optima of {@code exact} are kept and looked up. */
  public Outcome run(int jobs, String command, Optional<OptimaFolder> optima, Listener listener) {
    if (pending() == 0 && pendingCosts() == 0) {
      return new Outcome(0, 0, false);
    }
    try (var journal = new JournalWriter(folder.journal(shard))) {
      journal.append(new JournalEntry.Start(Version.current(), command, Machine.describe()));
      boolean finished =
          Workers.run(jobs, plan.size(), task -> work((int) task, optima, journal, listener));
      return new Outcome(stored.get(), failed.get(), !finished);
    }
  }

  private void work(
      int number, Optional<OptimaFolder> optima, JournalWriter journal, Listener listener) {
    List<Algorithm> pending = pending(number);
    if (pending.isEmpty() && !hasPendingCosts(number)) {
      return;
    }
    Task task = plan.task(number);
    // Taken before the runs, so that a program that is edited during one does not pass for its
    // maker.
    Map<String, JournalEntry.Producer> made = new LinkedHashMap<>();
    pending.forEach(algorithm -> made.put(algorithm.name(), producers.of(algorithm)));
    Instance instance;
    try {
      instance = task.instance();
    } catch (BadInputException e) {
      if (!(task.point().sweep().source() instanceof Source.Folder)) {
        skip(task, String.valueOf(e.getMessage()), pending.size(), journal, listener);
        return;
      }
      // The file could be read when the study began, so its rows fail and are tried again later.
      var none = new Facts(task.name(), 0, 0, Rates.of());
      made.forEach(
          (name, by) ->
              store(
                  row(task, none, new Run.Failed(name, e.getMessage()), Optional.empty(), by),
                  journal,
                  listener));
      return;
    }
    Optional<SizeLimit> passed = SizeLimit.passedBy(instance);
    if (passed.isPresent()) {
      skip(task, task.name() + ": " + passed.get().message(), pending.size(), journal, listener);
      return;
    }
    Facts facts = Facts.of(instance).withName(task.name());
    var runner = new Runner(plan.spec().timeLimit(), task.seed(), optima);
    Map<String, Run> runs = new TreeMap<>();
    earlier.rows(number).forEach(row -> runs.put(row.run().algorithm(), row.run()));
    BiConsumer<Run, Optional<Solution>> keep =
        (run, solution) -> {
          var row =
              row(task, facts, run, solution, Objects.requireNonNull(made.get(run.algorithm())));
          store(row, journal, listener);
          runs.put(run.algorithm(), row.run());
        };
    Optional<List<Solution>> solutions = runner.runAll(pending, instance, keep);
    if (solutions.isPresent() && runs.size() == plan.algorithmCount() && !task.point().repeat()) {
      List<Run> ordered = plan.spec().algorithms().stream().map(runs::get).toList();
      codes.offerNew(number, new Comparison(facts, ordered), solutions.get());
    }
    if (solutions.isPresent() && plan.spec().costs().isPresent()) {
      // A study keeps no codes, so every search starts from the rates alone, whenever it is made.
      plan.spec()
          .costs()
          .get()
          .grade(
              instance,
              List.copyOf(runs.values()),
              earlier.searches(number),
              run -> Optional.empty(),
              runner::settings,
              search -> journal.append(new JournalEntry.CostRow(task.name(), task.seed(), search)));
      listener.graded();
    }
  }

  /** A run whose code cannot go through the study's coding stage has failed. */
  private static JournalEntry.ResultRow row(
      Task task,
      Facts facts,
      Run run,
      Optional<Solution> solution,
      JournalEntry.Producer producer) {
    Optional<Rates> coded = Optional.empty();
    try {
      long codingSeed = Seeds.derive(task.seed(), 1);
      coded =
          solution.flatMap(
              code -> task.point().setting().coding().map(stage -> stage.rates(code, codingSeed)));
    } catch (RunFailedException | BadInputException e) {
      run = new Run.Failed(run.algorithm(), String.valueOf(e.getMessage()));
    }
    return new JournalEntry.ResultRow(
        task.number(), task.seed(), facts, run, coded, producer, false);
  }

  private static void skip(
      Task task, String cause, int runs, JournalWriter journal, Listener listener) {
    // Reading fails on an interrupted thread, which is no fault of the file.
    if (!Thread.currentThread().isInterrupted()) {
      journal.append(new JournalEntry.Skipped(task.name(), task.seed(), cause));
      listener.skipped(runs);
    }
  }

  private void store(JournalEntry.ResultRow row, JournalWriter journal, Listener listener) {
    if (Thread.currentThread().isInterrupted()) {
      return;
    }
    journal.append(row);
    stored.incrementAndGet();
    listener.stored();
    if (row.run() instanceof Run.Failed run) {
      failed.incrementAndGet();
      listener.failed(
          "%s: %s failed with seed %s: %s"
              .formatted(row.facts().name(), run.algorithm(), row.seed(), run.cause()));
    }
  }

  /** Releases the shard's lock, so that another process can continue the shard. */
  @Override
  public void close() {
    lock.close();
  }
}
