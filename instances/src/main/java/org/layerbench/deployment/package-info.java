/**
 * What a checked code needs in order to be deployed: concrete coefficients, and few coding nodes.
 *
 * <p>Start at {@link org.layerbench.deployment.Coefficients}. {@link
 * org.layerbench.deployment.CoefficientSearch} finds them from paths through the in-out tables, and
 * {@code CoefficientChecker} checks them by Gaussian elimination. {@link
 * org.layerbench.deployment.CodingNodes} counts and reduces the nodes that code.
 */
package org.layerbench.deployment;
