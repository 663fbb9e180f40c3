/**
 * Builds the HTML report of a batch or a study: ranking, curves, paired comparisons and worst
 * instances.
 *
 * <p>Start at {@link org.layerbench.report.BatchReport}, which collects the parts, and then {@link
 * org.layerbench.report.Report}, which puts them on the page.
 */
package org.layerbench.report;
