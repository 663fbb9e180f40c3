package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.layerbench.network.Network;

/**
 * Factors on the cost of a conflict, which rise with each conflict so that the same ones do not
 * recur. There is one for each link, shared with its parallel links, and one for each receiver. A
 * receiver that often has to rip up others has few choices, so its own paths become costly to rip
 * up.
 */
final class HistoryCosts {
  private final int[] firstParallel;
  private final int[] ofLink;
  private final int[] ofReceiver;
  private final IntArrayList raised = new IntArrayList();
  private final long[] raisedInSearch;
  private long searches;

  HistoryCosts(Network network) {
    firstParallel = new int[network.linkCount()];
    for (int link = 1; link < firstParallel.length; link++) {
      boolean parallel =
          network.tail(link) == network.tail(link - 1)
              && network.head(link) == network.head(link - 1);
      firstParallel[link] = parallel ? firstParallel[link - 1] : link;
    }
    ofLink = new int[network.linkCount()];
    raisedInSearch = new long[network.linkCount()];
    ofReceiver = new int[network.receiverCount()];
  }

  int ofLink(int link) {
    return 1 + ofLink[firstParallel[link]];
  }

  int ofReceiver(int receiver) {
    return 1 + ofReceiver[receiver];
  }

  /** Notes that a search has ended. All the paths from one search count as one. */
  void nextSearch() {
    searches++;
  }

  /** Notes that the receiver has ripped up others' paths on the link. */
  void raise(int link, int receiver) {
    if (raisedInSearch[firstParallel[link]] == searches) {
      return;
    }
    raisedInSearch[firstParallel[link]] = searches;
    ofReceiver[receiver]++;
    if (ofLink[firstParallel[link]]++ == 0) {
      raised.add(firstParallel[link]);
    }
  }

  void reset() {
    Arrays.fill(ofReceiver, 0);
    while (!raised.isEmpty()) {
      ofLink[raised.removeLast()] = 0;
    }
  }
}
