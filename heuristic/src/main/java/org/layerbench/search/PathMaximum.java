package org.layerbench.search;

import static org.layerbench.search.LinkUses.FIELDS;

import com.carrotsearch.hppc.IntArrayList;
import org.layerbench.algorithm.Budget;

/**
 * For each link, the largest value that reaches it along the paths, in one direction. A path brings
 * its own value v to its first link, where its neighbour is stored as {@code ~v}. A link passes its
 * maximum on along all its paths. An unused link has 0.
 *
 * <p>In a network with cycles, paths can pass a value round in a loop after its origin is gone. So
 * a link keeps its value only if a path brings it there, or a neighbour that has had it for longer.
 * All other values are withdrawn and derived again (Ramalingam and Reps, 1996).
 */
final class PathMaximum {
  private final LinkUses uses;
  private final Budget budget;
  private final int from;
  private final int to;
  private final int[] values;

  /** When each link got its value. */
  private final long[] since;

  private final IntArrayList doubted = new IntArrayList();
  private final IntArrayList withdrawn = new IntArrayList();
  private final IntArrayList raised = new IntArrayList();
  private long clock;

  /** Values come from the neighbour in the field {@code from}, and go to that in {@code to}. */
  PathMaximum(LinkUses uses, int links, int from, int to, Budget budget) {
    this.uses = uses;
    this.budget = budget;
    this.from = from;
    this.to = to;
    values = new int[links];
    since = new long[links];
  }

  int of(int link) {
    return values[link];
  }

  /** The value that one use brings to its link. */
  int brought(int[] row, int use) {
    int neighbour = row[use + from];
    return neighbour < 0 ? ~neighbour : values[neighbour];
  }

  /** Takes in a value that a new use brings to the link. */
  void raise(int link, int value) {
    offer(link, value);
    while (!raised.isEmpty()) {
      int next = raised.removeLast();
      int[] row = uses.row(next);
      for (int use = 0, end = uses.end(next); use < end; use += FIELDS) {
        if (row[use + to] >= 0) {
          offer(row[use + to], value);
        }
      }
      spend(uses.end(next));
    }
  }

  private void offer(int link, int value) {
    if (value > values[link]) {
      values[link] = value;
      since[link] = clock++;
      raised.add(link);
    }
  }

  /** Notes that the link has lost a use. Values are out of date until {@link #update}. */
  void doubt(int link) {
    doubted.add(link);
  }

  void update() {
    while (!doubted.isEmpty()) {
      int link = doubted.removeLast();
      if (values[link] > 0 && !isSupported(link)) {
        withdraw(link);
      }
    }
    for (int i = 0; i < withdrawn.size(); i++) {
      int link = withdrawn.get(i);
      int[] row = uses.row(link);
      int value = 0;
      for (int use = 0, end = uses.end(link); use < end; use += FIELDS) {
        value = Math.max(value, brought(row, use));
      }
      spend(uses.end(link));
      raise(link, value);
    }
    withdrawn.elementsCount = 0;
  }

  private boolean isSupported(int link) {
    int[] row = uses.row(link);
    int use = 0;
    while (use < uses.end(link)
        && (brought(row, use) < values[link]
            || (row[use + from] >= 0 && since[row[use + from]] > since[link]))) {
      use += FIELDS;
    }
    spend(use);
    return use < uses.end(link);
  }

  private void withdraw(int link) {
    int[] row = uses.row(link);
    for (int use = 0, end = uses.end(link); use < end; use += FIELDS) {
      if (row[use + to] >= 0 && values[row[use + to]] == values[link]) {
        doubted.add(row[use + to]);
      }
    }
    spend(uses.end(link));
    values[link] = 0;
    withdrawn.add(link);
  }

  private void spend(int fieldsRead) {
    budget.spend(1 + fieldsRead / FIELDS / 8);
  }
}
