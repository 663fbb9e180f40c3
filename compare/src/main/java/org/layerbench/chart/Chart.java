package org.layerbench.chart;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.layerbench.chart.Series.DataPoint;
import org.layerbench.svg.Svg;

/**
 * Series on two axes, as a self-contained SVG document. It uses neither AWT nor fonts, so it works
 * on any Java runtime.
 *
 * @param title for screen readers and tooltips; it is not drawn, since a figure has a caption
 */
public record Chart(String title, Axis xAxis, Axis yAxis, List<Series> series) {
  private static final int MAX_MARKERS = 24;
  private static final int MARKERS_ON_STEPS = 6;
  private static final double GROUP_WIDTH = 0.8;

  /** In pixels: between the error bars at one x, and the most that they may take together. */
  private static final double BAR_SPACING = 6;

  private static final double MAX_SPREAD = 36;

  /** The same between lone points, which have the whole axis. */
  private static final double LONE_SPACING = 36;

  private static final double MAX_LONE_SPREAD = 340;

  /** Lines with markers, error bars and bands. The bars at one x stand side by side. */
  public String lines() {
    var centred = new Frame(xAxis, yAxis);
    Svg svg = centred.open(title, series, false);
    double spacing = spacing(centred);
    IntFunction<Frame> frames = s -> centred.shifted((s - (series.size() - 1) / 2.0) * spacing);
    for (int s = 0; s < series.size(); s++) {
      if (series.get(s).hasBand()) {
        series.get(s).style().shade(svg, band(frames.apply(s), series.get(s)));
      }
    }
    for (int s = 0; s < series.size(); s++) {
      Series each = series.get(s);
      Frame frame = frames.apply(s);
      List<DataPoint> points = each.points();
      each.style().line(svg, outline(frame, points));
      int stride = 1 + points.size() / (MAX_MARKERS + 1);
      for (int i = 0; i < points.size(); i += stride) {
        DataPoint point = points.get(i);
        errorBar(svg, frame, each.style(), point);
        each.style().mark(svg, frame.x(point.x()), frame.y(point.y()));
      }
    }
    return svg.finish();
  }

  /** How far each series stands to the right of the one before it, in pixels. */
  private double spacing(Frame frame) {
    List<DataPoint> points = series.stream().flatMap(each -> each.points().stream()).toList();
    double[] xs =
        points.stream().mapToDouble(point -> frame.x(point.x())).distinct().sorted().toArray();
    int gaps = Math.max(1, series.size() - 1);
    if (xs.length == 1) {
      return Math.min(LONE_SPACING, MAX_LONE_SPREAD / gaps);
    }
    if (points.stream().noneMatch(DataPoint::hasErrorBar)) {
      return 0;
    }
    double nearest =
        IntStream.range(1, xs.length).mapToDouble(i -> xs[i] - xs[i - 1]).min().orElseThrow();
    return Math.min(BAR_SPACING, Math.min(MAX_SPREAD, GROUP_WIDTH * nearest) / gaps);
  }

  /** Step functions, each value holding until the next. */
  public String steps() {
    var frame = new Frame(xAxis, yAxis);
    Svg svg = frame.open(title, series, false);
    for (int s = 0; s < series.size(); s++) {
      SeriesStyle style = series.get(s).style();
      List<DataPoint> points = series.get(s).points();
      var path = new StringBuilder();
      for (DataPoint point : points) {
        path.append(
            path.isEmpty()
                ? "M" + frame.at(point.x(), point.y())
                : "H" + Svg.number(frame.x(point.x())) + "V" + Svg.number(frame.y(point.y())));
      }
      style.line(svg, path.toString());
      // Staggered, so that series which coincide all stay visible.
      int stride = Math.max(1, points.size() / MARKERS_ON_STEPS);
      for (int i = s * stride / series.size(); i < points.size(); i += stride) {
        style.mark(svg, frame.x(points.get(i).x()), frame.y(points.get(i).y()));
      }
    }
    return svg.finish();
  }

  /** A group of bars at each whole x. */
  public String bars() {
    var frame = new Frame(xAxis, yAxis);
    Svg svg = frame.open(title, series, true);
    double width = GROUP_WIDTH / series.size();
    for (int s = 0; s < series.size(); s++) {
      for (DataPoint point : series.get(s).points()) {
        double left = point.x() - GROUP_WIDTH / 2 + s * width;
        double top = frame.y(point.y());
        svg.add(
            "rect",
            "x",
            frame.x(left),
            "y",
            top,
            "width",
            0.9 * (frame.x(left + width) - frame.x(left)),
            "height",
            frame.y(yAxis.low()) - top,
            "fill",
            series.get(s).style().colour());
      }
    }
    return svg.finish();
  }

  private static String outline(Frame frame, List<DataPoint> points) {
    if (points.size() == 1) {
      return "M" + frame.at(points.get(0).x(), points.get(0).y()) + "m-14 0h28";
    }
    var path = new StringBuilder();
    points.forEach(p -> path.append(path.isEmpty() ? "M" : "L").append(frame.at(p.x(), p.y())));
    return path.toString();
  }

  private static String band(Frame frame, Series series) {
    List<DataPoint> points = series.points();
    var path = new StringBuilder(outline(frame, points));
    if (points.size() == 1) {
      return path + "V" + Svg.number(frame.y(points.get(0).bandEnd())) + "h-28";
    }
    for (int i = points.size() - 1; i >= 0; i--) {
      path.append('L').append(frame.at(points.get(i).x(), points.get(i).bandEnd()));
    }
    return path.toString();
  }

  private void errorBar(Svg svg, Frame frame, SeriesStyle style, DataPoint point) {
    if (point.hasErrorBar()) {
      double low = point.low();
      double high = point.high();
      var path =
          new StringBuilder("M" + frame.at(point.x(), low) + "L" + frame.at(point.x(), high));
      boolean endless = yAxis.logarithmic() && low <= 0;
      path.append('M')
          .append(frame.at(point.x(), low))
          .append(endless ? "m-3-5l3 5l3-5" : "m-2.5 0h5");
      path.append('M').append(frame.at(point.x(), high)).append("m-2.5 0h5");
      svg.add("path", "d", path, "fill", "none", "stroke", style.colour());
    }
  }
}
