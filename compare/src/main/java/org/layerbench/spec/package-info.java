/**
 * Reads the description of a study, and lists the instances that it calls for.
 *
 * <p>Start at {@link org.layerbench.spec.StudySpec}. {@link org.layerbench.spec.Specs} reads one,
 * and {@link org.layerbench.spec.Plan} turns it into numbered tasks with their seeds. {@link
 * org.layerbench.spec.Extension} decides whether a spec may continue a study that has begun.
 */
package org.layerbench.spec;
