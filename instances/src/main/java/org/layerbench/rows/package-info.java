/**
 * Splits text into lines, rows and cells, as people, spreadsheets, MATLAB, Python and R write them.
 * Nothing here knows what the rows mean.
 *
 * <p>Start at {@link org.layerbench.rows.TextTable}. {@link org.layerbench.rows.Lines} is the
 * simpler cursor for formats that have their own grammar.
 */
package org.layerbench.rows;
