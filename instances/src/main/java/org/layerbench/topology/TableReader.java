package org.layerbench.topology;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.rows.ArrayLiteral;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.PythonText;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;
import org.layerbench.text.Spelling;

/** Reads one link a row: CSV with any usual delimiter, and edge lists separated by blanks. */
final class TableReader {
  private static final Pattern FORWARD = Pattern.compile("--?>|=>|\u2192");
  private static final Pattern BACKWARD = Pattern.compile("<--?|\u2190");
  private static final Pattern BOTH_WAYS = Pattern.compile("-{1,3}|<--?>|[\u2013\u2014\u2194]");
  private static final Pattern ERROR_CELL = Pattern.compile("(?i)nan?|#?n/a|null|-|#\\w+[!?]");
  private static final Pattern TYPE = Pattern.compile("(?i)type?|tipo");
  private static final Pattern DIRECTION = Pattern.compile("(?i)(un)?directed");

  /** What MATLAB's dlmwrite and Excel make of a number with more digits than they show. */
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,](\\d{4,5})[eE]\\+(\\d{1,3})");

  private final TextTable table;
  private final TopologyBuilder builder;
  private final TableLayout layout;
  private final TableChecks checks;

  private TableReader(TextTable table, TopologyBuilder builder, boolean guessing) {
    this.table = table;
    this.builder = builder;
    layout = new TableLayout(table, builder, guessing);
    checks = new TableChecks(table, layout, builder, guessing);
  }

  /**
   * Returns which of the two formats it was.
   *
   * @param guessing whether the user has not said that each row is a link
   */
  static TopologyFormat read(TextTable table, TopologyBuilder builder, boolean guessing) {
    var reader = new TableReader(table, builder, guessing);
    builder.decimalCommas = table.delimiter() == ';';
    TextRow first = reader.layout.body.get(0);
    reader.checks.before();
    table.forEach(first, reader::row);
    // A comment between the header and the first link may be a row as well.
    int above = reader.layout.header.isEmpty() ? -1 : table.sample().indexOf(first) - 1;
    table.forEachDelimitedComment(
        above < reader.layout.titles.size() ? first : table.sample().get(above),
        row ->
            builder.warn(
                row.line(), "the row that begins %s is a comment.", Spelling.quote(row.cell(0))));
    reader.checks.after();
    return format(table);
  }

  /** The name under which a table of links goes. */
  static TopologyFormat format(TextTable table) {
    return table.delimiter() == TextTable.BLANKS || table instanceof ArrayLiteral
        ? TopologyFormat.EDGE_LIST
        : TopologyFormat.CSV;
  }

  static boolean isArrow(String word) {
    return !word.isEmpty()
        && !Character.isLetterOrDigit(word.charAt(0))
        && (FORWARD.matcher(word).matches()
            || BACKWARD.matcher(word).matches()
            || BOTH_WAYS.matcher(word).matches());
  }

  /** The cells of a row that is lined up with runs of tabs, and with spaces among them. */
  static List<String> alignedCells(TextRow row) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.removeIf(String::isEmpty);
    boolean words = cells.size() == 1 || Numerals.allWhole(Lines.words(cells.get(0)));
    return words ? Lines.values(String.join(" ", cells)) : cells;
  }

  private void row(TextRow row) {
    int line = row.line();
    boolean aligned =
        table.delimiter() == '\t' && (layout.header.isEmpty() || row.cells().size() == 1);
    List<String> cells = aligned ? alignedCells(row) : new ArrayList<>(row.cells());
    if (cells.equals(layout.header)) {
      builder.warn(line, "the header is repeated; it is passed over.");
      return;
    }
    Map<String, String> values = new LinkedHashMap<>();
    if (cells.size() > Math.max(2, layout.header.size())) {
      var dictionary = PythonText.dictionary(cells.get(cells.size() - 1));
      if (dictionary.isPresent()) {
        values.putAll(dictionary.get());
        cells.remove(cells.size() - 1);
      }
    }
    boolean hasArrow =
        cells.size() > 2
            && isArrow(cells.get(1))
            && (layout.header.isEmpty() || table.delimiter() == TextTable.BLANKS);
    String arrow = hasArrow ? cells.remove(1) : "";
    Direction direction = columns(cells, line, values);
    if (hasArrow && direction == Direction.UNSTATED) {
      direction = BOTH_WAYS.matcher(arrow).matches() ? Direction.UNDIRECTED : Direction.DIRECTED;
    }
    String from = end(cells, layout.fromColumn, row);
    String to = end(cells, layout.toColumn, row);
    checks.row(row, cells);
    boolean backward = hasArrow && BACKWARD.matcher(arrow).matches();
    builder.link(backward ? to : from, backward ? from : to, line, direction, values);
  }

  /** Puts the cells beside the ends into {@code values}, and returns the direction among them. */
  private Direction columns(List<String> cells, int line, Map<String, String> values) {
    Direction direction = Direction.UNSTATED;
    for (int column = layout.indexColumns; column < cells.size(); column++) {
      String cell = cells.get(column);
      String name = column < layout.header.size() ? layout.header.get(column) : "";
      if (column == layout.fromColumn
          || column == layout.toColumn
          || (cell.isEmpty() && name.isEmpty())) {
        continue;
      }
      if (!layout.header.isEmpty() && column >= layout.header.size()) {
        throw builder.error(
            line,
            "the row has more cells than the header. Put a value that holds the delimiter in"
                + " quotes."
                + checks.ifAdjacencyList);
      }
      boolean type = !cell.isEmpty() && TYPE.matcher(name).matches();
      if ((name.equalsIgnoreCase("directed") && !cell.isEmpty())
          || (type && DIRECTION.matcher(cell).matches())) {
        direction = builder.direction(cell, line);
      } else if (values.put(name.isEmpty() ? "column" + (column + 1) : name, cell) != null) {
        throw builder.error(line, "two columns are named " + Spelling.quote(name) + ".");
      } else if (type) {
        builder.warn(
            line,
            "%s in the column %s is neither Directed nor Undirected, so it is not taken for a"
                + " direction. If it is one, add --directed or --undirected.",
            Spelling.quote(cell),
            name);
      }
    }
    return direction;
  }

  private String end(List<String> cells, int column, TextRow row) {
    int line = row.line();
    if (column >= cells.size() || cells.get(column).isEmpty()) {
      String advice = row.width() == 1 && !layout.namesEnds ? checks.ifAdjacencyList : "";
      throw builder.error(
          line,
          "a link needs two nodes, but the row is %s.%s"
              .formatted(Spelling.quote(String.join(", ", cells)), advice));
    }
    String id = cells.get(column);
    if (Numerals.isDigits(id)) {
      return id;
    }
    Matcher rounded = ROUNDED.matcher(id);
    if (rounded.matches() && Integer.parseInt(rounded.group(2)) > rounded.group(1).length()) {
      throw builder.error(
          line,
          "node %s was rounded when the file was saved. Save it again with all digits."
              .formatted(Spelling.quote(id)));
    }
    if (layout.numberedNodes && Numerals.isWhole(id)) {
      return Long.toString(Numerals.whole(id));
    }
    if (ERROR_CELL.matcher(id).matches()) {
      builder.warn(
          line, "%s is read as a node, but looks like a missing value.", Spelling.quote(id));
    }
    return Normalizer.normalize(id.replace('\u00A0', ' '), Normalizer.Form.NFC);
  }
}
