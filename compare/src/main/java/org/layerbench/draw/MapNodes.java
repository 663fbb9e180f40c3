package org.layerbench.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.layerbench.importer.Position;

/**
 * Puts a scene's nodes at their positions, and moves apart those that would be too close to read.
 */
final class MapNodes {
  /** The usual distance from a node to the nearest other one. */
  private static final double SPACING = 115;

  private static final double MAX_SIDE_PER_ROOT_OF_NODES = 270;

  /** The space between two boxes, which holds an arrowhead and a badge. */
  private static final double GAP = 44;

  /** The same for a badge with bit rates. */
  private static final double WIDE_GAP = 70;

  private static final int MAX_ROUNDS = 200;

  /** Radians; multiples of it point in evenly spread directions. */
  private static final double GOLDEN_ANGLE = 2.399963;

  private MapNodes() {}

  /** The box of each node that is shown. */
  static Map<Integer, Box> place(Scene scene, Map<String, Position> positions) {
    Map<Integer, Point> points = new TreeMap<>();
    for (int node : scene.nodes()) {
      Position at = positions.get(scene.instance().nodes().get(node));
      if (at != null) {
        points.put(node, new Point(at.x(), -at.y()));
      }
    }
    double scale = scale(List.copyOf(points.values()), scene.nodes().size());
    Point origin = mean(points.values());
    points.replaceAll(
        (node, at) -> new Point((at.x() - origin.x()) * scale, (at.y() - origin.y()) * scale));
    placeAmongNeighbours(scene, points);
    List<Box> boxes = new ArrayList<>();
    for (int node : scene.nodes()) {
      // A pixel's offset gives nodes at one place different directions in which to part.
      double angle = GOLDEN_ANGLE * node;
      Point at =
          points
              .getOrDefault(node, new Point(0, 0))
              .plus(StrictMath.cos(angle), StrictMath.sin(angle));
      boxes.add(Shapes.nodeSize(scene, node, 0, 0).moved(at.x(), at.y()));
    }
    separate(boxes, scene.stream().isPresent() ? WIDE_GAP : GAP);
    Map<Integer, Box> placed = new TreeMap<>();
    scene.nodes().forEach(node -> placed.put(node, boxes.get(placed.size())));
    return placed;
  }

  /** Pixels for one unit of the positions. */
  private static double scale(List<Point> points, int nodes) {
    double[] nearest =
        points.stream()
            .flatMapToDouble(
                at -> points.stream().mapToDouble(at::distance).filter(d -> d > 0).min().stream())
            .sorted()
            .toArray();
    if (nearest.length == 0) {
      return 1;
    }
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    double side = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    return Math.min(
        SPACING / nearest[nearest.length / 2],
        MAX_SIDE_PER_ROOT_OF_NODES * Math.sqrt(nodes) / side);
  }

  private static void placeAmongNeighbours(Scene scene, Map<Integer, Point> points) {
    Map<Integer, List<Point>> around = new TreeMap<>();
    do {
      around.clear();
      for (Scene.Line line : scene.lines()) {
        for (View.Ends ends : List.of(line.ends(), line.ends().opposite())) {
          Point known = points.get(ends.tail());
          if (known != null && !points.containsKey(ends.head())) {
            around.computeIfAbsent(ends.head(), node -> new ArrayList<>()).add(known);
          }
        }
      }
      around.forEach((node, neighbours) -> points.put(node, mean(neighbours)));
    } while (!around.isEmpty());
  }

  private static Point mean(Collection<Point> points) {
    return new Point(
        points.stream().mapToDouble(Point::x).average().orElse(0),
        points.stream().mapToDouble(Point::y).average().orElse(0));
  }

  /** Pushes each pair of boxes that are too close apart, along the line between their centres. */
  private static void separate(List<Box> boxes, double gap) {
    boolean moved = true;
    for (int round = 0; moved && round < MAX_ROUNDS; round++) {
      moved = false;
      for (int i = 0; i < boxes.size(); i++) {
        for (int j = 0; j < i; j++) {
          Box one = boxes.get(i);
          Box other = boxes.get(j);
          double lacking = gap + Math.min(one.overlapX(other), one.overlapY(other));
          if (lacking > 0) {
            double step = (lacking / 2 + 1) / Math.max(one.centre().distance(other.centre()), 1e-9);
            double right = step * (one.centre().x() - other.centre().x());
            double down = step * (one.centre().y() - other.centre().y());
            boxes.set(i, one.moved(right, down));
            boxes.set(j, other.moved(-right, -down));
            moved = true;
          }
        }
      }
    }
  }
}
