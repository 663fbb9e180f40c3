package org.layerbench.chart;

import java.util.List;
import org.layerbench.svg.Svg;

/**
 * How a series is drawn. Colours are Okabe and Ito's, which colour-blind readers can tell apart,
 * and each comes with its own marker for print in grey. Markers are hollow, so that equal values
 * all show.
 *
 * @param dashes an SVG dash array
 * @param marker an SVG path around the origin; empty for none
 */
public record SeriesStyle(String colour, String dashes, String marker) {
  /** For an upper bound that holds for every algorithm. */
  public static final SeriesStyle UPPER_BOUND = new SeriesStyle("#000000", "6 4", "");

  /** For the optimum. */
  public static final SeriesStyle OPTIMUM = new SeriesStyle("#555555", "none", "");

  private static final List<String> COLOURS =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");
  private static final List<String> MARKERS =
      List.of(
          "M-3.8 0a3.8 3.8 0 1 0 7.6 0a3.8 3.8 0 1 0-7.6 0z",
          "M-3.6-3.6h7.2v7.2h-7.2z",
          "M0-5L4.5 3H-4.5z",
          "M0-5L4.6 0L0 5L-4.6 0z",
          "M0 5L4.5-3H-4.5z",
          "M-4-4l8 8m0-8l-8 8");

  /** The style of the {@code index}-th series; the first 42 all differ. */
  public static SeriesStyle of(int index) {
    return new SeriesStyle(
        COLOURS.get(index % COLOURS.size()), "none", MARKERS.get(index % MARKERS.size()));
  }

  /** The same colour, for an upper bound that belongs to this series. */
  public SeriesStyle dashed() {
    return new SeriesStyle(colour, UPPER_BOUND.dashes, "");
  }

  void line(Svg svg, String path) {
    svg.add(
        "path",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        1.6,
        "stroke-dasharray",
        dashes,
        "stroke-linejoin",
        "round");
  }

  void mark(Svg svg, double x, double y) {
    if (!marker.isEmpty()) {
      String place = "translate(" + Frame.pair(x, y) + ")";
      svg.add(
          "path",
          "d",
          marker,
          "transform",
          place,
          "fill",
          "none",
          "stroke",
          colour,
          "stroke-width",
          1.4);
    }
  }

  void shade(Svg svg, String path) {
    svg.add("path", "d", path + "z", "fill", colour, "fill-opacity", "0.15");
  }
}
