package org.layerbench.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.layerbench.batch.CostReducer;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * A study that has begun, under a spec that may add algorithms, sweeps, settings and files to it.
 * Every stored row keeps its meaning.
 *
 * @param spec the new spec, with any algorithms that only the stored one names
 * @param renamed the present name of each point that once had another. A name holds only the values
 *     that are swept, so it changes when a single value becomes a list.
 */
public record Extension(StudySpec spec, Map<String, String> renamed) {
  /**
   * Extends this study.
   *
   * @param folder names the study in messages
   * @throws BadInputException if the spec would change or drop a row that the study may hold
   */
  public Extension to(StudySpec given, Path folder) {
    List<String> fields = new ArrayList<>(given.differences(spec));
    boolean sameSweeps = !fields.contains("sweeps");
    fields.retainAll(List.of("seed", "timeLimit"));
    if (!fields.isEmpty()) {
      throw refusal(folder, String.join(", ", fields), "That would change its rows.");
    }
    StudySpec merged =
        given.algorithms().containsAll(spec.algorithms()) ? given : withStoredAlgorithms(given);
    // Searches for the least cost stay too, with the higher of the two limits.
    Optional<CostReducer> costs =
        Stream.of(spec, given)
            .flatMap(it -> it.costs().stream())
            .max(Comparator.comparingDouble(CostReducer::work));
    return new Extension(
        merged.withCosts(costs), sameSweeps ? renamed : namesUnder(merged, folder));
  }

  /** An algorithm that the given spec does not name keeps its label. */
  private StudySpec withStoredAlgorithms(StudySpec given) {
    Map<String, String> labels = new HashMap<>(spec.labels());
    labels.keySet().removeAll(given.algorithms());
    labels.putAll(given.labels());
    List<String> all =
        Stream.concat(spec.algorithms().stream(), given.algorithms().stream()).toList();
    return new StudySpec(
        given.name(),
        given.description(),
        all,
        given.runs(),
        given.seed(),
        given.timeLimit(),
        given.sweeps(),
        labels);
  }

  private Map<String, String> namesUnder(StudySpec merged, Path folder) {
    Map<String, DesignPoint> points = new HashMap<>();
    new Plan(merged).points().forEach(point -> points.put(point.identity(), point));
    Map<String, String> changes = new TreeMap<>();
    for (DesignPoint before : new Plan(spec).points()) {
      DesignPoint after = points.get(before.identity());
      if (after == null || !haveSameInstances(before, after)) {
        throw refusal(
            folder,
            "sweeps",
            "Sweeps, settings and files may be added, but %s has changed or is gone."
                .formatted(Spelling.quote(before.name())));
      }
      if (!after.name().equals(before.name())) {
        changes.put(before.name(), after.name());
      }
    }
    Map<String, String> all = new TreeMap<>(changes);
    renamed.forEach((earlier, name) -> all.putIfAbsent(earlier, changes.getOrDefault(name, name)));
    return all;
  }

  private static boolean haveSameInstances(DesignPoint before, DesignPoint after) {
    return !(before.sweep().source() instanceof Source.Folder)
        || before.instances().apply(0).equals(after.instances().apply(0));
  }

  private static BadInputException refusal(Path folder, String fields, String why) {
    return BadInputException.in(
        folder,
        "it holds a study with a different spec (%s; see its stored-spec.json). %s Name another folder."
            .formatted(fields, why));
  }
}
