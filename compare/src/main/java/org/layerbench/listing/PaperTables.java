package org.layerbench.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.grade.Standings;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;

/**
 * Writes tables as LaTeX for a paper, where each stands without the text around it. So a table
 * states its units, marks the algorithms as the ranking does, and says what its marks mean.
 */
public final class PaperTables {
  /** The titles of the columns that count layers. The others name their unit, or show it. */
  private static final Set<String> IN_LAYERS =
      Set.of(
          "rate",
          "sorted rates",
          "mean rate",
          "total",
          "gain",
          "mean difference",
          "before",
          "now",
          "optimum or bound",
          "rate in the fairer code");

  private static final Set<String> OF_ALGORITHMS = Set.of("algorithm", "against");

  private final Standings standings;
  private final List<String> notesOnLinks;

  /** For each algorithm that has marks, its label with them. */
  private final Map<String, String> marked = new HashMap<>();

  public PaperTables(SummaryTable summary) {
    standings = summary.standings();
    notesOnLinks = summary.notesOnLinks();
    for (Standings.Entry entry : standings.ranked()) {
      String label = summary.algorithms().label(entry.algorithm());
      marked.put(label, Marks.name(label, entry.statistics()));
    }
    marked.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
  }

  /** The table with a unit in each title that lacks one. */
  static Table withUnits(Table table) {
    return new Table(
        table.header().stream().map(it -> IN_LAYERS.contains(it) ? it + " (layers)" : it).toList(),
        table.rows());
  }

  /**
   * The table and its notes.
   *
   * @param values what its numbers are, with their unit, where the titles do not say; else empty
   */
  public String write(Table table, String values) {
    Table shown = withMarks(table.withIntervalsJoined("±"));
    List<String> notes = new ArrayList<>();
    if (!values.isEmpty()) {
      notes.add(values + ".");
    }
    if (Stream.concat(shown.header().stream(), cells(shown).map(Cell::toString))
        .anyMatch(marked::containsValue)) {
      notes.addAll(Marks.notesOnNames(standings));
    }
    if (cells(shown).anyMatch(cell -> !cell.mark().isEmpty())) {
      notes.addAll(Marks.notesOnShares(standings));
    }
    if (Stream.concat(Stream.of(values), shown.header().stream())
        .anyMatch(it -> it.matches("[Ll]inks( used.*)?"))) {
      notes.addAll(notesOnLinks);
    }
    return TableFormat.LATEX.write(withUnits(shown))
        + (notes.isEmpty()
            ? ""
            : "\\par\\noindent{\\footnotesize %s\\par}\n"
                .formatted(TableFormat.LATEX.escape(String.join(" ", notes))));
  }

  private static Stream<Cell> cells(Table table) {
    return table.rows().stream().flatMap(List::stream);
  }

  private Table withMarks(Table table) {
    List<String> header = table.header();
    return new Table(
        header.stream().map(this::withMarks).toList(),
        table.rows().stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(
                            column ->
                                OF_ALGORITHMS.contains(header.get(column))
                                    ? Cell.text(withMarks(row.get(column).toString()))
                                    : row.get(column))
                        .toList())
            .toList());
  }

  private String withMarks(String label) {
    return marked.getOrDefault(label, label);
  }
}
