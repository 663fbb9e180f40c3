package org.layerbench.topology;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.layerbench.text.Spelling;

/** Reads one link a row: CSV with any usual delimiter, and edge lists separated by blanks. */
final class TableReader {
  static final Map<String, Direction> ARROWS =
      Map.of("->", Direction.DIRECTED, "--", Direction.UNDIRECTED, "-", Direction.UNDIRECTED);

  /** An entry of the Python dictionary that NetworkX writes after an edge. */
  private static final Pattern ENTRY =
      Pattern.compile("[{,]\\s*+['\"]([^'\"]++)['\"]\\s*+:\\s*+(?:['\"]([^'\"]*+)|([^,}]*+))");

  private static final Pattern ERROR_CELL = Pattern.compile("(?i)nan|#?n/a|null|#\\w+[!?]");
  private static final Pattern DIRECTION = Pattern.compile("(?i)(un)?directed");

  private final String text;
  private final TopologyBuilder builder;
  private final TableLayout layout;
  private int widest;

  private TableReader(String text, TopologyBuilder builder, TableLayout layout) {
    this.text = text;
    this.builder = builder;
    this.layout = layout;
  }

  /**
   * Returns which of the two formats it was.
   *
   * @param guessing whether a first row may be taken for the counts of vertices and edges
   */
  static TopologyFormat read(
      String text, TopologyBuilder builder, boolean blanksOnly, boolean guessing) {
    var layout = new TableLayout(text, builder, blanksOnly);
    var reader = new TableReader(text, builder, layout);
    builder.decimalCommas = layout.delimiter == ';';
    boolean pairs = layout.delimiter == TableLayout.BLANKS;
    boolean counted = guessing && layout.header.isEmpty() && reader.takeCounts();
    if (pairs) {
      reader.readWords(counted);
    } else {
      reader.readCells(counted);
    }
    reader.checkShape();
    return pairs ? TopologyFormat.EDGE_LIST : TopologyFormat.CSV;
  }

  /** Whether the first row is "n m", above exactly m pairs of the numbers up to n. */
  private boolean takeCounts() {
    List<String> counts = Lines.words(layout.first.text());
    if (counts.size() != 2 || !Lines.allWhole(counts)) {
      return false;
    }
    long vertices = Lines.whole(counts.get(0));
    long rows = 0;
    long min = 1;
    long max = 0;
    for (var lines = new Lines(text); lines.advanceToData(); ) {
      if (lines.number() > layout.first.line()) {
        List<String> words = lines.words();
        for (int i = 0; i < 2; i++) {
          long vertex = i < words.size() ? Lines.whole(words.get(i)) : -1;
          min = Math.min(min, vertex);
          max = Math.max(max, vertex);
        }
        if (min < 0 || max - min >= vertices) {
          return false;
        }
        rows++;
      }
    }
    if (rows == 0 || rows != Lines.whole(counts.get(1))) {
      return false;
    }
    int line = layout.first.line();
    builder.requireSize(vertices, rows, line);
    builder.warn(
        line,
        "%s is taken for the counts of vertices and edges. If it is an edge, add --input-format edge-list.",
        Spelling.quote(layout.first.text()));
    for (long vertex = min; vertex < min + vertices; vertex++) {
      builder.node(Long.toString(vertex), line);
    }
    return true;
  }

  private void readWords(boolean counted) {
    int firstLine = layout.first.line() + (counted ? 1 : 0);
    for (var lines = new Lines(text); lines.advanceToData(); ) {
      if (lines.number() >= firstLine) {
        words(lines.line(), lines.number());
      }
    }
  }

  private void words(String line, int number) {
    Map<String, String> values = new LinkedHashMap<>();
    int brace = line.endsWith("}") ? line.indexOf('{') : -1;
    if (brace > 0) {
      for (Matcher entry = ENTRY.matcher(line.substring(brace)); entry.find(); ) {
        values.put(entry.group(1), entry.group(2) == null ? entry.group(3) : entry.group(2));
      }
    }
    List<String> words = Lines.words(brace > 0 ? line.substring(0, brace) : line);
    Direction direction = Direction.UNSTATED;
    if (words.size() > 2 && ARROWS.containsKey(words.get(1))) {
      direction = ARROWS.getOrDefault(words.remove(1), direction);
    }
    if (layout.header.isEmpty() && words.size() > 2 && !TableLayout.isNumber(words.get(2))) {
      throw builder.error(
          number,
          Spelling.quote(line)
              + " is not two nodes and numbers. Put names that have spaces in double quotes."
              + " If this is no edge list, its format is not one that is read.");
    }
    row(words, number, direction, values);
  }

  private void readCells(boolean counted) {
    int line = layout.first.line();
    try (var in = new StringReader(text)) {
      in.skip(layout.first.offset());
      CSVParser parser = CSVParser.parse(in, layout.csv());
      for (CSVRecord record : parser) {
        if (!counted || record.getRecordNumber() > 1) {
          cells(record, line);
        }
        line = layout.first.line() + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw builder.error(
          line, "a quoted cell is not closed, or has text after its closing quote.");
    }
  }

  private void cells(CSVRecord record, int line) {
    List<String> cells = new ArrayList<>();
    record.forEach(cell -> cells.add(Lines.trim(cell)));
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (Lines.isComment(cells.get(0))) {
      if (cells.size() > 1) {
        builder.warn(line, "the row that begins %s is a comment.", Spelling.quote(cells.get(0)));
      }
      return;
    }
    if (layout.delimiter == '\t' && (layout.header.isEmpty() || cells.size() == 1)) {
      // Tabs that line up an edge list come in runs, and mixed with spaces.
      cells.removeIf(String::isEmpty);
      if (cells.size() == 1 || Lines.allWhole(Lines.words(cells.get(0)))) {
        words(String.join(" ", cells), line);
        return;
      }
    }
    row(cells, line, Direction.UNSTATED, new LinkedHashMap<>());
  }

  private void row(List<String> cells, int line, Direction arrow, Map<String, String> values) {
    if (cells.equals(layout.header)) {
      builder.warn(line, "the header is repeated; it is passed over.");
      return;
    }
    Direction direction = arrow;
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String name = column < layout.header.size() ? layout.header.get(column) : "";
      if (column == layout.fromColumn
          || column == layout.toColumn
          || (cell.isEmpty() && name.isEmpty())) {
        continue;
      }
      if (!layout.header.isEmpty() && column >= layout.header.size()) {
        throw builder.error(
            line,
            "the row has more cells than the header. Put a value that holds the delimiter in quotes.");
      }
      if ((name.equalsIgnoreCase("directed") && !cell.isEmpty())
          || (name.equalsIgnoreCase("type") && DIRECTION.matcher(cell).matches())) {
        direction = builder.direction(cell, line);
      } else if (values.put(name.isEmpty() ? "column" + (column + 1) : name, cell) != null) {
        throw builder.error(line, "two columns are named " + Spelling.quote(name) + ".");
      }
    }
    widest = Math.max(widest, cells.size());
    builder.link(
        end(cells, layout.fromColumn, line),
        end(cells, layout.toColumn, line),
        line,
        direction,
        values);
  }

  private String end(List<String> cells, int column, int line) {
    if (column >= cells.size() || cells.get(column).isEmpty()) {
      throw builder.error(
          line,
          "a link needs two nodes, but the row is %s."
              .formatted(Spelling.quote(String.join(", ", cells))));
    }
    String id = cells.get(column);
    if (id.chars().allMatch(letter -> letter >= '0' && letter <= '9')) {
      return id;
    }
    if (layout.numberedNodes && Lines.whole(id) >= 0) {
      return Long.toString(Lines.whole(id));
    }
    if (ERROR_CELL.matcher(id).matches()) {
      builder.warn(
          line, "%s is read as a node, but looks like a missing value.", Spelling.quote(id));
    }
    return Normalizer.normalize(id.replace('\u00A0', ' '), Normalizer.Form.NFC);
  }

  /** Catches two things that pass for rows of links: a 0/1 matrix, and an unknown header. */
  private void checkShape() {
    Links links = builder.links;
    if (!layout.header.isEmpty() || links.size() < 3) {
      return;
    }
    if (widest == links.size() && List.of("0", "1").containsAll(builder.ids())) {
      throw builder.error(links.line(0), "this is an adjacency matrix. List one link a row.");
    }
    for (int link = 1; link < links.size(); link++) {
      if (Math.min(links.from(link), links.to(link)) < 2) {
        return;
      }
    }
    if (!layout.numberedNodes) {
      builder.warn(
          links.line(0),
          "%s is read as a link, though no other link meets it. If it is a header, name the"
              + " columns source and target; if it is a title, begin it with #.",
          Spelling.quote(layout.first.text()));
    }
  }
}
