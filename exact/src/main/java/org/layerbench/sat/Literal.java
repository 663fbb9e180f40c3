package org.layerbench.sat;

/** A statement about one variable's value, for which the solver has a Boolean. */
public record Literal(int variable, Relation relation, int value) {
  /** How the variable stands to the value. */
  public enum Relation {
    EQUAL,
    UNEQUAL,
    AT_LEAST,
    BELOW
  }
}
