/**
 * The exact algorithms, their certificates and the export of their models (docs/exact.md). A run
 * keeps a best code and upper bounds, and closes one level after another, as the package {@code
 * proof} describes. Start at {@link org.layerbench.exact.ExactRun}; {@link
 * org.layerbench.exact.Technique} lists the solvers.
 */
package org.layerbench.exact;
