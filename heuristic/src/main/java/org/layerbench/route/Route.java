package org.layerbench.route;

import java.util.Arrays;

/**
 * One receiver's link-disjoint paths from the source, one for each unit of its layers. Path k must
 * be able to carry the layer that holds unit k + 1. Never changed once made.
 */
public final class Route {
  /** The route of a receiver that gets nothing. */
  public static final Route NONE = new Route(0, new int[0][]);

  private final int rate;
  private final int[][] paths;

  /** Takes over the arrays: link indices from the source to the receiver. */
  public Route(int rate, int[][] paths) {
    this.rate = rate;
    this.paths = paths;
  }

  public int rate() {
    return rate;
  }

  /** The route for a lower rate, on this route's first paths. */
  public Route cutTo(int lowerRate, int units) {
    return new Route(lowerRate, Arrays.copyOf(paths, units));
  }

  public int pathCount() {
    return paths.length;
  }

  /** The path's links, which the caller must not change. */
  public int[] path(int k) {
    return paths[k];
  }
}
