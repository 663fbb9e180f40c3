package org.layerbench.importer;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/**
 * A node's place on a flat map. Both coordinates have the same unit, which may be any.
 *
 * @param x grows to the east
 * @param y grows to the north
 */
@API(status = STABLE)
public record Position(double x, double y) {
  private static final double MAX_LATITUDE = 80;

  /**
   * The positions of the instance's nodes in the topology from which it was imported, by name.
   * Longitude and latitude are projected so that distances are true at the mean latitude.
   *
   * @param warnings is told of the nodes that have no position
   * @throws BadInputException if no node has one
   */
  public static Map<String, Position> of(
      Topology topology, Instance instance, Consumer<String> warnings) {
    NodePlaces stated = NodePlaces.of(topology);
    if (stated.byNode().isEmpty()) {
      throw BadInputException.in(
          topology.origin(), "the nodes have no coordinates, so there is no map.");
    }
    Map<Integer, Position> places =
        stated.geographic() ? projected(stated.byNode()) : stated.byNode();
    Map<String, Position> byLabel =
        named(places, new NodeNames(topology, false, warning -> {}), instance);
    Map<String, Position> byId =
        named(places, new NodeNames(topology, true, warning -> {}), instance);
    Map<String, Position> found = byId.size() > byLabel.size() ? byId : byLabel;
    if (found.isEmpty()) {
      throw BadInputException.in(
          topology.origin(),
          "no node of %s has coordinates here. Name the file from which it was imported."
              .formatted(Spelling.quote(instance.name())));
    }
    List<String> missing =
        instance.nodes().stream().filter(name -> !found.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      warnings.accept(
          "%s: nodes without coordinates are placed among their neighbours: %s, the first being %s."
              .formatted(topology.origin(), missing.size(), Spelling.quote(missing.get(0))));
    }
    return found;
  }

  private static Map<Integer, Position> projected(Map<Integer, Position> degrees) {
    double latitude = degrees.values().stream().mapToDouble(Position::y).average().orElseThrow();
    double narrowing = StrictMath.cos(Math.toRadians(Math.min(Math.abs(latitude), MAX_LATITUDE)));
    Map<Integer, Position> flat = new TreeMap<>();
    degrees.forEach((node, at) -> flat.put(node, new Position(at.x * narrowing, at.y)));
    return flat;
  }

  private static Map<String, Position> named(
      Map<Integer, Position> places, NodeNames names, Instance instance) {
    Map<String, Position> named = new HashMap<>();
    places.forEach((node, at) -> named.put(names.name(node), at));
    named.keySet().removeIf(name -> instance.node(name) < 0);
    return named;
  }
}
