/**
 * Searches for instances on which an algorithm does badly, and makes them as small as possible.
 *
 * <p>Start at {@link org.layerbench.harden.Hardness}, which scores an instance. {@link
 * org.layerbench.harden.Hardener} maximises that score, and {@link org.layerbench.harden.Shrinker}
 * removes what the score does not need.
 */
package org.layerbench.harden;
