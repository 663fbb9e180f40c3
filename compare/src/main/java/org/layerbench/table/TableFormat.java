package org.layerbench.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The ways to write a table. In each, a user's text stays text. */
public enum TableFormat {
  /** Aligned columns for a terminal. */
  TEXT,
  /** RFC 4180 with {@code \n}; text that a spreadsheet would run gets a leading apostrophe. */
  CSV,
  /** A GitHub-flavoured table. */
  MARKDOWN,
  /** One or more {@code tabular}s that need no package and fit the page. */
  LATEX;

  private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

  public String write(Table table) {
    return switch (this) {
      case TEXT -> text(table);
      case CSV -> lines(table, TableFormat::csvLine).collect(Collectors.joining());
      case MARKDOWN -> markdown(table);
      case LATEX -> LatexTable.write(table);
    };
  }

  /** One CSV record with its line end. */
  public static String csvLine(List<Cell> cells) {
    var line = new StringJoiner(",", "", "\n");
    for (Cell cell : cells) {
      String text = cell.toString();
      boolean bare = cell.isNumeric() || isPlain(text);
      line.add(bare ? text : CSVFormat.RFC4180.format(inert(cell)));
    }
    return line.toString();
  }

  /** Whether the text surely needs neither quotes nor a guard, as nearly all of a study's does. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      boolean inside = i > 0 && i < text.length() - 1;
      if (!Character.isLetterOrDigit(letter) && !(inside && " -./:=".indexOf(letter) >= 0)) {
        return false;
      }
    }
    return true;
  }

  /** The text as it must stand in running text of this format. */
  public String escape(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return switch (this) {
      case TEXT, CSV -> line;
      case MARKDOWN ->
          line.replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replaceAll("[\\\\`*_\\[\\]|~$]", "\\\\$0");
      case LATEX -> LatexText.escape(line);
    };
  }

  /** The text of a CSV cell without the apostrophe that keeps a spreadsheet from running it. */
  public static String unguarded(String text) {
    return text.startsWith("'") && FORMULA_START.matcher(text.substring(1)).lookingAt()
        ? text.substring(1)
        : text;
  }

  private static String inert(Cell cell) {
    String text = cell.toString();
    return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
  }

  private static <T> Stream<T> lines(Table table, Function<List<Cell>, T> line) {
    List<List<Cell>> all = new ArrayList<>();
    all.add(table.header().stream().map(Cell::text).toList());
    all.addAll(table.rows());
    return all.stream().map(line);
  }

  /** In a terminal the marks hang out to the right, so that a column's digits stay aligned. */
  private List<List<String>> escaped(Table table) {
    int[] markWidth = new int[table.header().size()];
    if (this == TEXT) {
      Arrays.setAll(
          markWidth,
          column ->
              table.rows().stream()
                  .mapToInt(row -> row.get(column).mark().length())
                  .max()
                  .orElse(0));
    }
    return lines(
            table,
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        column ->
                            escape(row.get(column).printed())
                                + (row.get(column).mark().isEmpty()
                                    ? " ".repeat(markWidth[column])
                                    : ""))
                    .toList())
        .toList();
  }

  private static String columns(Table table, String left, String right) {
    return IntStream.range(0, table.header().size())
        .mapToObj(column -> table.isNumeric(column) ? right : left)
        .collect(Collectors.joining());
  }

  private String text(Table table) {
    List<List<String>> rows = escaped(table);
    var pattern = new StringBuilder();
    for (int column = 0; column < table.header().size(); column++) {
      int width = 1;
      for (List<String> row : rows) {
        width = Math.max(width, row.get(column).length());
      }
      pattern.append("  %").append(table.isNumeric(column) ? width : -width).append('s');
    }
    return rows.stream()
        .map(row -> String.format(pattern.toString(), row.toArray()).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  private String markdown(Table table) {
    List<String> lines = new ArrayList<>();
    escaped(table).forEach(row -> lines.add("| " + String.join(" | ", row) + " |\n"));
    lines.add(1, "|" + columns(table, "---|", "--:|") + "\n");
    return String.join("", lines);
  }
}
