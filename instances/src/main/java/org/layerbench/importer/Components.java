package org.layerbench.importer;

import java.util.Arrays;

/** Strongly connected components, by Kosaraju's algorithm without recursion. */
final class Components {
  private Components() {}

  /** Each node's component, numbered so that no arc leads to a lower number. */
  static int[] of(Arcs arcs) {
    int[] component = new int[arcs.nodeCount()];
    Arrays.fill(component, -1);
    int[] finished = finishingOrder(arcs);
    int[] stack = new int[component.length];
    int count = 0;
    for (int k = finished.length - 1; k >= 0; k--) {
      if (component[finished[k]] >= 0) {
        continue;
      }
      int size = 0;
      stack[size++] = finished[k];
      component[finished[k]] = count;
      while (size > 0) {
        int node = stack[--size];
        for (int i = arcs.start(node); i < arcs.end(node); i++) {
          int entering = Arcs.opposite(arcs.at(i));
          if (arcs.exists(entering) && component[arcs.tail(entering)] < 0) {
            component[arcs.tail(entering)] = count;
            stack[size++] = arcs.tail(entering);
          }
        }
      }
      count++;
    }
    return component;
  }

  private static int[] finishingOrder(Arcs arcs) {
    int[] finished = new int[arcs.nodeCount()];
    int[] stack = new int[finished.length];
    int[] next = new int[finished.length];
    Arrays.setAll(next, arcs::start);
    boolean[] seen = new boolean[finished.length];
    int count = 0;
    for (int root = 0; root < finished.length; root++) {
      int size = seen[root] ? 0 : 1;
      stack[0] = root;
      seen[root] = true;
      while (size > 0) {
        int node = stack[size - 1];
        if (next[node] == arcs.end(node)) {
          finished[count++] = stack[--size];
          continue;
        }
        int arc = arcs.at(next[node]++);
        if (arcs.exists(arc) && !seen[arcs.head(arc)]) {
          seen[arcs.head(arc)] = true;
          stack[size++] = arcs.head(arc);
        }
      }
    }
    return finished;
  }
}
