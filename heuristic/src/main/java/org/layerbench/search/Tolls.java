package org.layerbench.search;

import org.layerbench.ints.IntList;

/** How dear a clash on each link is. It rises wherever one persists, until someone gives way. */
final class Tolls {
  private final int[] surcharge;
  private final IntList raised = new IntList();

  Tolls(int links) {
    surcharge = new int[links];
  }

  int of(int link) {
    return 1 + surcharge[link];
  }

  void raise(int link) {
    if (surcharge[link]++ == 0) {
      raised.add(link);
    }
  }

  void forget() {
    while (!raised.isEmpty()) {
      surcharge[raised.pop()] = 0;
    }
  }
}
