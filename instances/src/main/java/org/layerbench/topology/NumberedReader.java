package org.layerbench.topology;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.layerbench.text.Spelling;

/** Reads the formats that list pairs of the vertices 1 to n: DIMACS, PACE and Matrix Market. */
final class NumberedReader {
  private final Lines lines;
  private final TopologyBuilder builder;
  private long vertices = -1;
  private long statedEdges;
  private int headerLine;

  private NumberedReader(String text, TopologyBuilder builder) {
    this.lines = new Lines(text);
    this.builder = builder;
  }

  static void readDimacs(String text, TopologyBuilder builder) {
    new NumberedReader(text, builder).dimacs();
  }

  static void readMatrixMarket(String text, TopologyBuilder builder) {
    new NumberedReader(text, builder).matrixMarket();
  }

  /** Whether the text is a square matrix's size and its entries, with the banner missing. */
  static boolean isBareMatrix(String text) {
    var lines = new Lines(text);
    List<String> size = lines.advanceOverTitles(title -> {}) ? lines.words() : List.of();
    if (size.size() != 3 || !Lines.allWhole(size) || !size.get(0).equals(size.get(1))) {
      return false;
    }
    long entries = 0;
    boolean pairs = true;
    boolean inRange = true;
    while (lines.advanceToData()) {
      List<String> words = lines.words();
      if (words.size() < 2 || !Lines.allWhole(words.subList(0, 2))) {
        return false;
      }
      pairs &= words.size() == 2;
      for (String word : words.subList(0, 2)) {
        inRange &= Lines.whole(word) >= 1 && Lines.whole(word) <= Lines.whole(size.get(0));
      }
      entries++;
    }
    boolean counted = entries == Lines.whole(size.get(2));
    return (pairs && inRange) || (counted && (pairs || inRange));
  }

  private void dimacs() {
    String value = "weight";
    while (lines.advanceToData()) {
      List<String> words = lines.words();
      String kind = words.isEmpty() ? "c" : words.get(0).toLowerCase(Locale.ROOT);
      if (kind.startsWith("c")) {
        continue;
      }
      if (kind.equals("p")) {
        if (words.size() < 4 || vertices >= 0) {
          throw builder.error(lines.number(), "one header is expected, as in \"p edge 5 7\".");
        }
        header(words.get(2), words.get(3));
        value = words.get(1).equalsIgnoreCase("max") ? "capacity" : value;
      } else if (vertices < 0) {
        if (kind.equals("e") || (words.size() == 2 && Lines.allWhole(words))) {
          throw builder.error(lines.number(), "an edge comes before the header, \"p edge N M\".");
        }
        builder.warnOfTitle(lines.number(), lines.line());
      } else if (kind.equals("n") || kind.equals("v")) {
        builder.warn(lines.number(), "what this line says of a vertex is not used.");
      } else {
        Direction direction = kind.equals("a") ? Direction.DIRECTED : Direction.UNSTATED;
        int skipped = kind.equals("a") || kind.equals("e") ? 1 : 0;
        pair(words.subList(skipped, words.size()), direction, value);
      }
    }
    requireHeader("\"p edge N M\"");
    builder.compareCount(headerLine, "edges", statedEdges, builder.links.size());
  }

  private void matrixMarket() {
    long entries = 0;
    while (lines.advance()) {
      List<String> words = lines.words();
      if (words.isEmpty() || Lines.isComment(lines.line())) {
        banner(lines.line().toLowerCase(Locale.ROOT));
      } else if (vertices < 0) {
        size(words);
      } else {
        entries++;
        if (words.size() >= 2 && vertex(words.get(0)) == vertex(words.get(1))) {
          builder.warn(lines.number(), "an entry on the diagonal is no edge; it is left out.");
        } else {
          pair(words, Direction.UNSTATED, "value");
        }
      }
    }
    requireHeader("with the rows, columns and entries");
    builder.compareCount(headerLine, "entries", statedEdges, entries);
  }

  private void banner(String line) {
    if (vertices < 0 && line.contains("%matrixmarket") && line.contains("array")) {
      throw builder.error(lines.number(), "this is a dense matrix. Save it in coordinate form.");
    }
  }

  private void size(List<String> words) {
    if (!words.get(0).matches("[-+\\d].*")) {
      builder.warnOfTitle(lines.number(), lines.line());
      return;
    }
    if (words.size() != 3) {
      throw builder.error(lines.number(), "the rows, columns and entries are expected: \"5 5 7\".");
    }
    header(words.get(0), words.get(2));
    if (count(words.get(1)) != vertices) {
      throw builder.error(lines.number(), "the matrix is not square, so it is not a graph.");
    }
  }

  private void header(String vertexCount, String edgeCount) {
    headerLine = lines.number();
    vertices = count(vertexCount);
    statedEdges = count(edgeCount);
    builder.requireSize(vertices, statedEdges, headerLine);
    builder.numberNodes(vertices, headerLine);
  }

  private void requireHeader(String form) {
    if (vertices < 0) {
      throw builder.error(Math.max(1, lines.number()), "the file has no header " + form + ".");
    }
  }

  private void pair(List<String> words, Direction direction, String value) {
    if (words.size() < 2 || words.size() > 4) {
      throw builder.error(
          lines.number(),
          "an edge is two vertices, but this is " + Spelling.quote(lines.line()) + ".");
    }
    Map<String, String> values = words.size() > 2 ? Map.of(value, words.get(2)) : Map.of();
    builder.link(vertex(words.get(0)), vertex(words.get(1)), lines.number(), direction, values);
  }

  private long count(String word) {
    long count = Lines.whole(word);
    if (count < 0) {
      throw builder.error(lines.number(), Spelling.quote(word) + " in the header is not a count.");
    }
    return count;
  }

  private int vertex(String word) {
    return builder.numberedNode(word, vertices, lines.number(), "the header");
  }
}
