package org.layerbench.search;

import java.util.Arrays;

/**
 * For each link, the paths that use it. A use names the path and its neighbouring links. Where the
 * path begins or ends, the neighbour is a negative number, which {@link PathMaximum} explains.
 */
final class LinkUses {
  // A link's uses are stored in a row, each as these fields.
  static final int RECEIVER = 0;
  static final int UNIT = 1;
  static final int PREVIOUS = 2;
  static final int NEXT = 3;
  static final int FIELDS = 4;

  private final int[][] rows;
  private final int[] ends;

  LinkUses(int links) {
    rows = new int[links][];
    Arrays.fill(rows, new int[0]);
    ends = new int[links];
  }

  /** The link's live row, which is valid up to {@link #end}. */
  int[] row(int link) {
    return rows[link];
  }

  int end(int link) {
    return ends[link];
  }

  void add(int link, int receiver, int unit, int previous, int next) {
    int use = ends[link];
    if (use == rows[link].length) {
      rows[link] = Arrays.copyOf(rows[link], 2 * use + FIELDS);
    }
    int[] row = rows[link];
    row[use + RECEIVER] = receiver;
    row[use + UNIT] = unit;
    row[use + PREVIOUS] = previous;
    row[use + NEXT] = next;
    ends[link] += FIELDS;
  }

  void remove(int link, int receiver) {
    ends[link] -= FIELDS;
    System.arraycopy(rows[link], ends[link], rows[link], find(link, receiver), FIELDS);
  }

  void set(int link, int receiver, int field, int value) {
    rows[link][find(link, receiver) + field] = value;
  }

  /** A receiver's paths are link-disjoint, so it has one use at most. */
  private int find(int link, int receiver) {
    int[] row = rows[link];
    int use = 0;
    while (row[use + RECEIVER] != receiver) {
      use += FIELDS;
    }
    return use;
  }
}
