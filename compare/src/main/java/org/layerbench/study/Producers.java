package org.layerbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Options;
import org.layerbench.catalog.Catalog;
import org.layerbench.outside.ProgramDigest;
import org.layerbench.spec.Plan;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** Sees to it that the rows under one algorithm's name all come from one version of it. */
record Producers(StudyFolder folder, Plan plan, StoredRows rows) {
  /**
   * Begins a new attempt for each algorithm that is to be redone, and refuses any other whose
   * program has changed. Nothing is written: an attempt takes effect with its first row.
   *
   * @param redo names of algorithms; that of an outside program covers all its options
   * @param inShard whether a task is this process's to run
   */
  void prepare(List<Algorithm> algorithms, Set<String> redo, IntPredicate inShard) {
    for (String name : redo) {
      if (algorithms.stream().noneMatch(algorithm -> isCalled(algorithm, name))) {
        List<String> names = algorithms.stream().map(Algorithm::name).toList();
        throw new BadInputException(
            "--redo %s names none of the algorithms that this command runs: %s."
                .formatted(Spelling.quote(name), String.join(", ", names)));
      }
    }
    List<String> changed = new ArrayList<>();
    for (Algorithm algorithm : algorithms) {
      int index = index(algorithm);
      String program = digest(algorithm);
      Set<String> stored = rows.programs(index);
      if (redo.stream().anyMatch(name -> isCalled(algorithm, name))) {
        // A shard without rows in the last attempt joins it, so that all shards can be told to
        // redo.
        if (!Set.of(program).containsAll(stored)
            || IntStream.range(0, plan.size())
                .filter(inShard)
                .anyMatch(task -> rows.isFinished(task, index))) {
          rows.beginAttempt(index, rows.attempt(index) + 1);
        }
      } else if (stored.stream().anyMatch(other -> !other.isEmpty() && !other.equals(program))) {
        changed.add(Options.nameOf(algorithm.name()));
      } else if (!program.isEmpty() && stored.contains("")) {
        folder
            .warnings()
            .accept(
                "%s: some rows of %s do not record their program. If it has changed, add --redo %s."
                    .formatted(folder.path(), algorithm.name(), algorithm.name()));
      }
    }
    if (!changed.isEmpty()) {
      List<String> names = changed.stream().distinct().toList();
      throw BadInputException.in(
          folder.path(),
          ("its rows of %s come from another version of the program: the command, a file that it"
                  + " names, or the jar has changed. Add --redo %s to replace those rows, or give"
                  + " the new version another name to keep both.")
              .formatted(String.join(" and ", names), String.join(" --redo ", names)));
    }
  }

  /** What to record in a row of the algorithm that is run now. */
  JournalEntry.Producer of(Algorithm algorithm) {
    return new JournalEntry.Producer(digest(algorithm), rows.attempt(index(algorithm)));
  }

  private int index(Algorithm algorithm) {
    return plan.spec().algorithms().indexOf(algorithm.name());
  }

  private static String digest(Algorithm algorithm) {
    return Catalog.digestOf(algorithm).map(ProgramDigest::current).orElse("");
  }

  private static boolean isCalled(Algorithm algorithm, String name) {
    return algorithm.name().equals(name)
        || (Options.nameOf(algorithm.name()).equals(name)
            && Catalog.digestOf(algorithm).isPresent());
  }
}
