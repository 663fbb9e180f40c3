package org.layerbench.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.layerbench.draw.Scene.Line;
import org.layerbench.draw.View.Ends;

/**
 * Draws the lines between nodes that have their places. The lines between two nodes run side by
 * side, each direction on its own right, and bend together to pass other nodes.
 */
final class MapLayout implements Placement {
  private static final double PADDING = 14;

  /** The distance between neighbouring lines halfway, and the most that all take at a node. */
  private static final double LANE = 12;

  private static final double MAX_WIDTH_AT_NODE = 20;

  /** How far lines may be off the straight way at their middle, in the order of preference. */
  private static final double[] BENDS = {
    0, 20, -20, 40, -40, 60, -60, 85, -85, 110, -110, 150, -150, 200, -200
  };

  /** Where a badge may stand, as a share of the line, in the order of preference. */
  private static final double[] BADGE_PLACES = {0.4, 0.3, 0.5, 0.22, 0.6, 0.7, 0.15, 0.8};

  private static final int STEPS = 24;
  private static final int HALVINGS = 12;
  private static final double CLEARANCE = 6;

  /** A quadratic Bezier curve. */
  private record Bend(Point from, Point control, Point to) {
    /** The curve between two centres, moved to its right by these distances. */
    static Bend between(Point from, Point to, double atEnds, double atMiddle) {
      double length = Math.max(from.distance(to), 1);
      double right = (from.y() - to.y()) / length;
      double down = (to.x() - from.x()) / length;
      var middle = new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
      double pull = 2 * atMiddle - atEnds;
      return new Bend(
          from.plus(right * atEnds, down * atEnds),
          middle.plus(right * pull, down * pull),
          to.plus(right * atEnds, down * atEnds));
    }

    Point at(double t) {
      double s = 1 - t;
      return new Point(
          s * s * from.x() + 2 * s * t * control.x() + t * t * to.x(),
          s * s * from.y() + 2 * s * t * control.y() + t * t * to.y());
    }

    /** Where the curve leaves the box, between one of its ends and its middle. */
    double leaves(Box box, double end) {
      double inside = end;
      double outside = 0.5;
      for (int i = 0; i < HALVINGS; i++) {
        double t = (inside + outside) / 2;
        if (box.covers(at(t), 1)) {
          inside = t;
        } else {
          outside = t;
        }
      }
      return inside;
    }
  }

  private final Map<Integer, Box> boxes;
  private final Map<Line, List<Point>> routes = new HashMap<>();
  private final Map<Line, Point> badges = new HashMap<>();
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  MapLayout(Scene scene, Map<Integer, Box> boxes) {
    this.boxes = boxes;
    Map<Ends, List<Line>> byNodes = new LinkedHashMap<>();
    for (Line line : scene.lines()) {
      Ends ends = line.ends().tail() < line.ends().head() ? line.ends() : line.ends().opposite();
      List<Line> leftToRight = byNodes.computeIfAbsent(ends, key -> new ArrayList<>());
      leftToRight.add(ends.equals(line.ends()) ? leftToRight.size() : 0, line);
    }
    byNodes.forEach(this::addRoutes);
    List<Box> taken = new ArrayList<>(boxes.values());
    // In bit/s a line's width and colour say much without its badge, which may then give way.
    boolean optional = scene.stream().isPresent();
    scene.lines().stream()
        .sorted(Comparator.comparingInt(line -> optional ? -importance(scene, line) : 0))
        .forEachOrdered(line -> addBadge(line, Shapes.badgeWidth(scene, line), taken, optional));
    for (Box box : taken) {
      include(new Point(box.left(), box.top()));
      include(new Point(box.left() + box.width(), box.top() + box.height()));
    }
    routes.values().forEach(route -> route.forEach(this::include));
  }

  private void addRoutes(Ends ends, List<Line> leftToRight) {
    Box tail = placed(ends.tail());
    Box head = placed(ends.head());
    double bend = bestBend(tail, head, LANE * (leftToRight.size() - 1) / 2);
    double laneAtNode = Math.min(LANE * 0.75, MAX_WIDTH_AT_NODE / leftToRight.size());
    for (int i = 0; i < leftToRight.size(); i++) {
      double lane = i - (leftToRight.size() - 1) / 2.0;
      Bend curve =
          Bend.between(tail.centre(), head.centre(), lane * laneAtNode, bend + lane * LANE);
      double start = curve.leaves(tail, 0);
      double end = curve.leaves(head, 1);
      List<Point> route = new ArrayList<>();
      for (int step = 0; step <= STEPS; step++) {
        route.add(curve.at(start + (end - start) * step / STEPS));
      }
      if (!leftToRight.get(i).ends().equals(ends)) {
        Collections.reverse(route);
      }
      routes.put(leftToRight.get(i), route);
    }
  }

  /** The bend with which the lines pass under the fewest other nodes. */
  private double bestBend(Box tail, Box head, double halfWidth) {
    double length = tail.centre().distance(head.centre());
    int steps = 2 + (int) (length / (2 * CLEARANCE));
    double best = 0;
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < BENDS.length && fewest > 0 && Math.abs(BENDS[i]) < length / 3; i++) {
      Bend curve = Bend.between(tail.centre(), head.centre(), 0, BENDS[i]);
      long covered = 0;
      for (int step = 1; step < steps && covered < fewest; step++) {
        Point at = curve.at((double) step / steps);
        for (Box box : boxes.values()) {
          covered +=
              box.covers(at, halfWidth + CLEARANCE) && !box.equals(tail) && !box.equals(head)
                  ? 1
                  : 0;
        }
      }
      if (covered < fewest) {
        fewest = covered;
        best = BENDS[i];
      }
    }
    return best;
  }

  /** Full lines matter most, and unused ones least. */
  private static int importance(Scene scene, Line line) {
    return scene.views().stream()
        .flatMap(view -> scene.group(line, view).stream())
        .mapToInt(group -> group.full() ? 2 : group.isUsed() ? 1 : 0)
        .max()
        .orElse(0);
  }

  /** Puts the badge where it hides the least of the nodes and the earlier badges. */
  private void addBadge(Line line, double width, List<Box> taken, boolean optional) {
    if (width == 0) {
      return;
    }
    List<Point> route = Objects.requireNonNull(routes.get(line));
    Box best =
        Arrays.stream(BADGE_PLACES)
            .mapToObj(
                share ->
                    new Box(route.get((int) Math.round(share * STEPS)), width, Shapes.BADGE_HEIGHT))
            .min(Comparator.comparingDouble(badge -> hiddenArea(badge, taken)))
            .orElseThrow();
    if (!optional || hiddenArea(best, taken) == 0) {
      taken.add(best);
      badges.put(line, best.centre());
    }
  }

  private static double hiddenArea(Box badge, List<Box> taken) {
    double area = 0;
    for (Box box : taken) {
      area += Math.max(0, badge.overlapX(box) + 1) * Math.max(0, badge.overlapY(box) + 1);
    }
    return area;
  }

  private void include(Point point) {
    xs.accept(point.x());
    ys.accept(point.y());
  }

  private Box placed(int node) {
    return Objects.requireNonNull(boxes.get(node));
  }

  private Point inPicture(Point point) {
    return point.plus(PADDING - xs.getMin(), PADDING - ys.getMin());
  }

  @Override
  public double width() {
    return xs.getMax() - xs.getMin() + 2 * PADDING;
  }

  @Override
  public double height() {
    return ys.getMax() - ys.getMin() + 2 * PADDING;
  }

  @Override
  public Box box(int node) {
    Box box = placed(node);
    return new Box(inPicture(box.centre()), box.width(), box.height());
  }

  @Override
  public List<Point> route(Line line) {
    return Objects.requireNonNull(routes.get(line)).stream().map(this::inPicture).toList();
  }

  @Override
  public Optional<Point> badge(Line line) {
    return Optional.ofNullable(badges.get(line)).map(this::inPicture);
  }
}
