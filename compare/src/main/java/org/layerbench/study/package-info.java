/**
 * Runs a study in a folder, so that it can be interrupted, resumed and divided among machines.
 *
 * <p>Start at {@link org.layerbench.study.StudyRun}, which appends each result to a journal. {@link
 * org.layerbench.study.Study} reads the journals and writes the results and the report.
 */
package org.layerbench.study;
