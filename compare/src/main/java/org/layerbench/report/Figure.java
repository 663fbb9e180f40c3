package org.layerbench.report;

import static org.apiguardian.api.API.Status.DEPRECATED;

import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.table.Table;

/**
 * A picture in a report.
 *
 * @param name the stem of its files
 * @param label what its caption starts with, such as "Fig. 11"; may be empty
 * @param caption the sentences below the picture, as plain text
 * @param svg the picture as a whole SVG document
 * @param table the numbers behind it
 * @deprecated It is a working part of reports. {@link Report#saveFiles} writes every figure.
 */
@API(status = DEPRECATED)
@Deprecated
public record Figure(
    String name, String label, String caption, String svg, Optional<Table> table) {}
