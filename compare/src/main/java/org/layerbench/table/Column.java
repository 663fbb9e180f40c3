package org.layerbench.table;

import java.util.List;
import java.util.function.Function;

/** A column's title, and how an item becomes its cell. */
public record Column<T>(String title, Function<T, Cell> cell) {
  /** The item's row. */
  public static <T> List<Cell> cells(List<Column<T>> columns, T item) {
    return columns.stream().map(column -> column.cell.apply(item)).toList();
  }
}
