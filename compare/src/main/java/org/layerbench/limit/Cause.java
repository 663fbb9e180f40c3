package org.layerbench.limit;

/** Why a receiver gets no more layers. */
public enum Cause {
  /** It has every layer. */
  STREAM,
  /** It has its max-flow bound. */
  CAPACITY,
  /** At some cut, too few links are left by what they carry for other receivers. */
  HELD,
  /** A code was found that gives it more, and no receiver less. */
  UNSERVED,
  /** No single cut stops it, and no better code was found. */
  UNEXPLAINED,
  /** The run gave no code. */
  FAILED;

  /** The word for it in the column {@code limit}. */
  public String limit() {
    return switch (this) {
      case STREAM -> "stream";
      case CAPACITY -> "capacity";
      case HELD, UNSERVED, UNEXPLAINED, FAILED -> "code";
    };
  }
}
