/**
 * Draws a network, alone or with one or two codes, as SVG.
 *
 * <p>Start at {@link org.layerbench.draw.Drawing}. {@code Scene} decides what is shown, {@code
 * GraphLayout} where it goes, and {@code Panel} paints it.
 */
package org.layerbench.draw;
