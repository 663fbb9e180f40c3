package org.layerbench.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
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

  /**
   * A table with one of these titles has a row for a run, of which only the rule on decoding is
   * sure to hold.
   */
  private static final Set<String> OF_SINGLE_RUNS = Set.of("instance", "receiver", "sorted rates");

  private final SummaryTable summary;

  public PaperTables(SummaryTable summary) {
    this.summary = summary;
  }

  /** Text that is no part of a table. Names cannot be hyphenated, so it is set ragged. */
  static String paragraph(String text) {
    return "{\\raggedright " + TableFormat.LATEX.escape(text) + "\\par}";
  }

  /**
   * The table and its notes.
   *
   * @param values what its numbers are, with their unit, where the titles do not say; else empty
   */
  public String write(Table table, String values) {
    Standings standings = summary.standings();
    Map<String, String> marked = markedLabels(table);
    Table shown = withMarks(table.withIntervalsJoined("±"), marked);
    List<String> notes = new ArrayList<>();
    if (!values.isEmpty()) {
      notes.add(values + ".");
    }
    if (shown.header().contains(CostTables.LEAST)) {
      notes.add(CostTables.UNIT);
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
      notes.addAll(summary.notesOnLinks());
    }
    return tabulars(table)
        + (notes.isEmpty()
            ? ""
            : "\\par\\smallskip{\\footnotesize" + paragraph(String.join(" ", notes)) + "}\n");
  }

  /** The table with its units and marks, for a text that has the notes. */
  String tabulars(Table table) {
    Table shown = withMarks(table.withIntervalsJoined("±"), markedLabels(table));
    return TableFormat.LATEX.write(
        new Table(
            shown.header().stream()
                .map(it -> IN_LAYERS.contains(it) ? it + " (layers)" : it)
                .toList(),
            shown.rows()));
  }

  /** For each algorithm that has marks in the table, its label with them. */
  private Map<String, String> markedLabels(Table table) {
    boolean ofSingleRuns = table.header().stream().anyMatch(OF_SINGLE_RUNS::contains);
    Map<String, String> marked = new HashMap<>();
    for (Standings.Entry entry : summary.standings().ranked()) {
      String label = summary.algorithms().label(entry.algorithm());
      marked.put(
          label,
          ofSingleRuns
              ? Marks.name(label, entry.statistics().decodesInside(), false)
              : Marks.name(label, entry.statistics()));
    }
    marked.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return marked;
  }

  private static Stream<Cell> cells(Table table) {
    return table.rows().stream().flatMap(List::stream);
  }

  private static Table withMarks(Table table, Map<String, String> marked) {
    List<String> header = table.header();
    UnaryOperator<String> mark = label -> marked.getOrDefault(label, label);
    return new Table(
        header.stream().map(mark).toList(),
        table.rows().stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(
                            column ->
                                OF_ALGORITHMS.contains(header.get(column))
                                    ? Cell.text(mark.apply(row.get(column).toString()))
                                    : row.get(column))
                        .toList())
            .toList());
  }
}
