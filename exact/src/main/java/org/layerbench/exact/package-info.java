/**
 * The exact algorithms (docs/exact.md): they keep a best code and upper bounds, and close one level
 * after another with the solvers of the packages {@code cut}, {@code independent} and {@code ilp}.
 * The integer programs that have a flow for each unit link are here too, for the plain model, the
 * export and codes that cancel. Start at {@link org.layerbench.exact.Exact}, then {@code Prover}.
 */
package org.layerbench.exact;
