package org.layerbench.topology;

import java.util.List;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;
import org.layerbench.text.Spelling;

/** Tells a first row "n m", which counts the vertices and edges, from a link between n and m. */
final class CountsRow {
  private final long vertices;
  private long rows;
  private long min = 1;
  private long max;

  private CountsRow(long vertices) {
    this.vertices = vertices;
  }

  /**
   * Whether the row at {@code position} in the sample is the counts. If they count numbered
   * vertices, those are added, so that one without an edge is not lost.
   */
  static boolean take(TextTable table, int position, TopologyBuilder builder) {
    List<TextRow> sample = table.sample();
    TextRow row = sample.get(position);
    if (position + 1 == sample.size() || row.width() != 2 || !Numerals.allWhole(row.from(0))) {
      return false;
    }
    TextRow next = sample.get(position + 1);
    long vertices = Numerals.whole(row.cell(0));
    long edges = Numerals.whole(row.cell(1));
    String shown = Spelling.quote(table.text(row));
    var body = new CountsRow(vertices);
    if (sample.stream().skip(position + 1L).allMatch(CountsRow::hasNamedEnds)) {
      if (table.count(next, (int) Math.min(edges + 1, Integer.MAX_VALUE)) != edges) {
        return false;
      }
    } else if (!table.allMatch(next, body::fits)) {
      return false;
    } else if (body.rows != edges) {
      if (body.rows > 2 && body.max - body.min + 1 == vertices && edges > vertices + 1) {
        throw builder.error(
            row.line(),
            ("%s looks like the counts of vertices and edges, but %s rows follow. Check that the"
                    + " file is complete. If it is an edge, add --input-format %s.")
                .formatted(shown, body.rows, TableReader.format(table)));
      }
      return false;
    } else if (TableReader.format(table) == TopologyFormat.CSV
        && table.delimiter() != '\t'
        && next.width() == 2
        && edges <= body.max) {
      // CSV seldom has counts, and this row also joins two of the vertices.
      if (body.max - body.min + 1 == vertices) {
        throw builder.error(
            row.line(),
            shown
                + " may be the counts of vertices and edges, or an edge. If it is the counts, remove"
                + " it; if it is an edge, add --input-format csv.");
      }
      return false;
    } else {
      builder.requireSize(vertices, edges, row.line());
      for (long vertex = body.min; vertex < body.min + vertices; vertex++) {
        builder.node(Long.toString(vertex), row.line());
      }
    }
    builder.warn(
        row.line(),
        "%s is taken for the counts of vertices and edges. If it is an edge, add --input-format %s.",
        shown,
        TableReader.format(table));
    return true;
  }

  private static boolean hasNamedEnds(TextRow row) {
    return row.width() > 1 && !Numerals.isNumber(row.cell(0)) && !Numerals.isNumber(row.cell(1));
  }

  private boolean fits(TextRow row) {
    List<String> cells = TableReader.alignedCells(row);
    for (int i = 0; i < 2; i++) {
      long vertex = i < cells.size() ? Numerals.whole(cells.get(i)) : -1;
      min = Math.min(min, vertex);
      max = Math.max(max, vertex);
    }
    rows++;
    return min >= 0 && max - min < vertices;
  }
}
