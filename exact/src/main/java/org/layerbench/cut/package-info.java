/**
 * Cut generation: a master problem chooses only labels and rates, and max-flows find the cuts that
 * it violates (docs/exact.md). Its refutations are what certificates hold. Start at {@link
 * org.layerbench.cut.CutGeneration}.
 *
 * <p>A {@link org.layerbench.proof.Subproblem} lists its levels as layers. The classes here name a
 * level by its position in that list.
 */
package org.layerbench.cut;
