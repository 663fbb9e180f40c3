/**
 * The conflict graph of a level, and its largest independent sets, which bound the level where
 * receivers conflict in pairs. Start at {@link org.layerbench.conflict.ConflictSubsolver}.
 */
package org.layerbench.conflict;
