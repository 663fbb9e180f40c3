package org.layerbench.flow;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * A flow network for many small flows, which is rebuilt in place. Flows grow by Dinic's algorithm
 * (1970), with distances measured from the sink. Clearing a flow takes time only for the arcs that
 * carried it.
 *
 * <p>Arcs have even numbers, and {@code arc ^ 1} is an arc's reverse. Not thread-safe.
 */
public final class ResidualGraph {
  /** A capacity that no flow reaches. */
  public static final int UNBOUNDED = Integer.MAX_VALUE / 2;

  private static final int NONE = -1;

  // By arc.
  private int[] head = {};
  private int[] nextArc = {};
  private int[] residual = {};
  private int arcCount;
  private final IntArrayList carrying = new IntArrayList();

  // By node.
  private int[] firstArc = {};
  private int[] arcToSink = {};
  private int[] distance = {};
  private int[] untried = {};
  private int[] visit = {};
  private int[] queue = {};
  private int nodeCount;

  private int visits;
  private long steps;

  /** Removes all arcs, and leaves this many nodes. */
  public void reset(int nodes) {
    reserve(nodes);
    Arrays.fill(firstArc, 0, nodes, NONE);
    nodeCount = nodes;
    carrying.elementsCount = 0;
    arcCount = 0;
  }

  public int addNode() {
    reserve(nodeCount + 1);
    firstArc[nodeCount] = NONE;
    return nodeCount++;
  }

  private void reserve(int nodes) {
    if (nodes > firstArc.length) {
      int size = Math.max(nodes, 2 * firstArc.length);
      firstArc = Arrays.copyOf(firstArc, size);
      arcToSink = new int[size];
      distance = new int[size];
      untried = new int[size];
      visit = new int[size];
      queue = new int[size];
    }
  }

  /** Returns the arc. Arcs are numbered 0, 2, 4 and so on, as they are added. */
  public int addArc(int from, int to, int capacity) {
    if (arcCount == head.length) {
      head = Arrays.copyOf(head, 2 * arcCount + 2);
      nextArc = Arrays.copyOf(nextArc, head.length);
      residual = Arrays.copyOf(residual, head.length);
    }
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
  public void setCapacity(int arc, int capacity) {
    residual[arc] = capacity;
  }

  public int head(int arc) {
    return head[arc];
  }

  /** Sends one more unit along the arc. */
  public void push(int arc) {
    push(arc, 1);
  }

  private void push(int arc, int units) {
    residual[arc] -= units;
    residual[arc ^ 1] += units;
    carrying.add(arc & ~1);
  }

  public void clearFlow() {
    for (int i = 0; i < carrying.size(); i++) {
      int arc = carrying.get(i);
      residual[arc] += residual[arc ^ 1];
      residual[arc ^ 1] = 0;
    }
    steps += carrying.size();
    carrying.elementsCount = 0;
  }

  /** Sends as many more units as it can, up to the limit. Returns how many. */
  public int augment(int source, int sink, int limit) {
    int sent = 0;
    while (sent < limit && search(sink, source, 1)) {
      int length = 0;
      for (int node = source; node != sink; node = head[arcToSink[node]]) {
        queue[length++] = arcToSink[node];
      }
      sent += pushPath(length, limit - sent);
      sent += blockingFlow(source, sink, limit - sent);
    }
    return sent;
  }

  /** Sends its bottleneck along the path whose arcs the queue holds. */
  private int pushPath(int length, int limit) {
    int units = limit;
    for (int i = 0; i < length; i++) {
      units = Math.min(units, residual[queue[i]]);
    }
    for (int i = 0; i < length; i++) {
      push(queue[i], units);
    }
    return units;
  }

  /** Uses up the shortest paths that the last search has measured. */
  private int blockingFlow(int source, int sink, int limit) {
    int sent = 0;
    int length = 0;
    for (int node = source; sent < limit && untried[source] != NONE; steps++) {
      int arc = untried[node];
      if (node == sink) {
        sent += pushPath(length, limit - sent);
        length = 0;
        node = source;
      } else if (arc == NONE) {
        node = head[queue[--length] ^ 1];
        untried[node] = nextArc[untried[node]];
      } else if (residual[arc] > 0
          && isReached(head[arc])
          && distance[head[arc]] < distance[node]) {
        queue[length++] = arc;
        node = head[arc];
      } else {
        untried[node] = nextArc[arc];
      }
    }
    return sent;
  }

  /** Finds the nodes that the source can still reach: its side of the nearest minimum cut. */
  public void reachFrom(int source) {
    search(source, NONE, 0);
  }

  /** Whether the last search reached the node. */
  public boolean isReached(int node) {
    return visit[node] == visits;
  }

  /** With {@code backwards} 1, follows arcs from head to tail. Returns whether it met the goal. */
  private boolean search(int start, int goal, int backwards) {
    if (++visits == Integer.MAX_VALUE) {
      Arrays.fill(visit, 0);
      visits = 1;
    }
    visit[start] = visits;
    distance[start] = 0;
    queue[0] = start;
    int looked = 0;
    for (int done = 0, size = 1; done < size; done++) {
      int next = distance[queue[done]] + 1;
      for (int arc = firstArc[queue[done]]; arc != NONE; arc = nextArc[arc], looked++) {
        int node = head[arc];
        if (residual[arc ^ backwards] > 0 && visit[node] != visits) {
          visit[node] = visits;
          arcToSink[node] = arc ^ 1;
          distance[node] = next;
          untried[node] = firstArc[node];
          queue[size++] = node;
          if (node == goal) {
            steps += looked;
            return true;
          }
        }
      }
    }
    steps += looked;
    return false;
  }

  /** Takes one unit of flow off an arc that leaves the node, and returns that arc. */
  public int takeFlowFrom(int node) {
    int arc = firstArc[node];
    while (arc % 2 == 1 || residual[arc ^ 1] == 0) {
      arc = nextArc[arc];
    }
    residual[arc]++;
    residual[arc ^ 1]--;
    return arc;
  }

  /** The arcs looked at so far. */
  public long steps() {
    return steps;
  }
}
