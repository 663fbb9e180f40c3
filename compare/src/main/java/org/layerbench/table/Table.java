package org.layerbench.table;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** One row for each item. */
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
    return select(kept, (row, column) -> joined(row, column, sign));
  }

  /** This table with those of the columns that it has side by side, where the first of them is. */
  @API(status = API.Status.INTERNAL)
  public Table withAdjacent(String... titles) {
    List<Integer> moved =
        Arrays.stream(titles).map(header::indexOf).filter(column -> column >= 0).toList();
    int[] order =
        IntStream.range(0, header.size())
            .boxed()
            .flatMap(
                column ->
                    switch (moved.indexOf(column)) {
                      case -1 -> Stream.of(column);
                      case 0 -> moved.stream();
                      default -> Stream.<Integer>empty();
                    })
            .mapToInt(Integer::intValue)
            .toArray();
    return select(order, List::get);
  }

  private Table select(int[] columns, BiFunction<List<Cell>, Integer, Cell> cell) {
    return new Table(
        Arrays.stream(columns).mapToObj(header::get).toList(),
        rows.stream()
            .map(row -> Arrays.stream(columns).mapToObj(column -> cell.apply(row, column)).toList())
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

  /** This table with more columns after its own, and one item for each of its rows. */
  @API(status = API.Status.INTERNAL)
  public <T> Table withColumns(List<Column<T>> columns, List<T> items) {
    return new Table(
        Stream.concat(header.stream(), columns.stream().map(Column::title)).toList(),
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    Stream.concat(
                            rows.get(i).stream(), Column.cells(columns, items.get(i)).stream())
                        .toList())
            .toList());
  }
}
