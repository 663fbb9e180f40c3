package org.layerbench.network;

/** A directed edge, which stands for {@code capacity} parallel unit links. */
public record Edge(String from, String to, int capacity) {
  /** An edge of one link. */
  public Edge(String from, String to) {
    this(from, to, 1);
  }
}
