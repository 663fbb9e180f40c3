package org.layerbench.cut;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * A flow network for many small flows, which is rebuilt in place. Paths are searched breadth first
 * from the sink, and clearing a flow takes time only for the arcs that carried it.
 *
 * <p>Arcs have even numbers, and {@code arc ^ 1} is an arc's reverse.
 */
final class ResidualGraph {
  private final int[] firstArc;
  private final int[] head;
  private final int[] nextArc;
  private final int[] residual;
  private final IntArrayList carrying = new IntArrayList();
  private final int[] queue;
  private final int[] arcToSink;
  private final int[] visit;
  private int visits;
  private int arcCount;
  private long steps;

  ResidualGraph(int nodes, int maxArcs) {
    firstArc = new int[nodes];
    head = new int[2 * maxArcs];
    nextArc = new int[2 * maxArcs];
    residual = new int[2 * maxArcs];
    queue = new int[nodes];
    arcToSink = new int[nodes];
    visit = new int[nodes];
    removeArcs();
  }

  void removeArcs() {
    Arrays.fill(firstArc, -1);
    carrying.elementsCount = 0;
    arcCount = 0;
  }

  /** Returns the arc. Arcs are numbered 0, 2, 4 and so on, as they are added. */
  int addArc(int from, int to, int capacity) {
    addHalf(from, to, capacity);
    addHalf(to, from, 0);
    steps++;
    return arcCount - 2;
  }

  private void addHalf(int from, int to, int capacity) {
    head[arcCount] = to;
    residual[arcCount] = capacity;
    nextArc[arcCount] = firstArc[from];
    firstArc[from] = arcCount++;
  }

  /** The arc must carry no flow. */
  void setCapacity(int arc, int capacity) {
    residual[arc] = capacity;
  }

  int head(int arc) {
    return head[arc];
  }

  /** Sends one more unit along the arc. */
  void push(int arc) {
    residual[arc]--;
    residual[arc ^ 1]++;
    carrying.add(arc & ~1);
  }

  void clearFlow() {
    for (int i = 0; i < carrying.size(); i++) {
      int arc = carrying.get(i);
      residual[arc] += residual[arc ^ 1];
      residual[arc ^ 1] = 0;
    }
    steps += carrying.size();
    carrying.elementsCount = 0;
  }

  /** Sends one more unit along a shortest path, if there is one. */
  boolean augment(int source, int sink) {
    search(sink, source, 1);
    for (int node = source; isReached(source) && node != sink; node = head[arcToSink[node]]) {
      push(arcToSink[node]);
    }
    return isReached(source);
  }

  /** Finds the nodes that the source can still reach: its side of the nearest minimum cut. */
  void reachFrom(int source) {
    search(source, -1, 0);
  }

  /** Whether the last search reached the node. */
  boolean isReached(int node) {
    return visit[node] == visits;
  }

  /** With {@code backwards} 1, follows arcs from head to tail. */
  private void search(int start, int goal, int backwards) {
    if (++visits == Integer.MAX_VALUE) {
      Arrays.fill(visit, 0);
      visits = 1;
    }
    visit[start] = visits;
    queue[0] = start;
    int looked = 0;
    for (int done = 0, size = 1; done < size; done++) {
      for (int arc = firstArc[queue[done]]; arc >= 0; arc = nextArc[arc], looked++) {
        int node = head[arc];
        if (residual[arc ^ backwards] > 0 && visit[node] != visits) {
          visit[node] = visits;
          arcToSink[node] = arc ^ 1;
          queue[size++] = node;
          if (node == goal) {
            size = 0;
            break;
          }
        }
      }
    }
    steps += looked;
  }

  /** Takes one unit of flow off an arc that leaves the node, and returns that arc. */
  int takeFlowFrom(int node) {
    int arc = firstArc[node];
    while (arc % 2 == 1 || residual[arc ^ 1] == 0) {
      arc = nextArc[arc];
    }
    residual[arc]++;
    residual[arc ^ 1]--;
    return arc;
  }

  /** The arcs looked at so far. */
  long steps() {
    return steps;
  }
}
