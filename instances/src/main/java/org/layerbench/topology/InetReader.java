package org.layerbench.topology;

import java.util.List;
import java.util.Map;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.text.Spelling;

/**
 * Reads the output of the Inet generator: a line {@code n m}, then {@code id x y} for each node,
 * then {@code id id weight} for each link.
 */
final class InetReader {
  private InetReader() {}

  /** Whether the counts are followed by the nodes in order, and are not those of an edge list. */
  static boolean recognises(String text) {
    var lines = new Lines(text);
    List<String> counts = lines.advanceOverTitles(title -> {}) ? lines.words() : List.of();
    if (counts.size() != 2 || !Numerals.allWhole(counts)) {
      return false;
    }
    long nodes = Numerals.whole(counts.get(0));
    long firstId = 0;
    long rows = 0;
    boolean coordinates = false;
    for (; lines.advanceToData(); rows++) {
      if (rows < nodes) {
        List<String> words = lines.words();
        long id = words.size() == 3 ? Numerals.whole(words.get(0)) : -1;
        firstId = rows == 0 && id == 1 ? 1 : firstId;
        if (id != firstId + rows) {
          return false;
        }
        coordinates |= Numerals.whole(words.get(1)) > nodes;
      }
    }
    return nodes > 1
        && (coordinates ? rows > 1 : rows > nodes && rows != Numerals.whole(counts.get(1)));
  }

  static void read(String text, TopologyBuilder builder) {
    var lines = new Lines(text);
    boolean found = lines.advanceOverTitles(t -> builder.warnOfTitle(t.number(), t.line()));
    List<String> counts = found ? lines.words() : List.of();
    int header = Math.max(1, lines.number());
    if (counts.size() != 2 || !Numerals.allWhole(counts)) {
      throw builder.error(
          header, "an Inet header is expected: the nodes and links, as in \"5 7\".");
    }
    long nodes = Numerals.whole(counts.get(0));
    long links = Numerals.whole(counts.get(1));
    builder.requireSize(nodes, links, header);
    builder.direction = Direction.UNDIRECTED;
    for (long rows = 0; lines.advanceToData(); rows++) {
      List<String> words = lines.words();
      int line = lines.number();
      if (rows < nodes && words.size() == 3 && words.stream().allMatch(Numerals::isNumber)) {
        int node = builder.declare(words.get(0), line);
        builder.coordinates.put(node, "x", words.get(1));
        builder.coordinates.put(node, "y", words.get(2));
      } else if (rows >= nodes && isLink(words, builder)) {
        Map<String, String> values = words.size() > 2 ? Map.of("weight", words.get(2)) : Map.of();
        builder.link(words.get(0), words.get(1), line, Direction.UNSTATED, values);
      } else {
        throw builder.error(
            line,
            "in Inet's format this line must be %s, but it is %s."
                .formatted(
                    rows < nodes ? "a node's id, x and y" : "two listed nodes and a weight",
                    Spelling.quote(lines.line())));
      }
    }
    builder.compareCount(header, "nodes", nodes, builder.ids().size());
    builder.compareCount(header, "links", links, builder.links.size());
  }

  private static boolean isLink(List<String> words, TopologyBuilder builder) {
    return (words.size() == 2 || words.size() == 3)
        && builder.has(words.get(0))
        && builder.has(words.get(1));
  }
}
