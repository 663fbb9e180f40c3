package org.layerbench.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.layerbench.network.Limits;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.text.BadInputException;

/**
 * Reads METIS: a header {@code n m [fmt [ncon]]}, then each vertex's neighbours on a line. An empty
 * line is a vertex without neighbours, unless the lists agree with each other only without it.
 */
final class MetisReader {
  private final Lines lines;
  private final TopologyBuilder builder;
  private final boolean emptyLinesCount;
  private long vertices;
  private long statedEdges;
  private long leadingWords;
  private int stride = 1;

  private MetisReader(String text, TopologyBuilder builder, boolean emptyLinesCount) {
    this.lines = new Lines(text);
    this.builder = builder;
    this.emptyLinesCount = emptyLinesCount;
  }

  /**
   * @param guessing whether the format was told from the content, so that an error may have another
   *     format as its cause
   */
  static void read(String text, TopologyBuilder builder, boolean guessing) {
    try {
      new MetisReader(text, builder, fits(text, true) || !fits(text, false)).read();
    } catch (BadInputException e) {
      if (!guessing || e.getMessage().contains("past the limit")) {
        throw e;
      }
      throw new BadInputException(
          e.getMessage() + " If it is not METIS, add --input-format adjacency-list or edge-list.");
    }
  }

  /** Whether the text is METIS without a fault. */
  private static boolean isSound(String text) {
    return fits(text, true) || fits(text, false);
  }

  /** Whether the text is METIS, sound or faulty, and not a list of pairs. */
  static boolean recognises(String text) {
    var lines = new Lines(text);
    List<String> titles = new ArrayList<>();
    List<String> header =
        lines.advanceOverTitles(title -> titles.add(title.line())) ? lines.words() : List.of();
    if (!isHeader(header)) {
      return false;
    }
    long rows = 0;
    int narrowest = Integer.MAX_VALUE;
    int widest = 0;
    while (lines.advanceToData()) {
      List<String> words = lines.words();
      if (!Numerals.allWhole(words)) {
        return false;
      }
      rows++;
      narrowest = Math.min(narrowest, words.size());
      widest = Math.max(widest, words.size());
    }
    long vertices = Numerals.whole(header.get(0));
    if (vertices > Limits.NODES && header.size() > 2 && (rows == 0 || narrowest < header.size())) {
      // Not a weighted link, so a header, which reading will refuse.
      return true;
    }
    if (rows == 0 || rows > vertices + 1) {
      return false;
    }
    // Under a header such as "source target capacity", rows of two and of three numbers are links.
    boolean ragged =
        narrowest < widest
            && ((rows == vertices && titles.isEmpty()) || narrowest == 1 || widest > 3);
    return ragged || widest == 1 || isSound(text);
  }

  private static boolean isHeader(List<String> words) {
    return words.size() >= 2
        && words.size() <= 4
        && Numerals.allWhole(words)
        && (words.size() == 2 || words.get(2).matches("[01]{1,3}"));
  }

  private static boolean fits(String text, boolean emptyLinesCount) {
    try {
      new MetisReader(text, new TopologyBuilder(""), emptyLinesCount).read();
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private void read() {
    header();
    int headerLine = lines.number();
    LongStream.Builder upward = LongStream.builder();
    LongStream.Builder downward = LongStream.builder();
    int vertex = 0;
    int loops = 0;
    while (lines.advance()) {
      List<String> words = lines.words();
      if (Lines.isComment(lines.line())
          || (words.isEmpty() && (!emptyLinesCount || vertex == vertices))) {
        continue;
      }
      requireShape(words, vertex);
      for (int i = (int) leadingWords; i < words.size(); i += stride) {
        int other = neighbour(words.get(i));
        if (other >= vertex) {
          Map<String, String> weight = stride == 1 ? Map.of() : Map.of("weight", words.get(i + 1));
          builder.link(vertex, other, lines.number(), Direction.UNDIRECTED, weight);
        }
        if (other == vertex) {
          loops++;
        } else {
          (other > vertex ? upward : downward).add(pair(vertex, other));
        }
      }
      vertex++;
    }
    requireMutual(upward, downward, headerLine);
    if (vertex < vertices && (statedEdges != builder.links.size() || loops == statedEdges)) {
      throw builder.error(
          headerLine,
          "the METIS header counts %s vertices, but %s lines follow.".formatted(vertices, vertex));
    }
    builder.compareCount(headerLine, "edges", statedEdges, builder.links.size());
  }

  private void header() {
    boolean found =
        lines.advanceOverTitles(title -> builder.warnOfTitle(title.number(), title.line()));
    List<String> words = found ? lines.words() : List.of();
    int line = Math.max(1, lines.number());
    if (!isHeader(words)) {
      throw builder.error(
          line, "a METIS header is expected: the vertices and edges, as in \"5 7\".");
    }
    vertices = Numerals.whole(words.get(0));
    statedEdges = Numerals.whole(words.get(1));
    builder.requireSize(vertices, statedEdges, line);
    builder.numberNodes(vertices, line);
    long flags = words.size() > 2 ? Numerals.whole(words.get(2)) : 0;
    long weights = words.size() > 3 ? Math.min(Numerals.whole(words.get(3)), Limits.NODES) : 1;
    // METIS reads a count of 0 weights as 1.
    leadingWords = flags / 100 + flags / 10 % 10 * Math.max(1, weights);
    stride += (int) (flags % 10);
    if (leadingWords > 0) {
      builder.warn(line, "the weights of the vertices are not used.");
    }
  }

  private void requireShape(List<String> words, int vertex) {
    if (vertex == vertices) {
      throw builder.error(
          lines.number(), "the METIS header counts " + vertices + " vertices, but more follow.");
    }
    if (words.size() < leadingWords || (words.size() - leadingWords) % stride != 0) {
      throw builder.error(lines.number(), "a weight that the METIS header announces is missing.");
    }
  }

  private int neighbour(String word) {
    return builder.numberedNode(word, vertices, lines.number(), "the METIS header");
  }

  private static long pair(int one, int other) {
    return (long) Math.min(one, other) * Limits.NODES + Math.max(one, other);
  }

  private void requireMutual(LongStream.Builder upward, LongStream.Builder downward, int line) {
    long[] first = upward.build().sorted().toArray();
    long[] second = downward.build().sorted().toArray();
    for (long[][] sides : new long[][][] {{first, second}, {second, first}}) {
      for (long pair : sides[0]) {
        if (Arrays.binarySearch(sides[1], pair) < 0) {
          throw builder.error(
              line,
              "this looks like METIS, but only one of the vertices %s and %s lists the other."
                  .formatted(pair / Limits.NODES + 1, pair % Limits.NODES + 1));
        }
      }
    }
  }
}
