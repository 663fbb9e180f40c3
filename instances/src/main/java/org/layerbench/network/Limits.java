package org.layerbench.network;

/** The largest input that is accepted. Input past a limit is refused with the limit's name. */
public final class Limits {
  /** Nodes of a network or a graph. */
  public static final int NODES = 2_000_000;

  /** Edges of a network or a graph. */
  public static final int EDGES = 5_000_000;

  /** The capacity of one edge. */
  public static final int CAPACITY = 1_000_000_000;

  /** The cost of one link. */
  public static final int COST = 1_000_000_000;

  /** Unit links that a code could use, which leaves out spare capacity. */
  public static final int LINKS = 10_000_000;

  /** Layers in a code; with layer rates, the units of all its layers together. */
  public static final int LAYERS = 1024;

  /** The bit/s of one layer. */
  public static final long BIT_RATE = 1_000_000_000_000L;

  /** Depth of brackets or elements in a file. */
  public static final int NESTING = 100;

  private Limits() {}
}
