package org.layerbench.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * One drawn line, which stands for some of the links between two nodes.
 *
 * @param maxLabel the highest label among them; 0 if they are unused
 * @param badge the text on the line; may be empty
 * @param full whether the line is marked as having no capacity to spare
 */
record LinkGroup(int maxLabel, long links, String badge, boolean full) {
  /** Up to this many links, or kinds of link, between two nodes get a line each. */
  private static final int MAX_LINES = 4;

  /** The lines for {@code capacity} links, of which the used ones have the given labels. */
  static List<LinkGroup> of(long capacity, List<Integer> labels) {
    List<LinkGroup> groups = new ArrayList<>();
    var counts = new TreeMap<Integer, Integer>();
    labels.forEach(layer -> counts.merge(layer, 1, Integer::sum));
    long unusedLinks = capacity - labels.size();
    if (capacity > 0 && capacity <= MAX_LINES) {
      labels.stream().sorted().forEach(layer -> groups.add(labelled(layer, layer, 1)));
      while (groups.size() < capacity) {
        groups.add(labelled(0, 0, 1));
      }
      return groups;
    }
    if (counts.size() <= MAX_LINES) {
      counts.forEach((layer, count) -> groups.add(labelled(layer, layer, count)));
    } else {
      groups.add(labelled(counts.firstKey(), counts.lastKey(), labels.size()));
    }
    if (unusedLinks > 0 || groups.isEmpty()) {
      groups.add(labelled(0, 0, unusedLinks));
    }
    return groups;
  }

  /** The same line with the cost of a link at the end of its badge, as in "3 ×12 @7". */
  LinkGroup withCost(String cost) {
    return new LinkGroup(maxLabel, links, (badge + " @" + cost).strip(), full);
  }

  boolean isUsed() {
    return maxLabel > 0;
  }

  /** A line with a badge such as "3", "3 ×12" or "1–9 ×20"; without one for one unused link. */
  static LinkGroup labelled(int minLabel, int maxLabel, long links) {
    String layers = minLabel == maxLabel ? String.valueOf(maxLabel) : minLabel + "–" + maxLabel;

    String badge = (maxLabel > 0 ? layers : "") + (links == 1 ? "" : " ×" + links);
    return new LinkGroup(maxLabel, links, badge.strip(), false);
  }
}
