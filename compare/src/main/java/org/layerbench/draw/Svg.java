package org.layerbench.draw;

import java.math.BigDecimal;
import java.util.List;

/** Writes SVG elements. All text is escaped here, and numbers do not depend on the locale. */
final class Svg {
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

  private final StringBuilder out = new StringBuilder();

  Svg(double width, double height, String title) {
    String w = number(Math.ceil(width));
    String h = number(Math.ceil(height));
    out.append(
        ("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\""
                + " role=\"img\" font-family=\"Helvetica, Arial, sans-serif\">\n")
            .formatted(w, h, w, h));
    title(title);
    empty("rect", "width", w, "height", h, "fill", Palette.PAPER);
  }

  /** The text cut to at most {@code most} characters, the middle giving way to an ellipsis. */
  static String shorten(String text, int most) {
    if (text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    int tail = most / 3;
    return text.substring(0, text.offsetByCodePoints(0, most - tail - 1))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), -tail));
  }

  /** Opens a group that shows a text under the pointer. */
  void open(String tooltip) {
    out.append("<g>");
    title(tooltip);
  }

  /** Opens a group with its own origin. */
  void open(Point origin) {
    out.append("<g transform=\"translate(").append(pair(origin)).append(")\">\n");
  }

  void close() {
    out.append("</g>\n");
  }

  void box(Box box, double radius, String fill, String stroke, double strokeWidth) {
    start("rect", "x", number(box.left()), "y", number(box.top()));
    attributes("width", number(box.width()), "height", number(box.height()), "rx", number(radius));
    attributes("fill", fill, "stroke", stroke, "stroke-width", number(strokeWidth));
    out.append("/>\n");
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
    start("path", "d", path.toString(), "fill", "none", "stroke", colour);
    attributes("stroke-width", number(width));
    out.append(dashed ? " stroke-dasharray=\"4 3\"/>\n" : "/>\n");
  }

  void polygon(List<Point> corners, String fill) {
    List<String> pairs = corners.stream().map(Svg::pair).toList();
    empty("polygon", "points", String.join(" ", pairs), "fill", fill);
  }

  void centredText(Point middle, String text, Font font, String colour) {
    text(middle, "middle", text, font, colour);
  }

  void textFrom(Point left, String text, Font font, String colour) {
    text(left, "start", text, font, colour);
  }

  private void text(Point at, String anchor, String text, Font font, String colour) {
    start("text", "x", number(at.x()), "y", number(at.y() + 0.35 * font.size()));
    attributes("text-anchor", anchor, "font-size", number(font.size()), "fill", colour);
    out.append(font.bold() ? " font-weight=\"bold\">" : ">");
    escape(text);
    out.append("</text>\n");
  }

  String finish() {
    return out + "</svg>\n";
  }

  private static Point towards(Point from, Point to, double distance) {
    double right = to.x() - from.x();
    double down = to.y() - from.y();
    double share = Math.min(0.5, distance / Math.max(Math.hypot(right, down), 1e-9));
    return from.plus(right * share, down * share);
  }

  private void title(String text) {
    out.append("<title>");
    escape(shorten(text, 300));
    out.append("</title>\n");
  }

  private void empty(String element, String... namesAndValues) {
    start(element, namesAndValues);
    out.append("/>\n");
  }

  private void start(String element, String... namesAndValues) {
    out.append('<').append(element);
    attributes(namesAndValues);
  }

  private void attributes(String... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      out.append(' ').append(namesAndValues[i]).append("=\"");
      out.append(namesAndValues[i + 1]).append('"');
    }
  }

  /** The result is ASCII, so it reads the same in a page of any encoding. */
  private void escape(String text) {
    for (int c : text.codePoints().toArray()) {
      if (c >= ' ' && c <= '~' && "<>&\"'".indexOf(c) < 0) {
        out.append((char) c);
      } else {
        out.append("&#").append(isPrintable(c) ? c : 0xfffd).append(';');
      }
    }
  }

  /** False for what XML forbids, and for controls that would reorder the text around them. */
  private static boolean isPrintable(int c) {
    boolean reorders = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    boolean forbidden = Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
    return !Character.isISOControl(c) && !reorders && !forbidden;
  }

  private static String pair(Point point) {
    return number(point.x()) + "," + number(point.y());
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }
}
