package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.batch.Batch;
import org.layerbench.catalog.Catalog;
import org.layerbench.text.Spelling;

/**
 * The algorithms of a table or a report, and how they are shown.
 *
 * @param names as they ran, in the order that decides colours and breaks ties
 * @param labels by name, what readers see in its place
 * @param outside the names of those that ran in another process
 */
public record AlgorithmList(List<String> names, Map<String, String> labels, Set<String> outside) {
  /** Algorithms that ran in this process, and are shown by name. */
  public static AlgorithmList named(List<String> names) {
    return new AlgorithmList(List.copyOf(names), Map.of(), Set.of());
  }

  public static AlgorithmList of(Batch batch) {
    return new AlgorithmList(
        batch.algorithms().stream().map(Algorithm::name).distinct().toList(),
        Map.of(),
        batch.algorithms().stream()
            .filter(each -> Catalog.digestOf(each).isPresent())
            .map(Algorithm::name)
            .collect(Collectors.toSet()));
  }

  public String label(String name) {
    return labels.getOrDefault(name, name);
  }

  /** The label of each algorithm, in order. */
  public List<String> shown() {
    return names.stream().map(this::label).toList();
  }

  /** What a reader of their times must know. */
  public List<String> timeNotes(boolean anyReused) {
    List<String> notes = new ArrayList<>();
    if (anyReused) {
      notes.add("Times leave out the optima that were reused: those were only checked.");
    }
    List<String> started = names.stream().filter(outside::contains).map(this::label).toList();
    if (!started.isEmpty()) {
      notes.add(
          "The time of %s includes starting a process: in every run with --command, and perhaps in the first run of a worker or jar."
              .formatted(Spelling.inWords(started)));
    }
    return notes;
  }
}
