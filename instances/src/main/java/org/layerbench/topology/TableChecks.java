package org.layerbench.topology;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.layerbench.rows.Brackets;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.PythonText;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;
import org.layerbench.text.Spelling;

/**
 * Nearly any text splits into rows whose first two cells could be a link. These checks find the
 * tables that probably mean something else. Such a table is refused, with its likely format. If the
 * user has stated the format, it is read with a warning.
 */
final class TableChecks {
  private static final String ADJACENCY_LIST =
      " If each row is a node and its neighbours, add --input-format adjacency-list.";
  private static final Pattern JOINED_ENDS = Pattern.compile(".+(->|--|\u2192).+");
  private static final Pattern JOINED_NUMBERS = Pattern.compile("\\d++[-,:;]\\d++");
  private static final Pattern IN_LIST = Pattern.compile("[ ,;|]++");
  private static final Pattern NUMBERS = Pattern.compile("\\d++([ ,;]++\\d++)++");

  private final TextTable table;
  private final TableLayout layout;
  private final TopologyBuilder builder;
  private final boolean guessing;
  private final List<TextRow> body;
  private final boolean anyNumberedNode;

  /**
   * The advice to read an adjacency list; empty where that would make a node of "25Gbps", or give a
   * node several lists.
   */
  final String ifAdjacencyList;

  private int firstWidth = -1;
  private int firstSize;
  private boolean padded = true;
  private boolean valuesLookLikeNodes = true;
  private @Nullable TextRow uneven;

  TableChecks(TextTable table, TableLayout layout, TopologyBuilder builder, boolean guessing) {
    this.table = table;
    this.layout = layout;
    this.builder = builder;
    this.guessing = guessing;
    body = layout.body;
    boolean measures =
        table.sample().stream().flatMap(row -> row.from(2).stream()).anyMatch(Numerals::isMeasure);
    // The first row may be the counts of nodes and links.
    boolean repeated = body.stream().skip(1).map(this::from).distinct().count() < body.size() - 1;
    ifAdjacencyList = measures || repeated ? "" : ADJACENCY_LIST;
    anyNumberedNode =
        body.stream().anyMatch(row -> Numerals.isDigits(from(row)) || Numerals.isDigits(to(row)));
  }

  /** Checks what the sample shows. */
  void before() {
    if (layout.namesEnds) {
      return;
    }
    checkTitles();
    checkMatrix();
    checkJoinedEnds();
    if (layout.indexColumns > 0) {
      return;
    }
    checkRelation();
    if (all(row -> row.width() > 2 && from(row).matches("[ea]") && Numerals.isDigits(to(row)))
        && body.size() > 2
        && column(0).size() == 1) {
      doubt(body.get(0), "this looks like DIMACS without its header. Add a line \"p edge N M\".");
    }
    if (IndexColumn.isPossible(body)) {
      doubt(
          body.get(0),
          "the first column counts up, so it may be the rows' numbers, as pandas and R write them."
              + " If it is, add a header that names the columns source and target.");
    }
  }

  /** Checks a row, whose {@code cells} no longer hold an arrow or a dictionary. */
  void row(TextRow row, List<String> cells) {
    if (!layout.header.isEmpty()) {
      return;
    }
    String shown = cells.size() > 2 ? cells.get(2) : "";
    if (!Brackets.areBalanced(cells.get(layout.fromColumn))
        || !Brackets.areBalanced(cells.get(layout.toColumn))
        || (shown.startsWith("{") && !PythonText.isDictionary(shown))) {
      if (table.text(row).indexOf('"') < 0) {
        doubt(row, quoted(row) + " has a bracket without its partner.");
      }
    }
    List<String> values = cells.subList(layout.toColumn + 1, cells.size());
    if (table.delimiter() == TextTable.BLANKS
        && !values.isEmpty()
        && !Numerals.isValue(values.get(0))
        && !Links.isNoValue(values.get(0))) {
      throw builder.error(
          row.line(),
          quoted(row)
              + " is not two nodes and numbers. Put names that have spaces in double quotes."
              + ifAdjacencyList);
    }
    int width = new TextRow(cells, 0, 0).width();
    if (firstWidth < 0) {
      firstWidth = width;
      firstSize = row.cells().size();
    } else if (width != firstWidth && uneven == null) {
      uneven = row;
    }
    padded &= row.cells().size() == firstSize && table.delimiter() != TextTable.BLANKS;
    for (int i = 0; i < values.size() && valuesLookLikeNodes; i++) {
      valuesLookLikeNodes = values.get(i).isEmpty() || looksLikeNode(values.get(i));
    }
  }

  /** Checks what only the whole table shows. */
  void after() {
    if (!layout.header.isEmpty()) {
      return;
    }
    // A spreadsheet fills short rows with empty cells. An adjacency list has one row for a node.
    if (uneven != null && valuesLookLikeNodes && (!padded || column(0).size() == body.size())) {
      doubt(uneven, "the rows differ in width, so they may not be links." + ifAdjacencyList);
    }
    for (TextRow row : body) {
      for (String value : TableReader.isArrow(to(row)) ? List.<String>of() : values(row)) {
        if (!Numerals.isValue(value)
            && !value.equals(from(row))
            && !value.equals(to(row))
            && (builder.has(value) || (body.size() == 1 && values(row).size() > 1))) {
          doubt(row, quoted(row) + " seems to name more than two nodes." + ifAdjacencyList);
          return;
        }
      }
    }
    // In a ring with small weights, too, every cell is the number of a node.
    boolean ring = column(1).size() == body.size() && column(2).size() < body.size();
    if (!ring && AdjacencyListReader.isPossible(table)) {
      doubt(body.get(0), "every cell names a node that has its own row." + ifAdjacencyList);
    }
    if (valuesLookLikeNodes && column(0).size() == body.size() && isWideOrTree()) {
      doubt(body.get(0), "the values look like further nodes." + ifAdjacencyList);
    }
    warnOfHeader();
  }

  /** In the lists of a tree, no node is a neighbour twice, and some "value" begins a row. */
  private boolean isWideOrTree() {
    List<String> listed = body.stream().flatMap(row -> row.from(1).stream()).toList();
    Set<String> heads = column(0);
    return (anyNumberedNode && firstWidth > 4)
        || (body.size() > 2
            && Set.copyOf(listed).size() == listed.size()
            && body.stream().flatMap(row -> values(row).stream()).anyMatch(heads::contains)
            && body.stream().skip(1).map(this::from).allMatch(listed::contains)
            && !listed.contains(from(body.get(0))));
  }

  /** The long first rows of an adjacency list pass for titles, as do names with spaces. */
  private void checkTitles() {
    Set<String> nodes = new HashSet<>(column(layout.fromColumn));
    nodes.addAll(column(layout.toColumn));
    for (TextRow title : layout.titles) {
      if (endsLikeALink(title)) {
        throw builder.error(
            title.line(),
            quoted(title)
                + " is not two nodes and numbers, but it ends like the links below it. Put names that have spaces in double quotes, or begin a title with #.");
      }
      long named = title.cells().stream().filter(nodes::contains).count();
      if (title.width() > 2
          && (IntStream.of(0, 1, title.width() - 1)
                  .mapToObj(title::cell)
                  .anyMatch(word -> nodes.contains(word) && !Numerals.isNumber(word))
              || 2 * named > title.width())) {
        doubt(
            title,
            quoted(title)
                + " is not two nodes and numbers. Put names that have spaces in double quotes,"
                + " and begin a title with #."
                + ifAdjacencyList);
      }
    }
  }

  /** Whether the row has an arrow or a last value as the links have, whose nodes are named. */
  private boolean endsLikeALink(TextRow row) {
    if (row.width() < 3 || !layout.header.isEmpty() || layout.numberedNodes) {
      return false;
    }
    Predicate<TextRow> hasArrow = any -> any.cells().stream().anyMatch(TableReader::isArrow);
    Predicate<TextRow> hasValue =
        any ->
            any.width() > 2
                && (Numerals.isValue(any.cell(any.width() - 1))
                    || Links.isNoValue(any.cell(any.width() - 1)));
    return Stream.of(hasArrow, hasValue)
        .anyMatch(has -> has.test(row) && body.stream().anyMatch(has));
  }

  /** Square matrices have been taken by {@link MatrixReader}; these are the others. */
  private void checkMatrix() {
    int first = layout.indexColumns;
    if (layout.header.isEmpty() && from(body.get(0)).isEmpty() && body.get(0).width() > 2) {
      throw builder.error(
          body.get(0).line(),
          "the first cell is empty, as in a matrix, but no square of numbers follows. List one link"
              + " a row, under \"source,target\".");
    }
    int width = body.get(0).width() - first;
    // The first cell may be the name of its row.
    boolean named = all(row -> !Numerals.isNumber(from(row)));
    int start = named ? first + 1 : first;
    if (width < (named ? 4 : 3)) {
      return;
    }
    List<String> cells = body.stream().flatMap(row -> row.from(start).stream()).toList();
    List<String> entries = cells.stream().filter(MatrixEntries::isEntry).toList();
    // A matrix may have a few mistyped cells, but no column of words.
    if (cells.size() - entries.size() > (body.size() - 1) / 2) {
      return;
    }
    boolean loop = body.stream().anyMatch(row -> from(row).equals(to(row)));
    boolean binary = entries.stream().allMatch(MatrixEntries::isBinary);
    boolean zeroDiagonal =
        IntStream.range(0, Math.min(body.size(), width))
            .mapToObj(i -> body.get(i).cell(start + i))
            .allMatch(cell -> MatrixEntries.isAbsent(cell) || !MatrixEntries.isEntry(cell));
    if ((body.size() == 2 || body.size() == 3)
        && !named
        && !binary
        && !zeroDiagonal
        && (width > 4 || (width > 3 && loop))) {
      doubt(
          body.get(0), "the rows are few and long. If each column is a link, transpose the table.");
    } else if ((binary && (body.size() > 2 || width > 3))
        || (zeroDiagonal && body.size() > 2 && width > 3)) {
      doubt(
          body.get(0),
          "this looks like a matrix, but an adjacency matrix is square and holds only numbers."
              + " List an incidence matrix or a bipartite graph as one link a row.");
    }
  }

  /** In "a->b 3", the value would be taken for a node; in "0,[1, 2]", a list would. */
  private void checkJoinedEnds() {
    if ((body.size() == 1 && NUMBERS.matcher(from(body.get(0))).matches())
        || all(row -> JOINED_ENDS.matcher(from(row)).matches() && !to(row).equals(from(row)))
        || all(row -> JOINED_NUMBERS.matcher(from(row)).matches() && Numerals.isDigits(to(row)))) {
      doubt(
          body.get(0),
          Spelling.quote(from(body.get(0)))
              + " looks like several nodes. Give each its own column.");
    }
    Set<String> heads = column(layout.fromColumn);
    if (heads.size() == body.size()
        && heads.stream().noneMatch(head -> IN_LIST.matcher(head).find())) {
      body.stream()
          .filter(row -> isList(to(row), heads))
          .findFirst()
          .ifPresent(
              row ->
                  doubt(
                      row,
                      Spelling.quote(to(row)) + " looks like several nodes." + ifAdjacencyList));
    }
  }

  private static boolean isList(String cell, Set<String> heads) {
    return (cell.startsWith("[") && Brackets.isList(cell))
        || PythonText.isDictionary(cell)
        || (!Numerals.isWhole(cell) && NUMBERS.matcher(cell).matches())
        || (!heads.contains(cell) && IN_LIST.splitAsStream(cell).anyMatch(heads::contains));
  }

  /** Cytoscape's SIF has a word for the relation between the two ends: "a link b". */
  private void checkRelation() {
    List<TextRow> rows = body.stream().filter(row -> row.width() > 1).toList();
    Set<String> words = rows.stream().map(row -> row.cell(1)).collect(Collectors.toSet());
    Set<String> sources = column(0);
    Set<String> targets = rows.stream().map(row -> row.cell(2)).collect(Collectors.toSet());
    if (!layout.header.isEmpty()
        || rows.stream().anyMatch(row -> row.width() < 3)
        || words.size() >= rows.size()
        || words.stream()
            .anyMatch(w -> Numerals.isNumber(w) || TableReader.isArrow(w) || sources.contains(w))) {
      return;
    }
    boolean numbered = Numerals.allWhole(List.copyOf(sources));
    boolean alike =
        targets.stream().allMatch(t -> !t.startsWith("{") && Numerals.isNumber(t) == numbered);
    if (alike
        && (targets.stream().anyMatch(sources::contains)
            || (words.size() == 1
                && (numbered || (targets.size() > 1 && sources.size() < rows.size()))))) {
      doubt(
          rows.get(0),
          ("%s stands between two nodes, as in Cytoscape's SIF format, which is not read."
                  + " Remove that column, or add the header \"source relation target\".")
              .formatted(Spelling.quote(rows.get(0).cell(1))));
    }
  }

  /** A header in unknown words can be told from a link only by its being alone. */
  private void warnOfHeader() {
    Links links = builder.links;
    TextRow first = body.get(0);
    boolean alone =
        !layout.numberedNodes
            && IntStream.range(1, links.size())
                .allMatch(link -> Math.min(links.from(link), links.to(link)) > 1);
    if (links.size() > 2 && alone) {
      builder.warn(
          first.line(),
          "%s is read as a link, though no other link meets it. If it is a header, name the"
              + " columns source and target; if it is a title, begin it with #.",
          quoted(first));
    } else if (first.equals(table.sample().get(0))
        && table.text(first).matches("0,1(,2)?")
        && TableReader.format(table) == TopologyFormat.CSV
        && (body.stream().skip(1).noneMatch(row -> from(row).equals("0") || to(row).equals("0"))
            || body.stream().skip(1).anyMatch(row -> (from(row) + "," + to(row)).equals("0,1")))) {
      builder.warn(
          first.line(),
          "%s is read as a link. If it is the header that pandas writes for unnamed columns, name"
              + " them source and target.",
          quoted(first));
    }
  }

  private boolean looksLikeNode(String cell) {
    return Numerals.isDigits(cell)
        ? anyNumberedNode
        : !layout.numberedNodes && !Numerals.isValue(cell) && !Links.isNoValue(cell);
  }

  private void doubt(TextRow row, String cause) {
    if (guessing) {
      throw builder.error(
          row.line(),
          "%s To read each row as one link, add --input-format %s."
              .formatted(cause, TableReader.format(table)));
    }
    builder.warn(row.line(), "%s Each row is read as one link, as you asked.", cause);
  }

  private String from(TextRow row) {
    return row.cell(layout.fromColumn);
  }

  private String to(TextRow row) {
    return row.cell(layout.toColumn);
  }

  private List<String> values(TextRow row) {
    return row.from(layout.toColumn + 1);
  }

  private Set<String> column(int column) {
    return body.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
  }

  private boolean all(Predicate<TextRow> test) {
    return body.stream().allMatch(test);
  }

  private String quoted(TextRow row) {
    return Spelling.quote(table.text(row));
  }
}
