/**
 * Grades runs against the optima and upper bounds that they establish. It runs no algorithm.
 *
 * <p>Start at {@link org.layerbench.grade.Comparison}, which holds the runs on one instance and
 * gives each a {@link org.layerbench.grade.Grade}. {@link org.layerbench.grade.GradeStatistics}
 * counts and averages grades over many instances.
 */
package org.layerbench.grade;
