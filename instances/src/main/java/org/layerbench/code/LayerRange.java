package org.layerbench.code;

/** The layers {@code first} to {@code last}, both included. */
public record LayerRange(int first, int last) {
  /** Layers 1 to {@code last}. */
  public static LayerRange upTo(int last) {
    return new LayerRange(1, last);
  }
}
