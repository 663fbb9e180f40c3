package org.layerbench.draw;

import java.util.List;
import org.layerbench.svg.Svg;

/** The boxes, lines and texts of which a drawing is made. */
final class Canvas {
  /** A size in pixels and a weight. */
  record Font(double size, boolean bold) {
    /** A generous guess, since the reader's system chooses the typeface. */
    double width(String text) {
      return text.codePoints().mapToDouble(Font::ems).sum() * size * (bold ? 1.08 : 1);
    }

    private static double ems(int c) {
      if (c >= 0x1100 || "mwMW@%&".indexOf(c) >= 0) {
        return 1.05;
      }
      if (" iljtfrI.,:;'!|/()-".indexOf(c) >= 0) {
        return 0.36;
      }
      return Character.isUpperCase(c) || c > 0x7f ? 0.78 : 0.6;
    }
  }

  private static final int MAX_TOOLTIP_LENGTH = 300;

  private final Svg svg;

  Canvas(double width, double height, String title) {
    int wholeWidth = (int) Math.ceil(width);
    int wholeHeight = (int) Math.ceil(height);
    svg = Svg.ascii(wholeWidth, wholeHeight);
    svg.text("title", shorten(title, MAX_TOOLTIP_LENGTH));
    svg.add("rect", "width", wholeWidth, "height", wholeHeight, "fill", Palette.BACKGROUND);
  }

  /** The text cut to at most {@code maxLength} characters, the middle giving way to an ellipsis. */
  static String shorten(String text, int maxLength) {
    if (text.codePointCount(0, text.length()) <= maxLength) {
      return text;
    }
    int tail = maxLength / 3;
    return text.substring(0, text.offsetByCodePoints(0, maxLength - tail - 1))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), -tail));
  }

  /** Opens a group that shows a text under the pointer. */
  void open(String tooltip) {
    svg.openTitledGroup(shorten(tooltip, MAX_TOOLTIP_LENGTH));
  }

  /** Opens a group with its own origin. */
  void open(Point origin) {
    svg.openGroup("transform", "translate(" + pair(origin) + ")");
  }

  void close() {
    svg.closeGroup();
  }

  void box(Box box, double radius, String fill, String stroke, double strokeWidth) {
    svg.add(
        "rect",
        "x",
        box.left(),
        "y",
        box.top(),
        "width",
        box.width(),
        "height",
        box.height(),
        "rx",
        radius,
        "fill",
        fill,
        "stroke",
        stroke,
        "stroke-width",
        strokeWidth);
  }

  /** A line through the points, with its corners rounded off within {@code radius}. */
  void line(List<Point> points, double radius, String colour, double width, boolean dashed) {
    var path = new StringBuilder("M").append(pair(points.get(0)));
    for (int i = 1; i < points.size() - 1; i++) {
      Point corner = points.get(i);
      path.append('L').append(pair(towards(corner, points.get(i - 1), radius)));
      path.append('Q').append(pair(corner)).append(' ');
      path.append(pair(towards(corner, points.get(i + 1), radius)));
    }
    path.append('L').append(pair(points.get(points.size() - 1)));
    svg.add(
        "path",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        width,
        "stroke-dasharray",
        dashed ? "4 3" : "");
  }

  void polygon(List<Point> corners, String fill) {
    List<String> pairs = corners.stream().map(Canvas::pair).toList();
    svg.add("polygon", "points", String.join(" ", pairs), "fill", fill);
  }

  void centredText(Point middle, String text, Font font, String colour) {
    text(middle, "middle", text, font, colour);
  }

  void textFrom(Point left, String text, Font font, String colour) {
    text(left, "start", text, font, colour);
  }

  private void text(Point at, String anchor, String text, Font font, String colour) {
    svg.text(
        "text",
        text,
        "x",
        at.x(),
        "y",
        at.y() + 0.35 * font.size(),
        "text-anchor",
        anchor,
        "font-size",
        font.size(),
        "fill",
        colour,
        "font-weight",
        font.bold() ? "bold" : "");
  }

  String finish() {
    return svg.finish();
  }

  private static Point towards(Point from, Point to, double distance) {
    double right = to.x() - from.x();
    double down = to.y() - from.y();
    double share = Math.min(0.5, distance / Math.max(Math.hypot(right, down), 1e-9));
    return from.plus(right * share, down * share);
  }

  private static String pair(Point point) {
    return Svg.number(point.x()) + "," + Svg.number(point.y());
  }
}
