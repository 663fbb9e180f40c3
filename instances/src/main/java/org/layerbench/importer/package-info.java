/**
 * Turns a topology into an instance: it names the nodes, reads the links' speeds, chooses a unit,
 * chooses the source and the receivers, and has the links oriented.
 *
 * <p>Start at {@link org.layerbench.importer.Importer}. The choices that a user can make are in
 * {@link org.layerbench.importer.ImportOptions}.
 */
package org.layerbench.importer;
