package org.layerbench.report;

import java.util.Optional;
import org.layerbench.table.Table;

/**
 * A picture in a report.
 *
 * @param name the stem of its files
 * @param label what its caption starts with, such as "Fig. 11"; may be empty
 * @param table the numbers behind it
 */
public record Figure(
    String name, String label, String caption, String svg, Optional<Table> table) {}
