package org.layerbench.table;

import static org.apiguardian.api.API.Status.DEPRECATED;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

  /**
   * This table with each mean and its interval in one cell, with the sign between them. An
   * interval's column follows that of its mean, and has the title "±" or that of the mean with "
   * ±".
   */
  @API(status = API.Status.INTERNAL)
  public Table withIntervalsJoined(String sign) {
    int[] kept = IntStream.range(0, header.size()).filter(column -> !isInterval(column)).toArray();
    return new Table(
        Arrays.stream(kept).mapToObj(header::get).toList(),
        rows.stream()
            .map(row -> Arrays.stream(kept).mapToObj(column -> joined(row, column, sign)).toList())
            .toList());
  }

  private Cell joined(List<Cell> row, int column, String sign) {
    return isInterval(column + 1) && !row.get(column + 1).toString().isEmpty()
        ? row.get(column).joined(sign, row.get(column + 1))
        : row.get(column);
  }

  private boolean isInterval(int column) {
    return column > 0
        && column < header.size()
        && (header.get(column).equals("±")
            || header.get(column).equals(header.get(column - 1) + " ±"));
  }

  /** Whether the column holds a number, and so is set flush right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).isNumeric());
  }
}
