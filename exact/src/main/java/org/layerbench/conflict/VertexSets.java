package org.layerbench.conflict;

/**
 * Sets of vertices as arrays of bits, all of one length. A {@code BitSet} cannot count the vertices
 * that two sets share without a copy.
 */
final class VertexSets {
  private VertexSets() {}

  static boolean has(long[] set, int v) {
    return (set[v >> 6] & (1L << v)) != 0;
  }

  static void add(long[] set, int v) {
    set[v >> 6] |= 1L << v;
  }

  static void remove(long[] set, int v) {
    set[v >> 6] &= ~(1L << v);
  }

  static void retain(long[] set, long[] other) {
    for (int w = 0; w < set.length; w++) {
      set[w] &= other[w];
    }
  }

  static void subtract(long[] set, long[] other) {
    for (int w = 0; w < set.length; w++) {
      set[w] &= ~other[w];
    }
  }

  static long[] intersection(long[] set, long[] other) {
    long[] both = set.clone();
    retain(both, other);
    return both;
  }

  static long[] difference(long[] set, long[] other) {
    long[] rest = set.clone();
    subtract(rest, other);
    return rest;
  }

  static int size(long[] set) {
    return common(set, set);
  }

  /** How many vertices are in both sets. */
  static int common(long[] set, long[] other) {
    int count = 0;
    for (int w = 0; w < set.length; w++) {
      count += Long.bitCount(set[w] & other[w]);
    }
    return count;
  }

  /** The set's first vertex from {@code from} on, or -1. */
  static int next(long[] set, int from) {
    for (int w = from >> 6; w < set.length; w++) {
      long bits = w == from >> 6 ? set[w] & (-1L << from) : set[w];
      if (bits != 0) {
        return (w << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
    return -1;
  }
}
