package org.layerbench.cover;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A vertex cover that has been checked against every edge of its graph.
 *
 * @param vertices their names, in the graph's order
 * @param minimum whether it is proved that no cover is smaller
 */
@API(status = STABLE)
public record Cover(List<String> vertices, boolean minimum) {
  /** Copies the vertices. */
  public Cover {
    vertices = List.copyOf(vertices);
  }

  /** The number of vertices in the cover. */
  public int size() {
    return vertices.size();
  }
}
