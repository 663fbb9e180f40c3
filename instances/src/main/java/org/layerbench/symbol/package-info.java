/**
 * Generic linear coding, by which algorithms build a code and see what it lets nodes decode.
 *
 * <p>Start at {@link org.layerbench.symbol.Symbols}. Reported rates never come from here, but from
 * the independent checker.
 */
package org.layerbench.symbol;
