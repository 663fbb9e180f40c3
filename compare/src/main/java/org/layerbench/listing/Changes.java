package org.layerbench.listing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Run;
import org.layerbench.grade.Score;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** The runs of a batch, each beside its row of {@link EarlierResults}. */
public final class Changes {
  private static final int MAX_NAMED = 20;

  /**
   * One run and what it was before.
   *
   * @param digest that of its instance
   */
  record Entry(Score now, String digest, Optional<EarlierRow> before) {
    Change change() {
      return before
          .map(row -> now.compareFairness(row.rates()))
          .map(order -> order > 0 ? Change.BETTER : order < 0 ? Change.WORSE : Change.SAME)
          .orElse(Change.NEW);
    }

    /** Call it only if the earlier run gave a code. */
    Rates ratesBefore() {
      return before.flatMap(EarlierRow::rates).orElseThrow();
    }
  }

  private final Path file;
  private final List<Entry> entries = new ArrayList<>();

  /** By identity, since two instances may have runs that are equal. */
  private final IdentityHashMap<Run, Entry> byRun = new IdentityHashMap<>();

  private final List<EarlierRow> unmatched;
  private final Optional<BadInputException> conflict;

  Changes(Path file, List<EarlierRow> rows, List<Comparison> comparisons) {
    this.file = file;
    var pairing =
        new Pairing(
            file,
            rows,
            comparisons.stream()
                .map(each -> new Pairing.Subject(each.facts(), each.instanceDigest()))
                .toList());
    Set<EarlierRow> matched = new HashSet<>();
    for (int i = 0; i < comparisons.size(); i++) {
      Comparison comparison = comparisons.get(i);
      for (Run run : comparison.runs()) {
        Optional<EarlierRow> row = row(pairing.rows(i), comparison, run);
        row.ifPresent(matched::add);
        var entry = new Entry(comparison.score(run), comparison.instanceDigest(), row);
        entries.add(entry);
        byRun.put(run, entry);
      }
    }
    unmatched = rows.stream().filter(row -> !matched.contains(pairing.original(row))).toList();
    conflict = pairing.conflict();
  }

  /** The row with the algorithm's name, or else with an altered one that no other run has. */
  private static Optional<EarlierRow> row(
      Map<String, EarlierRow> rows, Comparison comparison, Run run) {
    return Optional.ofNullable(rows.get(run.algorithm()))
        .or(
            () ->
                rows.values().stream()
                    .filter(row -> isOf(row, run.algorithm()))
                    .filter(
                        row ->
                            comparison.runs().stream()
                                .map(Run::algorithm)
                                .noneMatch(row.algorithm()::equals))
                    .findFirst());
  }

  private static boolean isOf(EarlierRow row, String algorithm) {
    return Pairing.loose(row.algorithm()).equals(Pairing.loose(algorithm));
  }

  /** The file of the earlier results. */
  public Path file() {
    return file;
  }

  List<Entry> entries() {
    return entries;
  }

  /** For one of the batch's runs. */
  public Change of(Run run) {
    return Optional.ofNullable(byRun.get(run)).map(Entry::change).orElseThrow();
  }

  /** How many runs of the algorithms that pass the test have changed in this way. */
  public long count(Predicate<String> algorithms, Change change) {
    return entries.stream()
        .filter(it -> algorithms.test(it.now.algorithm()) && it.change() == change)
        .count();
  }

  /** Whether any run has a row. */
  public boolean comparesAnything() {
    return entries.stream().anyMatch(it -> it.before.isPresent());
  }

  /** Why the rows cannot be of these instances, where that could not be seen before the runs. */
  public Optional<String> conflict() {
    return conflict.map(BadInputException::getMessage);
  }

  /** A sentence that counts and names the rows that matched no run, if there are any. */
  public Optional<String> unmatchedRows() {
    Map<String, List<String>> byAlgorithm =
        unmatched.stream()
            .collect(
                Collectors.groupingBy(
                    EarlierRow::algorithm,
                    LinkedHashMap::new,
                    Collectors.mapping(EarlierRow::instance, Collectors.toList())));
    List<String> parts = new ArrayList<>();
    byAlgorithm.forEach(
        (algorithm, names) ->
            parts.add(
                algorithm + " on " + Spelling.firstOf(names.stream(), names.size(), MAX_NAMED)));
    return unmatched.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s of the baseline matched no run: %s."
                .formatted(Spelling.count(unmatched.size(), "row"), String.join("; ", parts)));
  }

  /**
   * A message on a row that matched no run, although it may be of a new one: it has no digest, and
   * only the name of its instance differs.
   */
  public Optional<String> doubtfulRow() {
    List<Entry> fresh = entries.stream().filter(it -> it.before.isEmpty()).toList();
    return unmatched.stream()
        .filter(row -> row.digest().isEmpty())
        .flatMap(
            row ->
                fresh.stream()
                    .filter(
                        it ->
                            row.difference(it.now.facts(), it.digest).isEmpty()
                                && isOf(row, it.now.algorithm()))
                    .limit(1)
                    .map(
                        it ->
                            "%s:%s: this row has no digest, and may be of %s under another name. Give it that name, or remove it."
                                .formatted(
                                    file, row.line(), Spelling.quote(it.now.facts().name()))))
        .findFirst();
  }

  /** The table of the comparisons' runs, with the column {@code change} added. */
  Table addedTo(Table runs, List<Comparison> comparisons) {
    return runs.withColumns(
        List.of(new Column<Run>("change", run -> Cell.text(of(run).toString()))),
        comparisons.stream().flatMap(each -> each.runs().stream()).toList());
  }
}
