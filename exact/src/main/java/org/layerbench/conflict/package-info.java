/**
 * The conflict graph of a level, and its largest independent sets, which bound the level where
 * receivers conflict in pairs. Start at {@link org.layerbench.conflict.ConflictSubsolver}, or at
 * {@link org.layerbench.conflict.ConflictRefuter} for the proofs that go into certificates.
 */
package org.layerbench.conflict;
