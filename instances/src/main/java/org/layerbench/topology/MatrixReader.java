package org.layerbench.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** Reads a square adjacency matrix, whose rows, columns, both or neither have names. */
final class MatrixReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total|sum|All");

  private final TextTable table;
  private final MatrixLayout layout;
  private final TopologyBuilder builder;
  private final TextRow first;
  private int nextRow;

  private MatrixReader(TextTable table, MatrixLayout layout, TopologyBuilder builder) {
    this.table = table;
    this.layout = layout;
    this.builder = builder;
    first = layout.rows().get(0);
  }

  static void read(TextTable table, TopologyBuilder builder) {
    MatrixLayout layout = MatrixLayout.find(table).orElseThrow(() -> fault(table, builder));
    builder.decimalCommas = table.delimiter() == ';';
    layout.titles().forEach(row -> builder.warnOfTitle(row.line(), table.text(row)));
    new MatrixReader(table, layout, builder).read();
  }

  private void read() {
    int[] columns = nodes();
    var entries = new MatrixEntries(builder, "value");
    int width = layout.offset() + layout.size();
    table.forEach(
        first,
        row -> {
          if (row.width() > width || row.cells().size() < width) {
            throw unevenRow(row, width, builder);
          }
          for (int column = 0; column < columns.length; column++) {
            entries.add(nextRow, columns[column], row.cell(layout.offset() + column), row.line());
          }
          nextRow++;
        });
    entries.finish();
  }

  /** Adds the nodes in the order of the rows, and returns the node of each column. */
  private int[] nodes() {
    List<String> columns = layout.columnNames();
    List<String> rows = new ArrayList<>();
    if (layout.offset() == 1) {
      table.forEach(first, row -> rows.add(row.cell(0)));
    }
    // pandas and R number the rows of a table whose columns have names.
    boolean byColumns =
        rows.isEmpty()
            || (Numerals.countUp(rows)
                && !Numerals.allWhole(columns)
                && !Numerals.areDefaultNames(columns));
    List<String> names = byColumns && !columns.isEmpty() ? columns : rows;
    if (names.isEmpty()) {
      builder.numberNodes(layout.size(), first.line());
      builder.warn(0, "the matrix has no names, so its nodes are numbered 1 to %s.", layout.size());
    } else if (TOTAL.matcher(names.get(names.size() - 1)).matches()) {
      throw builder.error(first.line(), "the matrix ends with its totals. Remove them.");
    }
    names.forEach(id -> builder.declare(id, first.line()));
    return byColumns || columns.isEmpty()
        ? IntStream.range(0, layout.size()).toArray()
        : match(rows, columns);
  }

  private int[] match(List<String> rows, List<String> columns) {
    Map<String, Integer> byKey = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      byKey.merge(MatrixLayout.key(rows.get(row)), row, (one, other) -> -1);
    }
    int[] nodes =
        columns.stream()
            .mapToInt(
                name ->
                    builder.has(name)
                        ? builder.node(name, first.line())
                        : byKey.getOrDefault(MatrixLayout.key(name), -1))
            .toArray();
    if (IntStream.of(nodes).filter(node -> node >= 0).distinct().count() == nodes.length) {
      return nodes;
    }
    if (Numerals.areDefaultNames(columns)
        && !(Numerals.allWhole(columns) && Numerals.allWhole(rows))) {
      return IntStream.range(0, nodes.length).toArray();
    }
    int stray = IntStream.range(0, nodes.length).filter(i -> nodes[i] < 0).findFirst().orElse(-1);
    throw builder.error(
        first.line(),
        (stray < 0
                ? "two columns of the matrix have the same name."
                : "the matrix has a column %s, but no such row."
                    .formatted(Spelling.quote(columns.get(stray))))
            + " Rows and columns must name the same nodes; list a bipartite graph as one link a row.");
  }

  /** Says why the table is no square matrix. */
  private static BadInputException fault(TextTable table, TopologyBuilder builder) {
    List<TextRow> rows =
        table.sample().stream()
            .dropWhile(row -> row.width() < 2 || !MatrixEntries.isEntry(row.cell(row.width() - 1)))
            .toList();
    if (rows.isEmpty()) {
      return builder.error(table.sample().get(0).line(), "there is no matrix of numbers.");
    }
    TextRow top = rows.get(0);
    for (TextRow row : rows) {
      for (String cell : row.from(1)) {
        if (!MatrixEntries.isEntry(cell)) {
          return builder.error(
              row.line(), Spelling.quote(cell) + " in the matrix is not a number.");
        }
      }
      if (row.cells().size() != top.cells().size()) {
        return unevenRow(row, top.cells().size(), builder);
      }
    }
    int columns = top.cells().size() - (MatrixEntries.isEntry(top.cell(0)) ? 0 : 1);
    int count = table.count(top, Integer.MAX_VALUE);
    return builder.error(
        top.line(),
        count == columns
            ? "the matrix must have one row for each node, with at most a title and a header above."
            : "the matrix has %s rows of %s entries, but an adjacency matrix is square."
                .formatted(count, columns));
  }

  private static BadInputException unevenRow(TextRow row, int width, TopologyBuilder builder) {
    return builder.error(
        row.line(),
        "this row of the matrix has %s, but the first has %s."
            .formatted(Spelling.count(row.cells().size(), "cell"), width));
  }
}
