/**
 * Cut generation: a master problem chooses only labels and rates, and max-flows find the cuts that
 * it violates (docs/exact.md). Its refutations are what certificates hold. Start at {@link
 * org.layerbench.cut.CutGeneration}.
 */
package org.layerbench.cut;
