package org.layerbench.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table as LaTeX that needs no package and fits a page of the {@code article} class at 10, 11 or
 * 12 points. A small table is one plain {@code tabular}. Any other is set in a smaller font with
 * its long cells wrapped, and is cut into as many tabulars as it needs, each of which repeats the
 * header and the columns that name a row. Widths are in ems, so that they hold at each size.
 */
final class LatexTable {
  /** The line, less a paragraph's indent, in the normal font; and the space around a column. */
  private static final double NORMAL_LINE = 31;

  private static final double NORMAL_PADDING = 1.2;

  /** The same in {@code \footnotesize}. */
  private static final double SMALL_LINE = 38.5;

  private static final double SMALL_PADDING = 0.7;

  /** A wider text is wrapped. Two naming columns and one more then always fit. */
  private static final double MAX_CELL = 11;

  /** A header widens its column to its longest word, but no further than this. */
  private static final double MAX_HEADER = 6;

  private static final int MAX_LINES = 36;
  private static final int MAX_NAMING_COLUMNS = 2;

  private static final Pattern BREAK = Pattern.compile("(?<=[ /:+=_-])(?!(?<=-)>)");

  private final Table table;
  private final double[] widths;

  private LatexTable(Table table) {
    this.table = table;
    widths = columns().mapToDouble(this::wrappedWidth).toArray();
  }

  static String write(Table table) {
    var latex = new LatexTable(table.withIntervalsJoined("±"));
    return latex.isSmall() ? latex.plain() : latex.fitted();
  }

  private IntStream columns() {
    return IntStream.range(0, table.header().size());
  }

  private double bodyWidth(int column) {
    return table.rows().stream()
        .mapToDouble(row -> LatexText.width(row.get(column).printed()))
        .max()
        .orElse(0);
  }

  private double headerWidth(int column) {
    return LatexText.width(table.header().get(column));
  }

  private double wrappedWidth(int column) {
    String header = table.header().get(column);
    double longestWord =
        BREAK
            .splitAsStream(header)
            .map(String::strip)
            .mapToDouble(LatexText::width)
            .max()
            .orElse(0);
    double forHeader = Math.min(longestWord, MAX_HEADER);
    double width = Math.max(bodyWidth(column), forHeader);
    return table.isNumeric(column) ? width : Math.min(MAX_CELL, width);
  }

  private boolean isSmall() {
    return table.rows().size() < MAX_LINES
        && columns().mapToDouble(c -> Math.max(bodyWidth(c), headerWidth(c)) + NORMAL_PADDING).sum()
            <= NORMAL_LINE;
  }

  private String plain() {
    return tabular(columns().boxed().toList(), table.rows(), false);
  }

  private String fitted() {
    List<String> tabulars = new ArrayList<>();
    for (List<Integer> columns : columnGroups()) {
      for (List<List<Cell>> rows : rowGroups(columns)) {
        tabulars.add("\\noindent" + tabular(columns, rows, true));
      }
    }
    return String.format(
            Locale.ROOT,
            "\\begingroup\\footnotesize\\setlength{\\tabcolsep}{%.2fem}\n",
            SMALL_PADDING / 2)
        + String.join("\\par\\medskip\n", tabulars)
        + "\\par\\endgroup\n";
  }

  private List<List<Integer>> columnGroups() {
    int naming =
        (int)
            Math.max(
                1, columns().limit(MAX_NAMING_COLUMNS).takeWhile(c -> !table.isNumeric(c)).count());
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> group = new ArrayList<>(columns().limit(naming).boxed().toList());
    for (int next = naming; next < widths.length; next++) {
      if (group.size() > naming && width(group) + width(List.of(next)) > SMALL_LINE) {
        groups.add(group);
        group = new ArrayList<>(group.subList(0, naming));
      }
      group.add(next);
    }
    groups.add(group);
    return groups;
  }

  private double width(List<Integer> columns) {
    return columns.stream().mapToDouble(column -> widths[column] + SMALL_PADDING).sum();
  }

  private List<List<List<Cell>>> rowGroups(List<Integer> columns) {
    List<List<List<Cell>>> groups = new ArrayList<>();
    List<List<Cell>> group = new ArrayList<>();
    int lines = 0;
    for (List<Cell> row : table.rows()) {
      int height =
          columns.stream()
              .mapToInt(c -> lines(row.get(c).printed(), widths[c]).size())
              .max()
              .orElse(1);
      if (lines + height > MAX_LINES && !group.isEmpty()) {
        groups.add(group);
        group = new ArrayList<>();
        lines = 0;
      }
      group.add(row);
      lines += height;
    }
    groups.add(group);
    return groups;
  }

  private String tabular(List<Integer> columns, List<List<Cell>> rows, boolean wrap) {
    var out = new StringBuilder("\\begin{tabular}{");
    columns.forEach(column -> out.append(alignment(column)));
    out.append("}\n\\hline\n");
    out.append(row(columns, table.header().stream().map(Cell::text).toList(), wrap, 'b'))
        .append("\\hline\n");
    rows.forEach(row -> out.append(row(columns, row, wrap, 't')));
    return out.append("\\hline\n\\end{tabular}\n").toString();
  }

  private String alignment(int column) {
    return table.isNumeric(column) ? "r" : "l";
  }

  /** A wrapped cell is a tabular of its own, which meets the row at its top or bottom line. */
  private String row(List<Integer> columns, List<Cell> cells, boolean wrap, char baseline) {
    List<String> written = new ArrayList<>();
    for (int column : columns) {
      String text = cells.get(column).printed();
      List<String> lines = wrap ? lines(text, widths[column]) : List.of(text);
      String escaped = lines.stream().map(LatexText::escape).collect(Collectors.joining("\\\\"));
      written.add(
          lines.size() == 1
              ? escaped
              : "\\begin{tabular}[%s]{@{}%s@{}}%s\\end{tabular}"
                  .formatted(baseline, alignment(column), escaped));
    }
    return String.join(" & ", written) + " \\\\\n";
  }

  /** Breaks after a space or a separator where it can, and elsewhere where it must. */
  private static List<String> lines(String text, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : BREAK.splitAsStream(text).toList()) {
      for (String piece :
          LatexText.width(word.strip()) > width ? LatexText.letters(word) : List.of(word)) {
        if (!line.isBlank() && LatexText.width((line + piece).strip()) > width) {
          lines.add(line.strip());
          line = "";
        }
        line += piece;
      }
    }
    lines.add(line.strip());
    return lines;
  }
}
