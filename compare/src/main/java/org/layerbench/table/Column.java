package org.layerbench.table;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A column's title, and how an item becomes its cell. {@link Table#of} makes a table from a list of
 * them.
 *
 * @param <T> what each row describes
 * @param title its entry in the header
 * @param cell gives an item's value in this column
 */
@API(status = STABLE)
public record Column<T>(String title, Function<T, Cell> cell) {
  /** The item's row. */
  public static <T> List<Cell> cells(List<Column<T>> columns, T item) {
    return columns.stream().map(column -> column.cell.apply(item)).toList();
  }
}
