package org.layerbench.cover;

import java.util.List;

/**
 * A vertex cover that has been checked against every edge of its graph.
 *
 * @param vertices their names, in the graph's order
 * @param minimum whether it is proved that no cover is smaller
 */
public record Cover(List<String> vertices, boolean minimum) {
  public Cover {
    vertices = List.copyOf(vertices);
  }

  public int size() {
    return vertices.size();
  }
}
