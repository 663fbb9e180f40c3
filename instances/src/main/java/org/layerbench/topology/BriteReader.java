package org.layerbench.topology;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.text.Spelling;

/** Reads the output of the BRITE generator: a section of nodes, then one of edges. */
final class BriteReader {
  static final Pattern SECTION =
      Pattern.compile("(?im)^\\h*+(nodes|edges)\\h*+:\\h*+\\(\\h*+(\\d++)\\h*+\\)");

  private static final List<String> VALUES = List.of("length", "delay", "bandwidth");
  private static final int FIRST_VALUE = 3;
  private static final int DIRECTION_COLUMN = 9;

  private BriteReader() {}

  static void read(String text, TopologyBuilder builder) {
    long nodes = -1;
    long edges = -1;
    int nodesLine = 1;
    int edgesLine = 1;
    for (var lines = new Lines(text); lines.advanceToData(); ) {
      Matcher section = SECTION.matcher(lines.line());
      if (section.lookingAt()) {
        if (section.group(1).equalsIgnoreCase("nodes")) {
          nodes = Numerals.whole(section.group(2));
          nodesLine = lines.number();
        } else {
          edges = Numerals.whole(section.group(2));
          edgesLine = lines.number();
          builder.compareCount(nodesLine, "nodes", Math.max(0, nodes), builder.ids().size());
        }
        builder.requireSize(nodes, edges, lines.number());
      } else if (edges >= 0) {
        edge(lines, builder);
      } else if (nodes >= 0) {
        List<String> words = words(lines, 1, "a node", builder);
        int node = builder.declare(words.get(0), lines.number());
        if (words.size() > 2) {
          builder.coordinates.put(node, "x", words.get(1));
          builder.coordinates.put(node, "y", words.get(2));
        }
      }
    }
    if (edges < 0) {
      throw builder.error(nodesLine, "the BRITE file has no section \"Edges: ( M )\".");
    }
    builder.compareCount(edgesLine, "edges", edges, builder.links.size());
  }

  private static void edge(Lines lines, TopologyBuilder builder) {
    List<String> words = words(lines, FIRST_VALUE, "an edge's id and its two nodes", builder);
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < VALUES.size() && FIRST_VALUE + i < words.size(); i++) {
      values.put(VALUES.get(i), words.get(FIRST_VALUE + i));
    }
    boolean directed =
        words.size() > DIRECTION_COLUMN && words.get(DIRECTION_COLUMN).equalsIgnoreCase("D");
    Direction direction = directed ? Direction.DIRECTED : Direction.UNDIRECTED;
    builder.link(words.get(1), words.get(2), lines.number(), direction, values);
  }

  private static List<String> words(
      Lines lines, int numbers, String what, TopologyBuilder builder) {
    List<String> words = lines.words();
    if (words.size() < numbers || !Numerals.allWhole(words.subList(0, numbers))) {
      throw builder.error(
          lines.number(),
          "the line must begin with %s, but is %s.".formatted(what, Spelling.quote(lines.line())));
    }
    return words;
  }
}
