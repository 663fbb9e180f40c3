package org.layerbench.table;

import java.util.List;

/** Rows of cells under a header. {@link TableFormat} writes it. */
public record Table(List<String> header, List<List<Cell>> rows) {
  public Table {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
  }

  /** One row for each item. */
  public static <T> Table of(List<Column<T>> columns, List<T> items) {
    return new Table(
        columns.stream().map(Column::title).toList(),
        items.stream().map(item -> Column.cells(columns, item)).toList());
  }

  /** Whether the column holds a number, and so is set flush right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).isNumeric());
  }
}
