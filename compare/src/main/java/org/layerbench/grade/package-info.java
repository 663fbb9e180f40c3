/**
 * Grades runs against the optima and upper bounds that they establish. It runs no algorithm.
 *
 * <p>Start at {@link org.layerbench.grade.Comparison}, which holds the runs on one instance and
 * gives each a {@link org.layerbench.grade.Grade}. {@link org.layerbench.grade.Score} says what a
 * run, failed or not, counts as, and {@link org.layerbench.grade.Standings} sums scores up over
 * many instances.
 */
package org.layerbench.grade;
