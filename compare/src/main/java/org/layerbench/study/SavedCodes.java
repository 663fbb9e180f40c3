package org.layerbench.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.grade.Comparison;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;
import org.layerbench.report.WorstCases;
import org.layerbench.report.WorstCases.Case;
import org.layerbench.report.WorstCases.Exhibit;
import org.layerbench.spec.Plan;
import org.layerbench.text.BadInputException;

/**
 * The solution files of a study's worst cases, so that its report can draw them without running any
 * algorithm. Each process keeps the worst that it has met; the worst of all are among those.
 */
final class SavedCodes {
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

  /** While running: saves the codes that are the worst so far, in place of those that were. */
  void offerNew(int task, Comparison comparison, List<Solution> solutions) {
    worst
        .offer(task, comparison, shown -> WorstCases.among(solutions, shown).map(this::save))
        .forEach(this::delete);
  }

  /** While reporting: takes the codes that are the worst so far from their files. */
  void offerStored(int task, Comparison comparison) {
    worst.offer(task, comparison, this::load);
  }

  private Exhibit save(Exhibit exhibit) {
    SolutionJson.write(exhibit.fairest(), fairestFile(exhibit.shown()));
    SolutionJson.write(exhibit.own(), ownFile(exhibit.shown()));
    return exhibit;
  }

  private void delete(Case shown) {
    try {
      Files.deleteIfExists(ownFile(shown));
      Files.deleteIfExists(fairestFile(shown));
    } catch (IOException e) {
      throw new UncheckedIOException(
          folder + ": cannot remove a file: " + BadInputException.reason(e) + ".", e);
    }
  }

  private Optional<Exhibit> load(Case shown) {
    if (!saved.contains(ownFile(shown))) {
      return Optional.empty();
    }
    try {
      Instance instance = plan.task((int) shown.index()).instance();
      Solution own = SolutionJson.read(ownFile(shown), warning -> {}).check(instance);
      Solution fairest = SolutionJson.read(fairestFile(shown), warning -> {}).check(instance);
      boolean asInTheRows =
          own.rates().equals(shown.grade().run().rates())
              && fairest.algorithm().equals(shown.fairest())
              && fairest.rates().compareFairness(shown.grade().fairest().best()) == 0;
      return asInTheRows ? Optional.of(new Exhibit(shown, own, fairest)) : Optional.empty();
    } catch (BadInputException | IllegalCodeException displacedOrDamaged) {
      return Optional.empty();
    }
  }

  private Path ownFile(Case shown) {
    return folder.resolve(stem(shown) + ".json");
  }

  private Path fairestFile(Case shown) {
    return folder.resolve(stem(shown) + ".fairest.json");
  }

  private String stem(Case shown) {
    return shown.index() + "-" + plan.spec().algorithms().indexOf(shown.algorithm());
  }
}
