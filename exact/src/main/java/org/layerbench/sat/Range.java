package org.layerbench.sat;

/** The statement that a variable's value lies from {@code min} to {@code max}, both included. */
public record Range(int variable, int min, int max) {
  public static Range exactly(int variable, int value) {
    return new Range(variable, value, value);
  }

  public static Range atLeast(int variable, int value) {
    return new Range(variable, value, Integer.MAX_VALUE);
  }

  public boolean contains(int value) {
    return min <= value && value <= max;
  }
}
