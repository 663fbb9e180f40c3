package org.layerbench.topology;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.PythonText;
import org.layerbench.text.Spelling;

/** Reads the first network of a Pajek file or project, with the links of all its relations. */
final class PajekReader {
  static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+\\*\\h?vertices\\h*+\\d");

  private static final String WEIGHT = "weight";
  private static final String OTHER_DATA = "partition|vector|permutation|cluster|hierarchy";

  private final Lines lines;
  private final TopologyBuilder builder;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private long vertices = -1;

  /** In a two-mode network, the number of vertices of the first kind; else 0. */
  private long firstMode;

  private boolean more;

  private PajekReader(String text, TopologyBuilder builder) {
    this.lines = new Lines(text);
    this.builder = builder;
  }

  static void read(String text, TopologyBuilder builder) {
    new PajekReader(text, builder).read();
  }

  private void read() {
    more = lines.advanceToData();
    while (more) {
      if (lines.line().startsWith("*")) {
        section(
            Lines.words(lines.line().substring(1).replaceFirst("(?<=[a-zA-Z])(?=[:\\d])", " ")));
      } else {
        builder.warnOfTitle(lines.number(), lines.line());
        more = lines.advanceToData();
      }
    }
    if (vertices < 0) {
      throw builder.error(
          Math.max(1, lines.number()), "the Pajek file has no line \"*Vertices N\".");
    }
  }

  private void section(List<String> heading) {
    String name = heading.isEmpty() ? "" : heading.get(0).toLowerCase(Locale.ROOT);
    if (vertices < 0 && name.matches(OTHER_DATA)) {
      skipOtherData();
      return;
    }
    if (vertices >= 0 && name.matches("network|vertices|" + OTHER_DATA)) {
      builder.warn(
          lines.number(), "only the file's first network is read; what follows it is not.");
      more = false;
      return;
    }
    if (vertices < 0 && name.matches("(arcs|edges)(list)?|matrix")) {
      throw builder.error(lines.number(), "links come before the line \"*Vertices N\".");
    }
    Direction direction = name.startsWith("arcs") ? Direction.DIRECTED : Direction.UNDIRECTED;
    switch (name) {
      case "network", "description" -> each(() -> {});
      case "vertices" -> vertices(heading);
      case "arcs", "edges" -> each(() -> link(direction));
      case "arcslist", "edgeslist" -> each(() -> list(direction));
      case "matrix" -> matrix();
      default ->
          throw builder.error(
              lines.number(),
              "%s is not a section that is read. Those are *Vertices, *Arcs, *Edges, *Arcslist, *Edgeslist and *Matrix."
                  .formatted(Spelling.quote(lines.line())));
    }
  }

  /** A project may list such data before its network, each with a line "*Vertices" of its own. */
  private void skipOtherData() {
    builder.warn(
        lines.number(), "%s is no network; it is passed over.", Spelling.quote(lines.line()));
    more = lines.advanceToData();
    if (more && (!lines.line().startsWith("*") || SIGNATURE.matcher(lines.line()).lookingAt())) {
      each(() -> {});
    }
  }

  /** Runs {@code reader} on each line up to the next section. */
  private void each(Runnable reader) {
    for (more = lines.advanceToData(); more; more = lines.advanceToData()) {
      if (lines.line().startsWith("*")) {
        return;
      }
      reader.run();
    }
  }

  private void vertices(List<String> heading) {
    vertices = heading.size() > 1 ? Numerals.whole(heading.get(1)) : -1;
    firstMode = heading.size() > 2 ? Numerals.whole(heading.get(2)) : 0;
    if (vertices < 0 || firstMode < 0 || firstMode > vertices) {
      throw builder.error(lines.number(), "the number of vertices is expected: \"*Vertices 5\".");
    }
    builder.numberNodes(vertices, lines.number());
    each(this::vertex);
  }

  /** {@code 1 "label" x y z shape ...}, of which all but the number may be missing. */
  private void vertex() {
    List<String> words = words(1);
    int node = builder.numberedNode(words.get(0), vertices, lines.number(), "*Vertices");
    if (words.size() > 1) {
      if (builder.labels.containsKey(node)) {
        throw builder.error(
            lines.number(),
            "vertex %s is listed twice. If this is a link, *Arcs or *Edges must stand above it."
                .formatted(node + 1));
      }
      builder.label(node, words.get(1));
      byLabel.merge(words.get(1), node, (one, other) -> -1);
    }
    if (words.size() > 3) {
      builder.coordinates.put(node, "x", words.get(2));
      builder.coordinates.put(node, "y", words.get(3));
    }
  }

  /** {@code 1 2 weight name value ...}, after {@code 3:} if it belongs to relation 3. */
  private void link(Direction direction) {
    List<String> words = words(2);
    Map<String, String> values = new LinkedHashMap<>();
    int at = 2;
    if (words.size() > at && Numerals.isNumber(PythonText.withoutNumpy(words.get(at)))) {
      values.put(WEIGHT, words.get(at++));
    }
    if (words.size() > at && Numerals.isNumber(words.get(at))) {
      throw builder.error(
          lines.number(),
          "a link is two vertices and a weight. Lists of neighbours go under *Arcslist or *Edgeslist.");
    }
    for (; at + 1 < words.size(); at += 2) {
      values.putIfAbsent(words.get(at), words.get(at + 1));
    }
    builder.link(node(words.get(0)), node(words.get(1)), lines.number(), direction, values);
  }

  private void list(Direction direction) {
    List<String> words = words(1);
    int from = node(words.get(0));
    for (String word : words.subList(1, words.size())) {
      // A minus before a vertex is the sign of the link.
      boolean negative = word.startsWith("-") && Numerals.isDigits(word.substring(1));
      Map<String, String> values = negative ? Map.of(WEIGHT, "-1") : Map.of();
      builder.link(
          from, node(negative ? word.substring(1) : word), lines.number(), direction, values);
    }
  }

  /** A row may run over several lines. A two-mode matrix has the second kind as its columns. */
  private void matrix() {
    int heading = lines.number();
    long rows = firstMode > 0 ? firstMode : vertices;
    long columns = vertices - firstMode;
    var entries = new MatrixEntries(builder, WEIGHT);
    long[] count = {0};
    each(
        () -> {
          for (String word : lines.words()) {
            if (count[0] < rows * columns) {
              int row = (int) (count[0] / columns);
              int column = (int) (firstMode + count[0] % columns);
              entries.add(row, column, word, lines.number());
              if (firstMode > 0) {
                entries.add(column, row, word, lines.number());
              }
            }
            count[0]++;
          }
        });
    if (count[0] != rows * columns) {
      throw builder.error(
          heading,
          "the matrix must have %s rows of %s entries, but has %s entries in all."
              .formatted(rows, columns, count[0]));
    }
    entries.finish();
  }

  private List<String> words(int min) {
    List<String> words = Lines.words(lines.line().replaceFirst("^\\d++:", ""));
    if (words.size() < min) {
      throw builder.error(
          lines.number(), "a vertex is missing from " + Spelling.quote(lines.line()) + ".");
    }
    return words;
  }

  private int node(String word) {
    int named = Numerals.isWhole(word) ? -1 : byLabel.getOrDefault(word, -1);
    return named >= 0 ? named : builder.numberedNode(word, vertices, lines.number(), "*Vertices");
  }
}
