package org.layerbench.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.layerbench.rows.Brackets;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;
import org.layerbench.text.Spelling;

/**
 * What the first rows of a table of links show: titles, header, index and the columns of the ends.
 */
final class TableLayout {
  private static final int MAX_TITLES = 20;
  private static final int MIN_ROWS_THAT_MEET = 3;
  private static final Pattern WORDS = Pattern.compile("\\p{L}\\D++");
  private static final String END = "(node|router|site|vertex|end|endpoint|endnodes|city|id)";
  private static final String NAMED = "(node|router|site|vertex|city)?(id|name)?";
  private static final Pattern FROM =
      Pattern.compile(
          "(source|src|from|tail|origin|start)"
              + NAMED
              + "|"
              + END
              + "[1a]|aend|u"
              + "|quelle|von|orige[nm]|origine|desde|bron|van");
  private static final Pattern TO =
      Pattern.compile(
          "(target|tgt|dst|dest|destination|to|head|end)"
              + NAMED
              + "|"
              + END
              + "[2bz]|[bz]end|v"
              + "|ziel|nach|destino|destinazione|cible|hasta|doel|naar");
  private static final Pattern USUAL = Pattern.compile("(?i)source|from|src");
  private static final Pattern VALUE = Pattern.compile("(?i)capacity|weight|cost|bandwidth|type");
  private static final Pattern NODE_ID = Pattern.compile("(node|vertex)?(id|name)|node|vertex");
  private static final Pattern NODE_VALUE =
      Pattern.compile("label|name|x|lat(itude)?|lon(gitude)?");

  /** The columns' names; empty if there is no header. */
  List<String> header = List.of();

  /** Whether the header says which columns are the ends, so that nothing is guessed. */
  boolean namesEnds;

  /** The number of columns on the left that only number the rows. */
  int indexColumns;

  int fromColumn;
  int toColumn = 1;
  List<TextRow> titles = List.of();

  /** The rows of the sample that are links. There is at least one. */
  final List<TextRow> body;

  /** Whether every node is a whole number, so that 1.0 and 1 are the same. */
  final boolean numberedNodes;

  private final TextTable table;
  private final TopologyBuilder builder;
  private final List<TextRow> sample;

  /**
   * @param guessing whether a first row may be taken for the counts of vertices and edges
   */
  TableLayout(TextTable table, TopologyBuilder builder, boolean guessing) {
    this.table = table;
    this.builder = builder;
    sample = table.sample();
    int start = findStart(guessing);
    if (start == sample.size()) {
      throw builder.error(sample.get(start - 1).line(), "no links follow the header.");
    }
    if (guessing && header.isEmpty() && CountsRow.take(table, start, builder)) {
      start++;
    }
    body = rows(start);
    numberedNodes = all(start, row -> isWhole(row, fromColumn) && isWhole(row, toColumn));
  }

  /** Whether the cells name the two ends of a link, as "source" and "target" do. */
  static boolean namesEnds(List<String> names) {
    return column(names, FROM) >= 0 && column(names, TO) >= 0;
  }

  /** Passes over titles and the header, and returns the position of the first row of links. */
  private int findStart(boolean guessing) {
    int reach = Math.min(MAX_TITLES, sample.size());
    for (int row = 0; row < reach; row++) {
      if (takeHeader(withIndex(row), row, row + 1)) {
        takeTitles(row);
        return row + 1;
      }
    }
    int start = 0;
    while (start + 1 < reach && isTitle(start)) {
      start++;
    }
    takeTitles(start);
    if (start + 1 < sample.size() && takeUnknownHeader(start, guessing)) {
      return start + 1;
    }
    List<String> commented = table.commentAbove(sample.get(start));
    if (commented.size() == cells(start).size() && takeHeader(commented, 0, start)) {
      return start;
    }
    if (IndexColumn.isEvident(table, rows(start))) {
      skipIndex(1);
      builder.warn(sample.get(start).line(), "the first column is taken for the rows' numbers.");
    }
    return start;
  }

  /** The row's cells, after an empty one if the rows below begin with an index that it lacks. */
  private List<String> withIndex(int row) {
    List<String> names = new ArrayList<>(cells(row));
    if (IndexColumn.isMissingFrom(names, table, rows(row + 1))) {
      names.add(0, "");
    }
    return names;
  }

  /** The first {@code above} rows are above these names, and the links begin at {@code start}. */
  private boolean takeHeader(List<String> names, int above, int start) {
    int from = column(names, FROM);
    int to = column(names, TO);
    if (from < 0 || to < 0) {
      return false;
    }
    // "node1 node2" is a link if other rows have those nodes.
    Predicate<List<String>> shares =
        row ->
            row.size() == names.size()
                && !row.equals(names)
                && (row.contains(names.get(from)) || row.contains(names.get(to)));
    boolean usual = USUAL.matcher(names.get(from)).matches();
    if (names.stream().anyMatch(Numerals::isNumber)
        || sample.subList(0, above).stream().map(TextRow::cells).anyMatch(shares)
        || (!usual && !all(start, shares.negate()))) {
      return false;
    }
    // A title such as "Links from Oslo to Bergen" is not as wide as the rows, or has a header next.
    if (start < sample.size()) {
      List<String> next = cells(start);
      boolean headerNext = !usual && namesEnds(next);
      headerNext |=
          next.size() != names.size() && column(next, USUAL) >= 0 && column(next, TO) >= 0;
      if (headerNext || (isBetweenBlanks() && Math.max(from, to) >= next.size())) {
        return false;
      }
    }
    header = names;
    namesEnds = true;
    indexColumns = names.get(0).isEmpty() ? 1 : 0;
    fromColumn = from;
    toColumn = to;
    return true;
  }

  /** Takes a row for a header although it does not say which columns are the ends. */
  private boolean takeUnknownHeader(int row, boolean guessing) {
    TextRow top = sample.get(row);
    if (column(List.of(top.cell(0)), NODE_ID) == 0
        && column(List.of(top.cell(1)), NODE_VALUE) == 0) {
      throw builder.error(
          top.line(), "this is a table of nodes. Give the table of links, with source and target.");
    }
    List<String> names = withIndex(row);
    int index = IndexColumn.countNamed(names, table, rows(row + 1));
    if (index == 0) {
      names = cells(row);
      index = !isWhole(names, 0) && IndexColumn.isEvident(table, rows(row + 1)) ? 1 : 0;
    }
    if (index == 0
        && !hasDefaultNames(row)
        && !isAboveNumbers(row)
        && !(guessing && isApart(row))) {
      return false;
    }
    List<String> ends = names.subList(index, Math.min(names.size(), index + 2));
    if (ends.size() < 2 || column(ends, VALUE) >= 0) {
      throw builder.error(top.line(), "the header must have the columns source and target.");
    }
    header = names;
    skipIndex(index);
    builder.warn(
        top.line(),
        "%s is taken for a header, and %s for the ends of each link.",
        Spelling.quote(table.text(top)),
        index == 0 ? "its first two columns" : "the two columns after the rows' numbers");
    return true;
  }

  private void skipIndex(int columns) {
    indexColumns = columns;
    fromColumn = columns;
    toColumn = columns + 1;
  }

  private static int column(List<String> names, Pattern role) {
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
      if (role.matcher(name).matches()) {
        return column;
      }
    }
    return -1;
  }

  private boolean isTitle(int row) {
    if (sample.get(row).filled() < 2) {
      return true;
    }
    List<String> words = cells(row);
    return isBetweenBlanks()
        && words.size() > 2
        && words.size() != cells(sample.size() - 1).size()
        && !Numerals.isValue(words.get(2))
        && words.stream().noneMatch(word -> word.startsWith("{"))
        && Brackets.areBalanced(table.text(sample.get(row)))
        && !TableReader.isArrow(words.get(1))
        && withIndex(row).size() == words.size();
  }

  /** Whether the row is "V1,V2" or "0,1", and no node below it is named in that way. */
  private boolean hasDefaultNames(int row) {
    List<String> names = cells(row);
    if (names.size() < 2 || !Numerals.areDefaultNames(names)) {
      return false;
    }
    String prefix = names.get(0).replaceFirst("\\d.*", "");
    Predicate<String> alike = Pattern.compile(Pattern.quote(prefix) + "\\d.*").asMatchPredicate();
    return all(row + 1, cells -> cells.stream().limit(2).noneMatch(alike));
  }

  /** Whether the row has only words, and one of them stands above a column of numbers. */
  private boolean isAboveNumbers(int row) {
    List<String> names = cells(row);
    if (names.get(0).isEmpty()
        || names.stream().anyMatch(name -> Numerals.isValue(name) || name.startsWith("{"))) {
      return false;
    }
    for (int i = 0; i < names.size(); i++) {
      int column = i;
      boolean numbers = all(row + 1, r -> column < r.size() && Numerals.isValue(r.get(column)));
      if (numbers && all(row + 1, r -> !r.contains(names.get(0)))) {
        return column >= 2 || all(row + 1, r -> isWhole(r, 0) && isWhole(r, 1));
      }
    }
    return false;
  }

  /** Whether the row of a CSV file has only words, and is the only one that meets no other. */
  private boolean isApart(int row) {
    List<String> names = cells(row);
    if (TableReader.format(table) != TopologyFormat.CSV
        || rows(row + 1).size() < MIN_ROWS_THAT_MEET
        || !names.stream().allMatch(name -> WORDS.matcher(name).matches())) {
      return false;
    }
    Map<String, Integer> uses = new HashMap<>();
    rows(row + 1)
        .forEach(r -> List.of(r.cell(0), r.cell(1)).forEach(n -> uses.merge(n, 1, Integer::sum)));
    if (!rows(row + 1).stream()
        .allMatch(r -> uses.getOrDefault(r.cell(0), 0) + uses.getOrDefault(r.cell(1), 0) > 2)) {
      return false;
    }
    boolean[] met = {false};
    table.forEach(
        sample.get(row + 1), r -> met[0] |= names.contains(r.cell(0)) || names.contains(r.cell(1)));
    return !met[0];
  }

  private void takeTitles(int count) {
    titles = sample.subList(0, count);
    titles.forEach(row -> builder.warnOfTitle(row.line(), table.text(row)));
  }

  private boolean isBetweenBlanks() {
    return table.delimiter() == TextTable.BLANKS;
  }

  private List<String> cells(int row) {
    return sample.get(row).cells();
  }

  private List<TextRow> rows(int start) {
    return sample.subList(start, sample.size());
  }

  private boolean all(int start, Predicate<List<String>> test) {
    return rows(start).stream().map(TextRow::cells).allMatch(test);
  }

  private static boolean isWhole(List<String> row, int column) {
    return column < row.size() && Numerals.isWhole(row.get(column));
  }
}
