/**
 * The benchmarks behind the figures in the documentation, which {@code scripts/benchmark} runs.
 *
 * <p>Each public class is one benchmark, and its comment says what it measures. Start at {@code
 * Growth}, a short one. {@code Sheet} prints the tables.
 */
package org.layerbench.benchmark;
