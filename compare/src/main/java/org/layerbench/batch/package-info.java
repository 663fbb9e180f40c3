/**
 * Runs several algorithms on several instance files, in parallel, and records failures as results.
 *
 * <p>Start at {@link org.layerbench.batch.Batch}. {@link org.layerbench.batch.Runner} makes a
 * single run, and {@link org.layerbench.batch.LibraryRun} goes through a library.
 */
package org.layerbench.batch;
