package org.layerbench.rows;

import java.util.List;

/**
 * One row of a {@link TextTable}.
 *
 * @param cells without the blanks at their ends, and without quotes
 * @param line the line on which the row begins, counted from 1
 * @param offset where the row begins in the text
 */
public record TextRow(List<String> cells, int line, int offset) {
  /** The cell, or an empty one past the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last one that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The cells from {@code column} up to the last one that is not empty. */
  public List<String> from(int column) {
    return cells.subList(Math.min(column, width()), width());
  }

  /** The number of cells that are not empty. */
  public long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
