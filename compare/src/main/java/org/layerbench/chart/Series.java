package org.layerbench.chart;

import java.util.List;

/** One named line or set of bars, in ascending order of x. */
public record Series(String name, SeriesStyle style, List<DataPoint> points) {
  /**
   * One value.
   *
   * @param margin half the length of its error bar; 0 for none
   * @param bandEnd where a shaded band that starts at y ends; y for none
   */
  public record DataPoint(double x, double y, double margin, double bandEnd) {
    public DataPoint(double x, double y) {
      this(x, y, 0, y);
    }
  }

  public Series {
    points = List.copyOf(points);
  }

  public boolean hasBand() {
    return points.stream().anyMatch(point -> point.bandEnd() != point.y());
  }
}
