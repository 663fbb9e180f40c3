package org.layerbench.topology;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.text.Spelling;

/** Reads the output of the BRITE generator: a section of nodes, then one of edges. */
final class BriteReader {
  static final Pattern SECTION =
      Pattern.compile("(?im)^\\h*+(nodes|edges)\\h*+:\\h*+\\(\\h*+(\\d++)\\h*+\\)");

  private static final List<String> VALUES = List.of("length", "delay", "bandwidth");
  private static final int FIRST_VALUE = 3;
  private static final int DIRECTION_COLUMN = 9;

  private BriteReader() {}

  static void read(String text, Draft draft) {
    long nodes = -1;
    long edges = -1;
    int nodesLine = 1;
    int edgesLine = 1;
    for (var lines = new Lines(text); lines.advanceToData(); ) {
      Matcher section = SECTION.matcher(lines.line());
      if (section.lookingAt()) {
        if (section.group(1).equalsIgnoreCase("nodes")) {
          nodes = Lines.whole(section.group(2));
          nodesLine = lines.number();
        } else {
          edges = Lines.whole(section.group(2));
          edgesLine = lines.number();
          draft.compareCount(nodesLine, "nodes", Math.max(0, nodes), draft.ids().size());
        }
        draft.requireSize(nodes, edges, lines.number());
      } else if (edges >= 0) {
        edge(lines, draft);
      } else if (nodes >= 0) {
        draft.declare(words(lines, 1, "a node", draft).get(0), lines.number());
      }
    }
    if (edges < 0) {
      throw draft.error(nodesLine, "the BRITE file has no section \"Edges: ( M )\".");
    }
    draft.compareCount(edgesLine, "edges", edges, draft.links.size());
  }

  private static void edge(Lines lines, Draft draft) {
    List<String> words = words(lines, FIRST_VALUE, "an edge's id and its two nodes", draft);
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < VALUES.size() && FIRST_VALUE + i < words.size(); i++) {
      values.put(VALUES.get(i), words.get(FIRST_VALUE + i));
    }
    boolean directed =
        words.size() > DIRECTION_COLUMN && words.get(DIRECTION_COLUMN).equalsIgnoreCase("D");
    Direction way = directed ? Direction.DIRECTED : Direction.UNDIRECTED;
    draft.link(words.get(1), words.get(2), lines.number(), way, values);
  }

  private static List<String> words(Lines lines, int numbers, String what, Draft draft) {
    List<String> words = lines.words();
    if (words.size() < numbers || !Lines.allWhole(words.subList(0, numbers))) {
      throw draft.error(
          lines.number(),
          "the line must begin with %s, but is %s.".formatted(what, Spelling.quote(lines.line())));
    }
    return words;
  }
}
