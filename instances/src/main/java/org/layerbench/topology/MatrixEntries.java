package org.layerbench.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.layerbench.rows.Numerals;
import org.layerbench.text.Spelling;

/**
 * Turns the entries of a full adjacency matrix into links. A symmetric matrix gives undirected
 * links; in any other, the entry in row i and column j is a link from i to j.
 */
final class MatrixEntries {
  private static final Pattern ABSENT =
      Pattern.compile(
          "(?i)[-+]?0*+[.,]?0*+(e[-+]?\\d++)?|false|\\+?inf(inity)?|\u221E|[\u2013\u2014]");
  private static final Pattern PRESENT = Pattern.compile("(?i)true|x");

  private record Entry(int row, int column, String value, int line) {}

  private final TopologyBuilder builder;
  private final String attribute;
  private final List<Entry> entries = new ArrayList<>();
  private boolean weighted;

  /** The links get their entries as {@code attribute}, unless all are 1. */
  MatrixEntries(TopologyBuilder builder, String attribute) {
    this.builder = builder;
    this.attribute = attribute;
  }

  /** Whether the cell can stand in a matrix. */
  static boolean isEntry(String cell) {
    return Numerals.isNumber(cell) || isBinary(cell) || Numerals.isRate(cell);
  }

  /** Whether the cell says that there is no link: 0, nothing, NaN, Inf or the like. */
  static boolean isAbsent(String cell) {
    return cell.equals("0")
        || (!cell.equals("1") && (Links.isNoValue(cell) || ABSENT.matcher(cell).matches()));
  }

  /** Whether the cell says no more than that there is a link, or that there is none. */
  static boolean isBinary(String cell) {
    return isAbsent(cell) || isOne(cell);
  }

  /** Whether two cells have the same meaning, as 2 and 2.0 have. */
  static boolean areEqual(String one, String other) {
    return one.equalsIgnoreCase(other)
        || (isAbsent(one) && isAbsent(other))
        || (Numerals.isWhole(one) && Numerals.whole(one) == Numerals.whole(other));
  }

  /** Adds the entry for two nodes that the builder has. */
  void add(int row, int column, String cell, int line) {
    if (isAbsent(cell)) {
      return;
    }
    if (!isEntry(cell)) {
      throw builder.error(line, Spelling.quote(cell) + " in the matrix is not a number.");
    }
    if (row == column) {
      builder.warn(line, "an entry on the diagonal is no edge; it is left out.");
      return;
    }
    if (cell.startsWith("-")) {
      throw builder.error(
          line,
          "the entry %s is negative, as in a Laplacian or an incidence matrix. Write 0 for no link."
              .formatted(Spelling.quote(cell)));
    }
    builder.requireSize(0, entries.size() / 2, line);
    weighted |= !isOne(cell);
    entries.add(new Entry(row, column, PRESENT.matcher(cell).matches() ? "1" : cell, line));
  }

  /** Gives the links to the builder. */
  void finish() {
    boolean symmetric = isSymmetric();
    Direction direction = symmetric ? Direction.UNDIRECTED : Direction.DIRECTED;
    for (Entry entry : entries) {
      if (!symmetric || entry.row() < entry.column()) {
        Map<String, String> values = weighted ? Map.of(attribute, entry.value()) : Map.of();
        builder.link(entry.row(), entry.column(), entry.line(), direction, values);
      }
    }
  }

  private static boolean isOne(String cell) {
    return Numerals.whole(cell) == 1 || PRESENT.matcher(cell).matches();
  }

  private boolean isSymmetric() {
    List<Entry> byRow = new ArrayList<>(entries);
    List<Entry> byColumn = new ArrayList<>(entries);
    byRow.sort(Comparator.comparingInt(Entry::row).thenComparingInt(Entry::column));
    byColumn.sort(Comparator.comparingInt(Entry::column).thenComparingInt(Entry::row));
    return IntStream.range(0, entries.size())
        .allMatch(
            i ->
                byRow.get(i).row() == byColumn.get(i).column()
                    && byRow.get(i).column() == byColumn.get(i).row()
                    && areEqual(byRow.get(i).value(), byColumn.get(i).value()));
  }
}
