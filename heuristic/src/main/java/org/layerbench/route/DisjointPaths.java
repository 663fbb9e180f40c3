package org.layerbench.route;

import com.carrotsearch.hppc.IntArrayList;
import org.layerbench.network.Network;

/**
 * Link-disjoint paths from the source to one node, grown by augmenting paths. Unlike a plain flow,
 * it knows which link follows which.
 */
public final class DisjointPaths {
  /** Stands before a path's first link and after its last. */
  public static final int END = -1;

  private final Network network;
  private final boolean[] used;
  private final int[] previous;
  private final int[] next;
  private final int[] leaving;
  private final IntArrayList origins = new IntArrayList();

  /** All links that were ever used. With cycles, a splice can leave some on no path. */
  private final IntArrayList taken = new IntArrayList();

  /** The link on which the stream that is being routed has arrived. */
  private int arriving = END;

  public DisjointPaths(Network network) {
    this.network = network;
    used = new boolean[network.linkCount()];
    previous = new int[network.linkCount()];
    next = new int[network.linkCount()];
    leaving = new int[network.nodeCount()];
  }

  public void clear() {
    origins.elementsCount = 0;
    while (!taken.isEmpty()) {
      int link = taken.removeLast();
      used[link] = false;
      leaving[network.tail(link)] = 0;
    }
  }

  /** The link before a used one on its path, or {@link #END}. */
  public int previous(int link) {
    return previous[link];
  }

  /** The link after a used one on its path, or {@link #END}. */
  public int next(int link) {
    return next[link];
  }

  public boolean uses(int link) {
    return used[link];
  }

  /** Whether a path leaves the node. */
  public boolean leaves(int node) {
    return leaving[node] > 0;
  }

  public int count() {
    return origins.size();
  }

  /** The path that leaves the source on the link where the i-th augmenting path did. */
  public int[] path(int i) {
    int length = 0;
    for (int link = origins.get(i); link != END; link = next[link]) {
      length++;
    }
    int[] path = new int[length];
    path[0] = origins.get(i);
    for (int at = 1; at < length; at++) {
      path[at] = next[path[at - 1]];
    }
    return path;
  }

  /**
   * Takes the next step of an augmenting path, which is entered from the source onwards.
   *
   * <p>A step {@code ~link} goes backwards and gives the link up. The arriving stream takes over
   * the rest of that link's path, and the stream that fed the link is routed onwards in its place.
   *
   * @return the node that the step leads to
   */
  public int step(int step) {
    int link = step < 0 ? ~step : step;
    int tail = network.tail(link);
    used[link] = step >= 0;
    leaving[tail] += step < 0 ? -1 : 1;
    if (step < 0) {
      if (arriving != link) {
        join(arriving, next[link]);
      }
      arriving = previous[link];
      return tail;
    }
    if (tail == network.source()) {
      origins.add(link);
      arriving = END;
    }
    taken.add(link);
    join(arriving, link);
    next[link] = END;
    arriving = link;
    return network.head(link);
  }

  private void join(int input, int output) {
    previous[output] = input;
    if (input != END) {
      next[input] = output;
    }
  }
}
