package org.layerbench.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.Runner;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Run;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;
import org.layerbench.report.WorstCases;
import org.layerbench.report.WorstCases.Case;
import org.layerbench.report.WorstCases.Exhibit;
import org.layerbench.spec.Plan;
import org.layerbench.spec.Task;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Sha256;

/**
 * The solution files of a study's worst cases, so that its report can draw them without running any
 * algorithm. Each process keeps the worst that it has met; the worst of all are among those.
 */
final class SavedCodes {
  /** The longest run that is repeated to get its code back. */
  private static final Duration MAX_REPEAT = Duration.ofSeconds(2);

  private final Path folder;
  private final Plan plan;
  private final WorstCases worst = new WorstCases();
  private final Set<Path> saved;

  SavedCodes(Path folder, Plan plan) {
    this.folder = folder;
    this.plan = plan;
    saved = Set.copyOf(StudyFolder.list(folder, ".json"));
  }

  WorstCases worst() {
    return worst;
  }

  /**
   * While running: saves the codes that are the worst so far, in place of those that were.
   *
   * @param solutions of the runs that this process made
   */
  void offerNew(int task, Comparison comparison, List<Solution> solutions) {
    worst
        .offer(task, comparison, shown -> exhibit(shown, comparison, solutions).map(this::save))
        .forEach(this::delete);
  }

  /** While reporting: takes the codes that are the worst so far from their files. */
  void offerStored(int task, Comparison comparison) {
    worst.offer(
        task,
        comparison,
        shown -> load(shown, stem(shown)).or(() -> load(shown, numberedStem(shown))));
  }

  private Optional<Exhibit> exhibit(Case shown, Comparison comparison, List<Solution> solutions) {
    Function<String, Optional<Solution>> code =
        name ->
            solutions.stream()
                .filter(solution -> solution.algorithm().equals(name))
                .findFirst()
                .or(() -> comparison.grade(name).flatMap(grade -> repeat(shown, grade.run())));
    return code.apply(shown.algorithm())
        .flatMap(
            own -> code.apply(shown.fairest()).map(fairest -> new Exhibit(shown, own, fairest)));
  }

  /** A row holds no code, but a quick built-in algorithm can make it again. */
  private Optional<Solution> repeat(Case shown, Run.Finished run) {
    if (run.seconds() > MAX_REPEAT.toSeconds() || run.timeLimitReached()) {
      return Optional.empty();
    }
    Task task = plan.task((int) shown.index());
    try {
      Algorithm algorithm = Catalog.builtIn().find(run.algorithm());
      var runner = new Runner(MAX_REPEAT, task.seed());
      return Optional.of(runner.solve(algorithm, task.instance()))
          .filter(solution -> solution.rates().equals(run.rates()));
    } catch (BadInputException | RunFailedException notBuiltInOrFailed) {
      return Optional.empty();
    }
  }

  private Exhibit save(Exhibit exhibit) {
    SolutionJson.write(exhibit.fairest(), fairestFile(stem(exhibit.shown())));
    SolutionJson.write(exhibit.own(), ownFile(stem(exhibit.shown())));
    return exhibit;
  }

  private void delete(Case shown) {
    try {
      Files.deleteIfExists(ownFile(stem(shown)));
      Files.deleteIfExists(fairestFile(stem(shown)));
    } catch (IOException e) {
      throw new UncheckedIOException(
          folder + ": cannot remove a file: " + BadInputException.reason(e) + ".", e);
    }
  }

  private Optional<Exhibit> load(Case shown, String stem) {
    if (!saved.contains(ownFile(stem))) {
      return Optional.empty();
    }
    try {
      Instance instance = plan.task((int) shown.index()).instance();
      Solution own = SolutionJson.read(ownFile(stem), warning -> {}).check(instance);
      Solution fairest = SolutionJson.read(fairestFile(stem), warning -> {}).check(instance);
      boolean asInTheRows =
          own.algorithm().equals(shown.algorithm())
              && own.rates().equals(shown.grade().run().rates())
              && fairest.algorithm().equals(shown.fairest())
              && fairest.rates().compareFairness(shown.grade().fairest().best()) == 0;
      return asInTheRows ? Optional.of(new Exhibit(shown, own, fairest)) : Optional.empty();
    } catch (BadInputException | IllegalCodeException displacedOrDamaged) {
      return Optional.empty();
    }
  }

  private Path ownFile(String stem) {
    return folder.resolve(stem + ".json");
  }

  private Path fairestFile(String stem) {
    return folder.resolve(stem + ".fairest.json");
  }

  /** It stays the same when the study is extended. */
  private String stem(Case shown) {
    Task task = plan.task((int) shown.index());
    return new Sha256()
        .add(task.point().identity() + "/" + task.run() + "/" + shown.algorithm())
        .hex();
  }

  /** The stem in folders that the first release wrote. */
  private String numberedStem(Case shown) {
    return shown.index() + "-" + plan.spec().algorithms().indexOf(shown.algorithm());
  }
}
