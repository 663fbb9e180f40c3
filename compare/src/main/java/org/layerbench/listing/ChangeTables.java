package org.layerbench.listing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Run;
import org.layerbench.grade.Score;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;
import org.layerbench.text.Spelling;

/** What has changed since {@link EarlierResults}, in few enough lines for one screen. */
public final class ChangeTables {
  /** Further regressions are only named. */
  private static final int MAX_ROWS = 8;

  private record Regression(Score now, Rates before) {
    int lostLayers() {
      return before.total() - now.rates().total();
    }
  }

  private ChangeTables() {}

  /** The counts for each algorithm, and then the worse runs, if there are any. */
  public static List<TitledTable> of(EarlierResults earlier, List<Comparison> comparisons) {
    List<Column<String>> columns = new ArrayList<>(List.of(new Column<>("algorithm", Cell::text)));
    for (Change change : Change.values()) {
      columns.add(
          new Column<>(
              change.toString(),
              name -> Cell.whole(earlier.count(comparisons, name::equals, change))));
    }
    Table table = Table.of(columns, Comparison.algorithms(comparisons));
    var counts = new TitledTable("Changes since " + earlier.file(), List.of(), table, List.of());
    List<Regression> regressions = regressions(earlier, comparisons);
    return regressions.isEmpty() ? List.of(counts) : List.of(counts, worse(regressions));
  }

  /** Those that lost most layers first. */
  private static List<Regression> regressions(
      EarlierResults earlier, List<Comparison> comparisons) {
    List<Regression> regressions = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      for (Run run : comparison.runs()) {
        if (earlier.change(comparison, run) == Change.WORSE) {
          Rates before = earlier.row(comparison, run).flatMap(EarlierRow::rates).orElseThrow();
          regressions.add(new Regression(comparison.score(run), before));
        }
      }
    }
    regressions.sort(Comparator.comparingInt(Regression::lostLayers).reversed());
    return regressions;
  }

  private static TitledTable worse(List<Regression> regressions) {
    List<Column<Regression>> columns =
        List.of(
            new Column<>("instance", r -> Cell.text(r.now.facts().name())),
            new Column<>("algorithm", r -> Cell.text(r.now.algorithm())),
            new Column<>("before", r -> Cell.text(GradeTables.rates(r.before))),
            new Column<>(
                "now", r -> Cell.text(r.now.grade().map(ChangeTables::rates).orElse("failed"))));
    Map<String, List<String>> others = new LinkedHashMap<>();
    regressions.stream()
        .skip(MAX_ROWS)
        .forEach(
            r ->
                others
                    .computeIfAbsent(r.now.algorithm(), unused -> new ArrayList<>())
                    .add(r.now.facts().name()));
    List<String> notes = new ArrayList<>();
    others.forEach(
        (algorithm, names) ->
            notes.add(algorithm + " is also worse on " + Spelling.inWords(names) + "."));
    return new TitledTable(
        "Worse runs",
        List.of(),
        Table.of(columns, regressions.stream().limit(MAX_ROWS).toList()),
        notes);
  }

  private static String rates(Grade grade) {
    return GradeTables.rates(grade.run().rates())
        + (grade.run().timeLimitReached() ? " (time limit)" : "");
  }
}
