package org.layerbench.draw;

import java.util.ArrayList;
import java.util.List;
import org.layerbench.draw.Canvas.Font;

/** How nodes, marks, lines and badges look, in a panel and in the legend alike. */
final class Shapes {
  static final double BADGE_HEIGHT = 14;
  static final Font NAME = new Font(12, false);
  static final Font SCORE = new Font(12, true);

  private static final Font BADGE = new Font(10, true);
  private static final int MAX_NAME_LENGTH = 24;
  private static final double ARROW = 7;
  private static final double MARK = 6;

  private Shapes() {}

  static String name(Scene scene, int node) {
    return Canvas.shorten(scene.instance().nodes().get(node), MAX_NAME_LENGTH);
  }

  /** A box that holds the node's text, and leaves space between its arrowheads. */
  static Box nodeSize(Scene scene, int node, int entering, int leaving) {
    double width = NAME.width(name(scene, node)) + 16;
    width = Math.max(Math.max(width, 30), Math.max(8 * (entering + 1), 5 * (leaving + 1)));
    int receiver = scene.receiverAt(node);
    if (receiver >= 0) {
      for (View view : scene.views()) {
        width = Math.max(width, SCORE.width(scene.score(receiver, view)) + 16);
      }
    }
    return new Box(new Point(0, 0), width, receiver >= 0 ? 38 : 24);
  }

  static void source(Canvas canvas, Box box) {
    canvas.box(box, 7, Palette.FOREGROUND, Palette.FOREGROUND, 1.2);
  }

  static void interior(Canvas canvas, Box box, boolean idle) {
    canvas.box(box, 7, Palette.BACKGROUND, idle ? Palette.FAINT : Palette.FOREGROUND, 1.2);
  }

  static void receiver(Canvas canvas, Box box, String fill) {
    canvas.box(box, 0, fill, Palette.FOREGROUND, 1.8);
  }

  /** A frame around a receiver, and a triangle on its corner that points up for a gain. */
  static void difference(Canvas canvas, Box box, boolean gain) {
    var frame = new Box(box.centre(), box.width() + 5, box.height() + 5);
    canvas.box(frame, 0, "none", Palette.DIFFERENCE, 3);
    Point corner = new Point(frame.left() + frame.width(), frame.top());
    double radius = Math.min(box.height() / 2, 9);
    double tip = (gain ? -0.6 : 0.6) * radius;
    canvas.box(new Box(corner, 2 * radius, 2 * radius), radius, Palette.DIFFERENCE, "none", 0);
    canvas.polygon(
        List.of(corner.plus(0, tip), corner.plus(tip, -0.7 * tip), corner.plus(-tip, -0.7 * tip)),
        Palette.BACKGROUND);
  }

  /** A circled plus. */
  static void codingMark(Canvas canvas, Point at) {
    canvas.box(new Box(at, 2 * MARK, 2 * MARK), MARK, Palette.BACKGROUND, Palette.FOREGROUND, 1.2);
    canvas.line(List.of(at.plus(-MARK, 0), at.plus(MARK, 0)), 0, Palette.FOREGROUND, 1.2, false);
    canvas.line(List.of(at.plus(0, -MARK), at.plus(0, MARK)), 0, Palette.FOREGROUND, 1.2, false);
  }

  /** A filled diamond. */
  static void decodingMark(Canvas canvas, Point at) {
    canvas.polygon(
        List.of(at.plus(-MARK, 0), at.plus(0, -MARK - 1), at.plus(MARK, 0), at.plus(0, MARK + 1)),
        Palette.FOREGROUND);
  }

  /** A line with an arrowhead at its last point. */
  static void arrow(Canvas canvas, List<Point> route, String colour, double width, boolean dashed) {
    List<Point> points = new ArrayList<>(route);
    Point tip = points.remove(points.size() - 1);
    while (points.size() > 1 && tip.distance(points.get(points.size() - 1)) < ARROW) {
      points.remove(points.size() - 1);
    }
    Point before = points.get(points.size() - 1);
    double length = before.distance(tip);
    double right = (tip.x() - before.x()) / length;
    double down = (tip.y() - before.y()) / length;
    Point base = tip.plus(-ARROW * right, -ARROW * down);
    points.add(base.plus(right, down));
    canvas.line(points, 12, colour, width, dashed);
    double half = 1.6 + width;
    canvas.polygon(
        List.of(tip, base.plus(-half * down, half * right), base.plus(half * down, -half * right)),
        colour);
  }

  /** The width of the group's badge; 0 if it has none. */
  static double badgeWidth(LinkGroup group) {
    String text = group.badge();
    return text.isEmpty() ? 0 : Math.max(BADGE_HEIGHT, BADGE.width(text) + 7);
  }

  /** The width that the line's badge needs in any panel. */
  static double badgeWidth(Scene scene, Scene.Line line) {
    return scene.views().stream()
        .flatMap(view -> scene.group(line, view).stream())
        .mapToDouble(Shapes::badgeWidth)
        .max()
        .orElse(0);
  }

  static void badge(Canvas canvas, Point at, LinkGroup group, String colour) {
    var box = new Box(at, badgeWidth(group), BADGE_HEIGHT);
    canvas.box(box, BADGE_HEIGHT / 2, Palette.BACKGROUND, group.isUsed() ? colour : "none", 1.4);
    canvas.centredText(
        at, group.badge(), BADGE, group.isUsed() ? Palette.FOREGROUND : Palette.MUTED);
  }
}
