package org.layerbench.spec;

import static org.apiguardian.api.API.Status.STABLE;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.batch.CostReducer;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * What a study runs (docs/formats.md). {@link Specs} reads it.
 *
 * @param name names the study in its report
 * @param description a paragraph for the top of the report; may be empty
 * @param algorithms names for a catalog to resolve
 * @param runs the networks that are generated, or drawn on each topology, at each setting; an
 *     instance file is run once
 * @param seed from which the seed of every network and run is derived
 * @param timeLimit for each instance and algorithm
 * @param sweeps the parts of the study, in the order of the report
 * @param labels by name, what the report calls an algorithm
 * @param costs if present, each run's cost is graded against the least for its rates
 */
@API(status = STABLE)
public record StudySpec(
    String name,
    String description,
    List<String> algorithms,
    int runs,
    long seed,
    Duration timeLimit,
    List<Sweep> sweeps,
    Map<String, String> labels,
    Optional<CostReducer> costs) {
  /**
   * Strips the algorithms' names of surrounding spaces, and drops repeated ones.
   *
   * @throws BadInputException unless there is at least one algorithm, one sweep and one run, or if
   *     two algorithms would be shown alike
   */
  public StudySpec {
    algorithms = algorithms.stream().map(String::strip).distinct().toList();
    sweeps = List.copyOf(sweeps);
    if (algorithms.isEmpty() || sweeps.isEmpty() || runs < 1) {
      throw new BadInputException("a study needs at least one algorithm, one sweep and one run.");
    }
    labels = Map.copyOf(labels);
    Map<String, String> byLabel = new HashMap<>();
    for (String algorithm : algorithms) {
      String label = labels.getOrDefault(algorithm, algorithm);
      String other = byLabel.put(label, algorithm);
      if (other != null) {
        throw new BadInputException(
            "%s and %s would both be shown as %s. Give each its own \"label\"."
                .formatted(other, algorithm, Spelling.quote(label)));
      }
    }
  }

  /** A spec that grades only the rates. */
  public StudySpec(
      String name,
      String description,
      List<String> algorithms,
      int runs,
      long seed,
      Duration timeLimit,
      List<Sweep> sweeps,
      Map<String, String> labels) {
    this(name, description, algorithms, runs, seed, timeLimit, sweeps, labels, Optional.empty());
  }

  /** A spec whose algorithms are shown by name. */
  public StudySpec(
      String name,
      String description,
      List<String> algorithms,
      int runs,
      long seed,
      Duration timeLimit,
      List<Sweep> sweeps) {
    this(name, description, algorithms, runs, seed, timeLimit, sweeps, Map.of());
  }

  /** A copy that runs these algorithms in place of its own, on the same networks. */
  public StudySpec withAlgorithms(List<String> names) {
    return new StudySpec(name, description, names, runs, seed, timeLimit, sweeps, labels, costs);
  }

  /** A copy with this many networks at each setting. More runs extend a study that has begun. */
  public StudySpec withRuns(int count) {
    return new StudySpec(
        name, description, algorithms, count, seed, timeLimit, sweeps, labels, costs);
  }

  /** A copy that generates other networks, and so needs a folder of its own. */
  public StudySpec withSeed(long newSeed) {
    return new StudySpec(
        name, description, algorithms, runs, newSeed, timeLimit, sweeps, labels, costs);
  }

  /** A copy that grades costs in this way, or not at all. It extends a study that has begun. */
  public StudySpec withCosts(Optional<CostReducer> reducer) {
    return new StudySpec(
        name, description, algorithms, runs, seed, timeLimit, sweeps, labels, reducer);
  }

  /** A copy that allows this long for each algorithm on each instance. */
  public StudySpec withTimeLimit(Duration limit) {
    return new StudySpec(name, description, algorithms, runs, seed, limit, sweeps, labels, costs);
  }

  /**
   * The fields in which the two differ. The number of runs, descriptions, titles, labels and
   * figures do not count.
   */
  public List<String> differences(StudySpec other) {
    List<Object> own = identity();
    List<Object> others = other.identity();
    List<String> fields = List.of("name", "algorithms", "seed", "timeLimit", "sweeps");
    return IntStream.range(0, fields.size())
        .filter(i -> !own.get(i).equals(others.get(i)))
        .mapToObj(fields::get)
        .toList();
  }

  private List<Object> identity() {
    return List.of(
        name, algorithms, seed, timeLimit, sweeps.stream().map(StudySpec::identity).toList());
  }

  private static List<Object> identity(Sweep sweep) {
    String source;
    if (sweep.source() instanceof Source.Folder folder) {
      source = folder.copyPath();
    } else if (sweep.source() instanceof Source.Topologies topologies) {
      source = topologies.copyPath() + topologies.rule();
    } else {
      source = ((Source.Generated) sweep.source()).family().name();
    }
    return List.of(sweep.name(), source, sweep.swept(), sweep.values());
  }
}
