package org.layerbench.table;

import static org.apiguardian.api.API.Status.DEPRECATED;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Rows of cells under a header, such as the ranking of a study.
 *
 * @param header the title of each column
 * @param rows each with one cell for each column
 */
@API(status = STABLE)
public record Table(List<String> header, List<List<Cell>> rows) {
  /** Copies the header and the list of rows. */
  public Table {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
  }

  /**
   * One row for each item.
   *
   * @deprecated It takes the deprecated {@link Column}. Use the constructor.
   */
  @API(status = DEPRECATED)
  @Deprecated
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
