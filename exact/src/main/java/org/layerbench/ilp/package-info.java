/**
 * Integer programs, with no knowledge of networks: building, solving and writing them.
 *
 * <p>Start at {@code Program}. {@link org.layerbench.ilp.CpSat} solves one, and {@link
 * org.layerbench.ilp.ProgramFormat} writes one to a file.
 */
package org.layerbench.ilp;
