package org.layerbench.listing;

import java.util.List;
import org.layerbench.table.Table;

/**
 * A table with the words around it, as both a listing and a report show it.
 *
 * @param lines stand between the title and the table
 * @param notes stand under the table
 */
public record TitledTable(String title, List<String> lines, Table table, List<String> notes) {}
