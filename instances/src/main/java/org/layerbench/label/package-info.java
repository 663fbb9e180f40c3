/**
 * Solutions given as labels, and the codes that they stand for.
 *
 * <p>Start at {@link org.layerbench.label.Labels}. The code is built as an algorithm would build
 * it, and the checker then derives its rates like those of any other.
 */
package org.layerbench.label;
