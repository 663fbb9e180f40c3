/**
 * Finds what limits each receiver of a code: the stream, a minimum cut, or links that other
 * receivers hold.
 *
 * <p>Start at {@link org.layerbench.limit.Diagnosis}.
 */
package org.layerbench.limit;
