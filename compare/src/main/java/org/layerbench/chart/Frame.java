package org.layerbench.chart;

import java.util.List;
import org.layerbench.svg.Svg;

/** The part that all charts share: the document, the axes, and the legend below them. */
final class Frame {
  private static final int WIDTH = 480;
  private static final double LEFT = 58;
  private static final double RIGHT = WIDTH - 16;
  private static final double TOP = 12;
  private static final double BOTTOM = 262;
  private static final double LEGEND_TOP = BOTTOM + 60;
  private static final double LEGEND_LINE = 18;
  private static final double KEY = 24;
  private static final int MAX_NAME_LENGTH = 56;

  /** Text is never measured, so that no font need be installed: this is a generous mean. */
  private static final double CHARACTER_WIDTH = 6.4;

  private final Axis xAxis;
  private final Axis yAxis;
  private final double shift;

  private record KeyPosition(double x, double y) {}

  Frame(Axis xAxis, Axis yAxis) {
    this(xAxis, yAxis, 0);
  }

  private Frame(Axis xAxis, Axis yAxis, double shift) {
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    this.shift = shift;
  }

  /** A frame that places everything this many pixels further right. */
  Frame shifted(double pixels) {
    return new Frame(xAxis, yAxis, shift + pixels);
  }

  double x(double value) {
    return shift + LEFT + (RIGHT - LEFT) * xAxis.share(value);
  }

  double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * yAxis.share(value);
  }

  /** A path's coordinates for a value. */
  String at(double x, double y) {
    return pair(x(x), y(y));
  }

  static String pair(double x, double y) {
    return Svg.number(x) + " " + Svg.number(y);
  }

  /** Opens a document with its axes and legend drawn; the caller finishes it. */
  Svg open(String title, List<Series> series, boolean bars) {
    KeyPosition[] keys = legendPlaces(series);
    int height = (int) (keys.length == 0 ? LEGEND_TOP : keys[keys.length - 1].y + 14);
    Svg svg = Svg.unicode(WIDTH, height, "font-size", 12);
    svg.text("title", title);
    svg.add("rect", "width", WIDTH, "height", height, "fill", "#ffffff");
    axes(svg);
    for (int i = 0; i < keys.length; i++) {
      key(svg, series.get(i), keys[i], bars);
    }
    return svg;
  }

  private void axes(Svg svg) {
    for (Axis.Tick tick : yAxis.ticks()) {
      double y = y(tick.value());
      svg.add("path", "d", "M" + pair(LEFT, y) + "H" + Svg.number(RIGHT), "stroke", "#e4e4e4");
      svg.text("text", tick.label(), "x", LEFT - 7, "y", y + 4, "text-anchor", "end");
    }
    var lines = new StringBuilder("M" + pair(LEFT, TOP));
    lines.append("L" + pair(LEFT, BOTTOM) + "L" + pair(RIGHT, BOTTOM));
    for (Axis.Tick tick : xAxis.ticks()) {
      double x = x(tick.value());
      lines.append("M" + pair(x, BOTTOM) + "v4");
      svg.text("text", tick.label(), "x", x, "y", BOTTOM + 18, "text-anchor", "middle");
    }
    svg.add("path", "d", lines, "fill", "none", "stroke", "#333333");
    svg.openGroup("text-anchor", "middle", "font-size", 13);
    svg.text("text", xAxis.title(), "x", (LEFT + RIGHT) / 2, "y", BOTTOM + 38);
    svg.text("text", yAxis.title(), "transform", "rotate(-90)", "x", -(TOP + BOTTOM) / 2, "y", 16);
    svg.closeGroup();
  }

  /** Columns as wide as the longest name. */
  private static KeyPosition[] legendPlaces(List<Series> series) {
    int longest = series.stream().mapToInt(each -> shown(each.name()).length()).max().orElse(0);
    double availableWidth = WIDTH - LEFT;
    int columns = Math.max(1, (int) (availableWidth / (KEY + 14 + CHARACTER_WIDTH * longest)));
    KeyPosition[] places = new KeyPosition[series.size()];
    for (int i = 0; i < places.length; i++) {
      int row = i / columns;
      places[i] =
          new KeyPosition(
              LEFT + i % columns * availableWidth / columns, LEGEND_TOP + row * LEGEND_LINE);
    }
    return places;
  }

  private static void key(Svg svg, Series series, KeyPosition place, boolean bars) {
    SeriesStyle style = series.style();
    String box = "M" + pair(place.x, place.y - 5) + "h" + KEY + "v10h-" + KEY;
    if (bars) {
      svg.add("path", "d", box + "z", "fill", style.colour());
    } else {
      if (series.hasBand()) {
        style.shade(svg, box);
      }
      style.line(svg, "M" + pair(place.x, place.y) + "h" + KEY);
      style.mark(svg, place.x + KEY / 2, place.y);
    }
    svg.text("text", shown(series.name()), "x", place.x + KEY + 6, "y", place.y + 4);
  }

  private static String shown(String name) {
    return name.length() <= MAX_NAME_LENGTH ? name : name.substring(0, MAX_NAME_LENGTH - 1) + "…";
  }
}
