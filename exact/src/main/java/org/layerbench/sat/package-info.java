/**
 * Clause learning over variables with small domains, with constraints that are added during the
 * search. It is the only package that sees Sat4j, and knows nothing of networks. Start at {@link
 * org.layerbench.sat.DomainSolver}.
 */
package org.layerbench.sat;
