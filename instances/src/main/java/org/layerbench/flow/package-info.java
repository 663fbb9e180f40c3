/**
 * Max-flows in auxiliary networks, for searches and proofs.
 *
 * <p>Start at {@link org.layerbench.flow.TableFlows}, by which an algorithm sees what its code lets
 * a node decode. Reported rates never come from here, but from the checker.
 */
package org.layerbench.flow;
