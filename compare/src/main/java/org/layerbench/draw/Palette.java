package org.layerbench.draw;

import java.util.List;
import java.util.SortedSet;
import java.util.stream.IntStream;

/**
 * Colours for layers that colour-blind readers can tell apart: Okabe and Ito's for up to seven
 * layers, and beyond that the viridis scale without its palest end.
 */
final class Palette {
  static final String FOREGROUND = "#222222";
  static final String BACKGROUND = "#ffffff";
  static final String MUTED = "#666666";
  static final String FAINT = "#b8b8b8";
  static final String SHADE = "#dddddd";
  static final String LOAD = "#33587a";
  static final String FULL = "#d55e00";
  static final String DIFFERENCE = "#7b2d8e";

  /** From ColorBrewer's RdYlBu, pale enough for dark text. */
  private static final int[] RATE_SCALE = {0xfdae61, 0xfee090, 0xe0f3f8, 0x9ccbe6};

  private static final String NO_LAYER = "#f0604d";

  private static final List<String> DISTINCT =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#000000");
  private static final int[] SCALE = {0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xbddf26};
  private static final int MAX_IN_LEGEND = 16;

  private final List<Integer> layers;

  Palette(SortedSet<Integer> layers) {
    this.layers = List.copyOf(layers);
  }

  /** The colour of one of the layers. */
  String colour(int layer) {
    if (layers.get(layers.size() - 1) <= DISTINCT.size()) {
      return DISTINCT.get(layer - 1);
    }
    if (layers.size() <= DISTINCT.size()) {
      return DISTINCT.get(layers.indexOf(layer));
    }
    return blend(SCALE, layers.indexOf(layer) / (layers.size() - 1.0));
  }

  /** The fill of a receiver: red for no layer, then from orange to blue for the whole stream. */
  static String ofRate(int rate, int layerCount) {
    if (rate == 0) {
      return NO_LAYER;
    }
    return blend(RATE_SCALE, layerCount == 1 ? 1 : (rate - 1.0) / (layerCount - 1));
  }

  private static String blend(int[] scale, double share) {
    double place = (scale.length - 1) * share;
    int below = Math.min((int) place, scale.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (scale[below] >> shift) & 0xff;
      int to = (scale[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return "#%06x".formatted(rgb);
  }

  /** The layers for a legend: all, or evenly spaced ones from the first to the last. */
  List<Integer> samples() {
    if (layers.size() <= MAX_IN_LEGEND) {
      return layers;
    }
    return IntStream.range(0, MAX_IN_LEGEND)
        .mapToObj(i -> layers.get(i * (layers.size() - 1) / (MAX_IN_LEGEND - 1)))
        .toList();
  }
}
