/**
 * Holds every exact algorithm to its plain model, on networks that tell the classes of codes apart.
 * The tests run a sample, and the benchmark {@code CrossCheck} runs many more.
 */
package org.layerbench.crosscheck;
