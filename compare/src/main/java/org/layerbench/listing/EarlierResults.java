package org.layerbench.listing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.InstanceDigest;
import org.layerbench.grade.Run;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;
import org.layerbench.text.BadInputException;
import org.layerbench.text.HeapLimitError;
import org.layerbench.text.Spelling;

/**
 * An earlier CSV file of {@code compare}, with which runs are compared: what {@code --baseline}
 * names. Its methods throw {@link BadInputException} if the file is malformed, or if it shows that
 * an instance's name then stood for another network.
 */
public final class EarlierResults {
  private final Path file;
  private final Map<String, List<EarlierRow>> byInstance;

  public EarlierResults(Path file, Consumer<String> warnings) {
    this.file = file;
    byInstance =
        EarlierRow.read(file, warnings).stream()
            .collect(Collectors.groupingBy(EarlierRow::instance));
  }

  Path file() {
    return file;
  }

  /** Finds a mismatch before any time is spent on runs. */
  public void requireSameNetworks(List<Path> instanceFiles) {
    // A pipe can be read only once.
    instanceFiles.stream()
        .filter(Files::isRegularFile)
        .flatMap(each -> readable(each).stream())
        .forEach(instance -> rows(Facts.of(instance), InstanceDigest.of(instance)));
  }

  /** The batch will tell what is wrong with any other file. */
  private static Optional<Instance> readable(Path instanceFile) {
    try {
      return Optional.of(InstanceJson.read(instanceFile, warning -> {}));
    } catch (BadInputException | HeapLimitError unreadable) {
      return Optional.empty();
    }
  }

  /** For one of the comparison's runs. */
  public Change change(Comparison comparison, Run run) {
    return row(comparison, run)
        .map(row -> comparison.score(run).compareFairness(row.rates()))
        .map(order -> order > 0 ? Change.BETTER : order < 0 ? Change.WORSE : Change.SAME)
        .orElse(Change.NEW);
  }

  /** How many runs of the algorithms that pass the test have changed in this way. */
  public long count(List<Comparison> comparisons, Predicate<String> algorithms, Change change) {
    return comparisons.stream()
        .flatMap(
            each ->
                each.runs().stream()
                    .filter(run -> algorithms.test(run.algorithm()) && change(each, run) == change))
        .count();
  }

  /** The table of the comparison's runs, with the column {@code change} added. */
  Table withChanges(Table runs, List<Comparison> comparisons) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      for (Run run : comparison.runs()) {
        List<Cell> row = new ArrayList<>(runs.rows().get(rows.size()));
        row.add(Cell.text(change(comparison, run).toString()));
        rows.add(row);
      }
    }
    return new Table(Stream.concat(runs.header().stream(), Stream.of("change")).toList(), rows);
  }

  Optional<EarlierRow> row(Comparison comparison, Run run) {
    return Optional.ofNullable(
        rows(comparison.facts(), comparison.instanceDigest()).get(run.algorithm()));
  }

  /** The instance's rows by algorithm. Several networks may have shared its name. */
  private Map<String, EarlierRow> rows(Facts facts, String digest) {
    List<EarlierRow> named =
        byInstance.getOrDefault(TableFormat.unguarded(facts.name()), List.of());
    List<EarlierRow> fitting =
        named.stream().filter(row -> row.difference(facts, digest).isEmpty()).toList();
    if (fitting.stream().allMatch(row -> row.identity().isEmpty())) {
      named.forEach(
          row ->
              row.difference(facts, digest)
                  .ifPresent(
                      difference -> {
                        throw BadInputException.at(
                            file,
                            row.line(),
                            "this row is of another network named %s: %s. Make a new baseline from the present networks."
                                .formatted(Spelling.quote(facts.name()), difference));
                      }));
    }
    Map<String, EarlierRow> rows = new HashMap<>();
    for (EarlierRow row : fitting) {
      EarlierRow other = rows.put(row.algorithm(), row);
      if (other != null && !other.rates().equals(row.rates())) {
        throw BadInputException.at(
            file,
            row.line(),
            "line %s gives another result for %s on %s. Remove one of the two."
                .formatted(
                    other.line(), Spelling.quote(row.algorithm()), Spelling.quote(facts.name())));
      }
    }
    return rows;
  }
}
