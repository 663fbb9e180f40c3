/**
 * Draws line, step and bar charts as SVG. It knows nothing of networks or algorithms.
 *
 * <p>Start at {@link org.layerbench.chart.Chart}, which plots {@link org.layerbench.chart.Series}
 * on an x and a y {@link org.layerbench.chart.Axis}.
 */
package org.layerbench.chart;
