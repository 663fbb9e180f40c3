/**
 * Network codes, and the checker that derives each receiver's rate from a code alone.
 *
 * <p>Start at {@link org.layerbench.code.LinkCode}, which says what one link carries, then read
 * {@link org.layerbench.code.Checker}. Nothing here depends on an algorithm.
 */
package org.layerbench.code;
