package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;

/**
 * The history cost of each link: a factor on the cost of a conflict there. It rises for as long as
 * the conflict persists, until some receiver takes another route.
 */
final class HistoryCosts {
  private final int[] history;
  private final IntArrayList raised = new IntArrayList();

  HistoryCosts(int links) {
    history = new int[links];
  }

  int of(int link) {
    return 1 + history[link];
  }

  void raise(int link) {
    if (history[link]++ == 0) {
      raised.add(link);
    }
  }

  void reset() {
    while (!raised.isEmpty()) {
      history[raised.removeLast()] = 0;
    }
  }
}
