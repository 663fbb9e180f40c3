package org.layerbench.grade;

/** The whole numbers from {@code low} to {@code high}, both included. */
public record CountRange(long low, long high) {
  static final CountRange ZERO = new CountRange(0, 0);

  static CountRange between(long oneEnd, long otherEnd) {
    return new CountRange(Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd));
  }

  CountRange plus(CountRange other) {
    return new CountRange(low + other.low, high + other.high);
  }
}
