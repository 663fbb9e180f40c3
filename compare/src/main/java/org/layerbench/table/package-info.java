/**
 * Tables, and their output as plain text, CSV, Markdown and LaTeX with users' text escaped.
 *
 * <p>Start at {@link org.layerbench.table.Table}; {@link org.layerbench.table.TableFormat} writes
 * one.
 */
package org.layerbench.table;
