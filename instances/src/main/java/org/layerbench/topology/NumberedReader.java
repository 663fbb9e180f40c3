package org.layerbench.topology;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.text.Spelling;

/** Reads the formats that list pairs of the vertices 1 to n: DIMACS, PACE and Matrix Market. */
final class NumberedReader {
  private final Lines lines;
  private final TopologyBuilder builder;
  private long vertices = -1;
  private long statedEdges;
  private int headerLine;

  /** Matrix Market's first line, in lower case; empty if it is missing. */
  private String banner = "";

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
    if (size.size() != 3 || !Numerals.allWhole(size) || !size.get(0).equals(size.get(1))) {
      return false;
    }
    long entries = 0;
    boolean pairs = true;
    boolean inRange = true;
    while (lines.advanceToData()) {
      List<String> words = lines.words();
      if (words.size() < 2 || !Numerals.allWhole(words.subList(0, 2))) {
        return false;
      }
      pairs &= words.size() == 2;
      for (String word : words.subList(0, 2)) {
        inRange &= Numerals.whole(word) >= 1 && Numerals.whole(word) <= Numerals.whole(size.get(0));
      }
      entries++;
    }
    boolean counted = entries == Numerals.whole(size.get(2));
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
        if (kind.equals("e") || (words.size() == 2 && Numerals.allWhole(words))) {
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
    while (vertices < 0 && lines.advance()) {
      String line = lines.line().toLowerCase(Locale.ROOT);
      if (line.matches("%++\\h*+matrixmarket.*")) {
        banner = line;
      } else if (!Lines.isComment(line) && !lines.words().isEmpty()) {
        size(lines.words());
      }
    }
    requireHeader("with the rows, columns and entries");
    if (banner.contains("array")) {
      array();
      return;
    }
    Direction direction = banner.contains("general") ? Direction.DIRECTED : Direction.UNSTATED;
    long entries = 0;
    for (; lines.advanceToData(); entries++) {
      List<String> words = lines.words();
      if (words.size() >= 2 && vertex(words.get(0)) == vertex(words.get(1))) {
        builder.warn(lines.number(), "an entry on the diagonal is no edge; it is left out.");
      } else if (words.size() > 2 && words.stream().skip(2).allMatch(Numerals::isZero)) {
        builder.warn(lines.number(), "an entry of 0 is no edge; it is left out.");
      } else {
        pair(words, direction, "value");
      }
    }
    builder.compareCount(headerLine, "entries", statedEdges, entries);
  }

  /** One entry a line, column by column. A symmetric matrix has only its lower triangle. */
  private void array() {
    boolean symmetric = banner.contains(" symmetric");
    if (banner.contains("complex") || (!symmetric && !banner.contains("general"))) {
      throw builder.error(headerLine, "a dense matrix must be real, and general or symmetric.");
    }
    var entries = new MatrixEntries(builder, "value");
    for (int column = 0; column < vertices; column++) {
      for (int row = symmetric ? column : 0; row < vertices; row++) {
        if (!lines.advanceToData()) {
          throw builder.error(lines.number(), "the file ends before the matrix does.");
        }
        entries.add(row, column, lines.line(), lines.number());
        if (symmetric && row != column) {
          entries.add(column, row, lines.line(), lines.number());
        }
      }
    }
    if (lines.advanceToData()) {
      throw builder.error(lines.number(), "the matrix has more entries than its size allows.");
    }
    entries.finish();
  }

  private void size(List<String> words) {
    if (!words.get(0).matches("[-+\\d].*")) {
      builder.warnOfTitle(lines.number(), lines.line());
      return;
    }
    boolean dense = banner.contains("array");
    if (words.size() != (dense ? 2 : 3)) {
      throw builder.error(
          lines.number(),
          dense
              ? "the rows and columns are expected: \"5 5\"."
              : "the rows, columns and entries are expected: \"5 5 7\".");
    }
    header(words.get(0), dense ? "0" : words.get(2));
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
    long count = Numerals.whole(word);
    if (count < 0) {
      throw builder.error(lines.number(), Spelling.quote(word) + " in the header is not a count.");
    }
    return count;
  }

  private int vertex(String word) {
    return builder.numberedNode(word, vertices, lines.number(), "the header");
  }
}
