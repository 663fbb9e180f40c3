package org.layerbench.sat;

/**
 * A step of a refutation: a {@link Lemma}, or the caller's own description of a constraint that it
 * added. Steps are told apart by identity.
 */
public interface Step {}
