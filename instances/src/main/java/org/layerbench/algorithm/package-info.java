/**
 * The interface that every algorithm implements, and what a run takes and returns.
 *
 * <p>Start at {@link org.layerbench.algorithm.Algorithm}. It returns a {@link
 * org.layerbench.algorithm.Result}, which {@link org.layerbench.algorithm.Solution} passes through
 * the checker to derive the rates.
 */
package org.layerbench.algorithm;
