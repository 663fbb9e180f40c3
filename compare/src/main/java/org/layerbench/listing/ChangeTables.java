package org.layerbench.listing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.layerbench.grade.Grade;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;
import org.layerbench.text.Spelling;

/** What has changed since {@link EarlierResults}, in few enough lines for one screen. */
public final class ChangeTables {
  /** Further regressions are only named. */
  private static final int MAX_ROWS = 8;

  private ChangeTables() {}

  /** The counts for each algorithm, and then the worse runs, if there are any. */
  public static List<TitledTable> of(Changes changes) {
    List<Column<String>> columns = new ArrayList<>(List.of(new Column<>("algorithm", Cell::text)));
    for (Change change : Change.values()) {
      columns.add(
          new Column<>(change.toString(), name -> Cell.whole(changes.count(name::equals, change))));
    }
    List<String> algorithms =
        changes.entries().stream().map(it -> it.now().algorithm()).distinct().toList();
    var counts =
        new TitledTable(
            "Changes since " + changes.file(),
            List.of(),
            Table.of(columns, algorithms),
            changes.unmatchedRows().stream().toList());
    List<Changes.Entry> regressions =
        changes.entries().stream()
            .filter(it -> it.change() == Change.WORSE)
            .sorted(Comparator.comparingInt(ChangeTables::lostLayers).reversed())
            .toList();
    return regressions.isEmpty() ? List.of(counts) : List.of(counts, worse(regressions));
  }

  private static int lostLayers(Changes.Entry entry) {
    return entry.ratesBefore().total() - entry.now().rates().total();
  }

  private static TitledTable worse(List<Changes.Entry> regressions) {
    List<Column<Changes.Entry>> columns =
        List.of(
            new Column<>("instance", r -> Cell.text(r.now().facts().name())),
            new Column<>("algorithm", r -> Cell.text(r.now().algorithm())),
            new Column<>("before", r -> Cell.text(GradeTables.rates(r.ratesBefore()))),
            new Column<>(
                "now", r -> Cell.text(r.now().grade().map(ChangeTables::rates).orElse("failed"))));
    Map<String, List<String>> others = new LinkedHashMap<>();
    regressions.stream()
        .skip(MAX_ROWS)
        .forEach(
            r ->
                others
                    .computeIfAbsent(r.now().algorithm(), unused -> new ArrayList<>())
                    .add(r.now().facts().name()));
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
