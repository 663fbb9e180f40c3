package org.layerbench.importer;

import java.util.Map;
import java.util.TreeMap;
import org.layerbench.topology.Topology;
import org.layerbench.topology.TopologyFormat;

/**
 * The coordinates that a topology gives its nodes.
 *
 * @param byNode for the nodes that have both coordinates
 * @param geographic whether x is the longitude and y the latitude, in degrees
 */
record NodePlaces(Map<Integer, Position> byNode, boolean geographic) {
  /**
   * SNDlib's native format calls all coordinates longitude and latitude. It and other formats also
   * have pixels under those names, which show by being out of range.
   */
  static NodePlaces of(Topology topology) {
    Map<Integer, Position> degrees = read(topology, "longitude", "latitude");
    boolean stated = !degrees.isEmpty() || topology.format() == TopologyFormat.SNDLIB;
    var flat = new NodePlaces(degrees.isEmpty() ? read(topology, "x", "y") : degrees, false);
    return stated && flat.couldBeDegrees() ? new NodePlaces(flat.byNode, true) : flat;
  }

  boolean couldBeDegrees() {
    return byNode.values().stream().allMatch(p -> Math.abs(p.y()) <= 90 && Math.abs(p.x()) <= 360);
  }

  private static Map<Integer, Position> read(Topology topology, String xName, String yName) {
    Map<Integer, Position> places = new TreeMap<>();
    for (int node = 0; node < topology.ids().size(); node++) {
      double x = topology.nodeAttribute(node, xName).map(Double::parseDouble).orElse(Double.NaN);
      double y = topology.nodeAttribute(node, yName).map(Double::parseDouble).orElse(Double.NaN);
      if (Float.isFinite((float) x) && Float.isFinite((float) y)) {
        places.put(node, new Position(x, y));
      }
    }
    return places;
  }
}
