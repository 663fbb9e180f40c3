/**
 * Solutions given as labels, and the codes that they stand for.
 *
 * <p>Start at {@link org.layerbench.label.Labels}. The exact algorithms build their codes from
 * labels in the same way, and the checker then derives the rates.
 */
package org.layerbench.label;
