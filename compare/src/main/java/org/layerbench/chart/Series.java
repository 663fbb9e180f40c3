package org.layerbench.chart;

import java.util.List;

/** One named line or set of bars, in ascending order of x. */
public record Series(String name, SeriesStyle style, List<DataPoint> points) {
  /**
   * One value.
   *
   * @param low where its error bar begins; y for none
   * @param high where that ends
   * @param bandEnd where a shaded band that starts at y ends; y for none
   */
  public record DataPoint(double x, double y, double low, double high, double bandEnd) {
    public DataPoint(double x, double y) {
      this(x, y, y, y, y);
    }

    public boolean hasErrorBar() {
      return low < high;
    }
  }

  public Series {
    points = List.copyOf(points);
  }

  public boolean hasBand() {
    return points.stream().anyMatch(point -> point.bandEnd() != point.y());
  }
}
