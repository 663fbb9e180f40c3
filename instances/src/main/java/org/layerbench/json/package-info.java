/**
 * Reads and writes instance files and solution files (docs/formats.md).
 *
 * <p>Start at {@link org.layerbench.json.InstanceJson} and {@link
 * org.layerbench.json.SolutionJson}. Both read through {@code JsonInput}, which gives each error
 * its file and line.
 */
package org.layerbench.json;
