package org.layerbench.report;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.table.Table;

/**
 * A picture in a {@link Report}, with its caption and its numbers.
 *
 * @param name the stem of its files
 * @param label what its caption starts with, such as "Fig. 11"; may be empty
 * @param caption the sentences below the picture, as plain text
 * @param svg the picture as a whole SVG document
 * @param table the numbers behind it
 * @param values what those numbers are, with their unit; empty if the table's titles say so
 */
@API(status = STABLE)
public record Figure(
    String name, String label, String caption, String svg, Optional<Table> table, String values) {
  /** A figure whose table, if it has one, names its units in its titles. */
  public Figure(String name, String label, String caption, String svg, Optional<Table> table) {
    this(name, label, caption, svg, table, "");
  }
}
