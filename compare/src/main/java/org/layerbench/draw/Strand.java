package org.layerbench.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * One drawn line, which stands for some of the links between two nodes.
 *
 * @param lowest the lowest top layer among them; 0 if they are unused
 * @param highest the highest top layer among them; 0 if they are unused
 */
record Strand(int lowest, int highest, long links) {
  /** Up to this many links, or kinds of link, between two nodes get a line each. */
  private static final int MOST = 4;

  /** The lines for {@code capacity} links, of which the used ones have the given top layers. */
  static List<Strand> of(long capacity, List<Integer> topLayers) {
    List<Strand> strands = new ArrayList<>();
    var counts = new TreeMap<Integer, Integer>();
    topLayers.forEach(layer -> counts.merge(layer, 1, Integer::sum));
    long spare = capacity - topLayers.size();
    if (capacity > 0 && capacity <= MOST) {
      topLayers.stream().sorted().forEach(layer -> strands.add(new Strand(layer, layer, 1)));
      while (strands.size() < capacity) {
        strands.add(new Strand(0, 0, 1));
      }
      return strands;
    }
    if (counts.size() <= MOST) {
      counts.forEach((layer, count) -> strands.add(new Strand(layer, layer, count)));
    } else {
      strands.add(new Strand(counts.firstKey(), counts.lastKey(), topLayers.size()));
    }
    if (spare > 0 || strands.isEmpty()) {
      strands.add(new Strand(0, 0, spare));
    }
    return strands;
  }

  boolean isUsed() {
    return highest > 0;
  }

  /** Such as "3", "3 ×12" or "1–9 ×20"; empty for one unused link. */
  String label() {
    String layers = lowest == highest ? String.valueOf(highest) : lowest + "–" + highest;
    return ((isUsed() ? layers : "") + (links == 1 ? "" : " ×" + links)).strip();
  }
}
