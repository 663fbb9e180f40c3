package org.layerbench.importer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layerbench.network.Groups;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/**
 * The distance between each link's ends: along a great circle for longitude and latitude, and
 * otherwise along a straight line.
 *
 * <p>Most networks of the Topology Zoo have a few nodes without coordinates. Such a node is placed
 * at the mean of those neighbours that are fewer hops from a node with coordinates. Points on the
 * globe are vectors in space, so that this also holds across the date line.
 */
final class LinkLengths implements LinkValues {
  /** The Earth's mean radius in km. */
  private static final double RADIUS = 6371;

  private static final int MAX_LISTED = 5;

  private record Point(double x, double y, double z) {
    static final Point ORIGIN = new Point(0, 0, 0);

    static Point onGlobe(Position degrees) {
      double longitude = Math.toRadians(degrees.x());
      double latitude = Math.toRadians(degrees.y());
      return new Point(
          StrictMath.cos(latitude) * StrictMath.cos(longitude),
          StrictMath.cos(latitude) * StrictMath.sin(longitude),
          StrictMath.sin(latitude));
    }

    Point plus(Point other, double factor) {
      return new Point(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    double length() {
      return Math.sqrt(x * x + y * y + z * z);
    }
  }

  private final Topology topology;
  private final boolean geographic;
  private final @Nullable Point[] points;

  /** The nodes that have a link and no coordinates. */
  private final int[] unplaced;

  /**
   * @throws BadInputException if most nodes have no coordinates
   */
  LinkLengths(Topology topology, NodePlaces places, NodeNames names, Consumer<String> warnings) {
    this.topology = topology;
    geographic = places.geographic();
    points = new Point[topology.ids().size()];
    places
        .byNode()
        .forEach(
            (node, at) ->
                points[node] = geographic ? Point.onGlobe(at) : new Point(at.x(), at.y(), 0));
    var ends =
        new Groups(
            IntStream.range(0, 2 * topology.linkCount()).map(this::node).toArray(), points.length);
    int[] linked =
        IntStream.range(0, points.length).filter(n -> ends.start(n) < ends.end(n)).toArray();
    unplaced = Arrays.stream(linked).filter(node -> points[node] == null).toArray();
    String listed =
        Spelling.firstOf(
            Arrays.stream(unplaced).mapToObj(node -> Spelling.quote(names.name(node))),
            unplaced.length,
            MAX_LISTED);
    if (2 * unplaced.length > linked.length) {
      throw BadInputException.in(
          topology.origin(),
          "--cost distance needs the nodes' coordinates, but %s of %s have none: %s. %s"
              .formatted(unplaced.length, linked.length, listed, AttributeChoice.list(topology))
              .strip());
    }
    if (unplaced.length > 0) {
      warnings.accept(
          "nodes without coordinates are placed among their neighbours, so the costs of their links are estimates: %s."
              .formatted(listed));
      placeAmongNeighbours(ends);
    }
    if (!geographic && places.couldBeDegrees()) {
      warnings.accept(
          "the coordinates are taken for x and y on a plane. If they are degrees, name them longitude and latitude.");
    }
  }

  /** The node at an end of a link. Link l has the ends 2l and 2l + 1. */
  private int node(int end) {
    return end % 2 == 0 ? topology.from(end / 2) : topology.to(end / 2);
  }

  private void placeAmongNeighbours(Groups ends) {
    int[] placed = IntStream.range(0, points.length).filter(n -> points[n] != null).toArray();
    while (placed.length > 0) {
      placed =
          Arrays.stream(placed)
              .flatMap(node -> neighbours(ends, node))
              .filter(node -> points[node] == null)
              .distinct()
              .toArray();
      Point[] means =
          Arrays.stream(placed)
              .mapToObj(node -> mean(neighbours(ends, node)))
              .toArray(Point[]::new);
      for (int i = 0; i < placed.length; i++) {
        points[placed[i]] = means[i];
      }
    }
  }

  private IntStream neighbours(Groups ends, int node) {
    return Arrays.stream(ends.members(node)).map(end -> node(end ^ 1)).distinct();
  }

  private Point mean(IntStream nodes) {
    int[] known = nodes.filter(node -> points[node] != null).toArray();
    Point sum = Point.ORIGIN;
    for (int node : known) {
      sum = sum.plus(point(node), 1);
    }
    double divisor = geographic ? sum.length() : known.length;
    return known.length == 1 || divisor == 0
        ? point(known[0])
        : Point.ORIGIN.plus(sum, 1 / divisor);
  }

  /** The nodes of a part without any coordinates are all in one place. */
  private Point point(int node) {
    return Objects.requireNonNullElse(points[node], Point.ORIGIN);
  }

  @Override
  public BigDecimal of(int link) {
    double line = point(topology.from(link)).plus(point(topology.to(link)), -1).length();
    double length = geographic ? 2 * RADIUS * StrictMath.asin(Math.min(1, line / 2)) : line;
    return new BigDecimal(length, MathContext.DECIMAL64);
  }

  @Override
  public String quote(int link) {
    return "the link's length of " + of(link).round(MathContext.DECIMAL32);
  }

  @Override
  public String describe() {
    return (geographic ? "great-circle km" : "straight-line distance")
        + (unplaced.length == 0
            ? ""
            : " (estimated at %s without coordinates)"
                .formatted(Spelling.count(unplaced.length, "node")));
  }
}
