/**
 * Writes SVG with all text escaped, for both the charts and the network drawings.
 *
 * <p>{@link org.layerbench.svg.Svg} is the only class.
 */
package org.layerbench.svg;
