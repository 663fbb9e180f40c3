package org.layerbench.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.rows.ArrayLiteral;
import org.layerbench.rows.Brackets;
import org.layerbench.rows.Lines;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.PythonText;
import org.layerbench.rows.TextRow;
import org.layerbench.rows.TextTable;
import org.layerbench.text.Spelling;

/**
 * Reads a node and its neighbours on each row: {@code a b c}, {@code a;b;c} or {@code a: b, c}.
 * Also reads NetworkX's multiline form, and Python's {@code {'a': ['b', 'c']}}.
 */
final class AdjacencyListReader {
  /** NetworkX begins both its forms with the command, the time and the graph's name. */
  private static final Pattern NETWORKX =
      Pattern.compile("(?m)\\A\\s*+#.*\\s*+^\\h*+# GMT \\w{3} ");

  private static final Pattern AFTER_COLON =
      Pattern.compile("([^:]++):((?<=^\\d{1,18}:)[\\d,\\h]*+|\\h.*|\\[.*|)");
  private static final Pattern AFTER_ARROW = Pattern.compile("(\\S.*?)\\h?->(.*)");
  private static final Pattern DICTIONARY =
      Pattern.compile("\\s*+\\{\\s*+(?!['\"](?i:nodes|links|edges)['\"])[^:]{1,200}+:\\s*+\\[");
  private static final Pattern NEIGHBOURS =
      Pattern.compile("(?i)neighbou?rs?.*|adj(acen.*)?|successors?|targets|connections");
  private static final Pattern NODE = Pattern.compile("(?i)(node|vertex|source|from|id)(_?id)?");

  private final TopologyBuilder builder;

  private AdjacencyListReader(TopologyBuilder builder) {
    this.builder = builder;
  }

  /** Whether the text says that it is an adjacency list, by NetworkX's comments or by colons. */
  static boolean isMarked(String text) {
    return NETWORKX.matcher(text).lookingAt()
        || hasColons(text, false)
        || dictionary(text).isPresent();
  }

  /** Whether the rows leave no doubt that they are an adjacency list. */
  static boolean isEvident(TextTable table) {
    TextRow top = table.sample().get(0);
    if (isMultiline(table) || (isHeader(top) && NEIGHBOURS.matcher(top.cell(1)).matches())) {
      return true;
    }
    Map<String, Set<String>> lists = closedLists(table);
    boolean mutual =
        lists.entrySet().stream()
            .allMatch(
                list ->
                    list.getValue().stream()
                        .allMatch(n -> lists.getOrDefault(n, Set.of()).contains(list.getKey())));
    return lists.values().stream().anyMatch(Set::isEmpty)
        || (mutual && lists.size() > 3 && lists.values().stream().anyMatch(l -> l.size() > 1));
  }

  /** Whether rows of three or more cells could all be a node and its neighbours. */
  static boolean isPossible(TextTable table) {
    Map<String, Set<String>> lists = closedLists(table);
    return lists.values().stream().anyMatch(list -> list.size() > 1)
        && lists.entrySet().stream().noneMatch(list -> list.getValue().contains(list.getKey()));
  }

  static void read(String text, TopologyBuilder builder) {
    var reader = new AdjacencyListReader(builder);
    Optional<Map<String, String>> dictionary = dictionary(text);
    if (dictionary.isPresent()) {
      dictionary.get().forEach((node, list) -> reader.add(node, items(list), 1));
    } else if (hasColons(text, true)) {
      for (var lines = new Lines(text); lines.advanceToData(); ) {
        Matcher parts = parts(lines.line(), true).orElseThrow();
        String node = PythonText.plain(parts.group(1).strip());
        reader.add(node, items(parts.group(2).strip()), lines.number());
      }
    } else {
      TextTable table = TextTable.of(text, builder.origin, false);
      if (isMultiline(table)) {
        reader.readMultiline(table);
      } else {
        reader.readRows(table, NETWORKX.matcher(text).lookingAt());
      }
    }
  }

  private void readRows(TextTable table, boolean everyNodeHasARow) {
    List<TextRow> rows = new ArrayList<>();
    table.forEach(table.sample().get(0), rows::add);
    TextRow top = rows.get(0);
    if (table instanceof ArrayLiteral) {
      builder.warn(top.line(), "the lists are taken for the neighbours of nodes 0, 1 and so on.");
      for (int node = 0; node < rows.size(); node++) {
        add(Integer.toString(node), rows.get(node).from(0), rows.get(node).line());
      }
      return;
    }
    if (isHeader(top) || isCounts(rows)) {
      builder.warn(top.line(), "%s is taken for a header.", Spelling.quote(table.text(top)));
      rows.remove(0);
    }
    Set<String> heads = new HashSet<>();
    for (TextRow row : rows) {
      if (!heads.add(row.cell(0))) {
        builder.warn(
            row.line(),
            "node %s begins a second row. If the rows do not begin with their node, this is METIS"
                + " without its first line.",
            Spelling.quote(row.cell(0)));
      }
    }
    for (TextRow row : rows) {
      List<String> neighbours = neighbours(row, heads, table.delimiter());
      for (String neighbour : neighbours) {
        if (neighbour.startsWith("{") || (everyNodeHasARow && !heads.contains(neighbour))) {
          throw builder.error(
              row.line(),
              "%s is no node of this adjacency list. Check that the file is complete, and that no name has a space."
                  .formatted(Spelling.quote(neighbour)));
        }
      }
      add(row.cell(0), neighbours, row.line());
    }
  }

  /** A row's other cells, or the list in its second cell. */
  private static List<String> neighbours(TextRow row, Set<String> heads, char delimiter) {
    String second = row.cell(1);
    if (row.width() == 2 && !heads.contains(second)) {
      List<String> items = items(second);
      if (second.startsWith("[")
          || (delimiter != TextTable.BLANKS
              && (Numerals.allWhole(items) || items.stream().anyMatch(heads::contains)))) {
        return items;
      }
    }
    return row.from(1);
  }

  private void readMultiline(TextTable table) {
    String[] node = {""};
    table.forEach(
        table.sample().get(0),
        row -> {
          Optional<Map<String, String>> values = PythonText.dictionary(row.cell(1));
          if (values.isPresent()) {
            builder.link(node[0], row.cell(0), row.line(), Direction.UNSTATED, values.get());
          } else {
            node[0] = row.cell(0);
            builder.node(node[0], row.line());
          }
        });
  }

  private void add(String node, List<String> neighbours, int line) {
    builder.node(node, line);
    for (String neighbour : neighbours) {
      if (neighbour.matches(".*\\(\\d[\\d.]*+\\)|[^(].*:\\h?[\\d.]++") && !builder.has(neighbour)) {
        throw builder.error(
            line,
            "%s looks like a neighbour with a weight. List such links one a row."
                .formatted(Spelling.quote(neighbour)));
      }
      if (!neighbour.isEmpty()) {
        builder.link(node, neighbour, line, Direction.UNSTATED, Map.of());
      }
    }
  }

  /** Whether a row "node k" is followed by k rows "neighbour {...}", throughout. */
  private static boolean isMultiline(TextTable table) {
    long[] due = {0};
    return table.sample().stream().anyMatch(row -> PythonText.isDictionary(row.cell(1)))
        && table.allMatch(
            table.sample().get(0),
            row -> {
              boolean neighbour = due[0] > 0;
              due[0] = neighbour ? due[0] - 1 : Numerals.whole(row.cell(1));
              return row.width() == 2
                  && (neighbour ? PythonText.isDictionary(row.cell(1)) : due[0] >= 0);
            })
        && due[0] == 0;
  }

  /** Each node's neighbours, if every node has one row and lists no other twice; else nothing. */
  private static Map<String, Set<String>> closedLists(TextTable table) {
    Map<String, Set<String>> lists = new HashMap<>();
    boolean distinct =
        !(table instanceof ArrayLiteral)
            && table.sample().stream().anyMatch(row -> row.width() != 2)
            && table.allMatch(
                table.sample().get(0),
                row -> {
                  List<String> cells = row.from(TableReader.isArrow(row.cell(1)) ? 2 : 1);
                  Set<String> list = Set.copyOf(cells);
                  return list.size() == cells.size() && lists.put(row.cell(0), list) == null;
                });
    Set<String> listed = new HashSet<>();
    lists.values().forEach(listed::addAll);
    // A lone word that no row lists may be a title.
    boolean titled =
        table.sample().get(0).width() == 1
            && lists.values().stream().filter(Set::isEmpty).count() == 1;
    return distinct && !titled && !listed.isEmpty() && lists.keySet().containsAll(listed)
        ? lists
        : Map.of();
  }

  private static boolean isHeader(TextRow row) {
    return NODE.matcher(row.cell(0)).matches()
        && (NEIGHBOURS.matcher(row.cell(1)).matches() || TableLayout.namesEnds(row.cells()));
  }

  /** Whether the first row is "n m", above lists of n nodes with m or 2m entries. */
  private static boolean isCounts(List<TextRow> rows) {
    TextRow top = rows.get(0);
    if (top.width() != 2 || !Numerals.allWhole(top.from(0))) {
      return false;
    }
    List<TextRow> lists = rows.subList(1, rows.size());
    long entries = lists.stream().mapToLong(row -> row.width() - 1L).sum();
    long edges = Numerals.whole(top.cell(1));
    Set<String> nodes = new HashSet<>();
    lists.forEach(row -> nodes.addAll(row.from(0)));
    return nodes.size() == Numerals.whole(top.cell(0))
        && (entries == edges || entries == 2 * edges);
  }

  private static boolean hasColons(String text, boolean orArrows) {
    var lines = new Lines(text);
    int count = 0;
    for (; lines.advanceToData(); count++) {
      if (parts(lines.line(), orArrows).isEmpty()) {
        return false;
      }
    }
    return count > 0;
  }

  /** The node and the rest of a line such as "a: b c". */
  private static Optional<Matcher> parts(String line, boolean orArrows) {
    Matcher colon = AFTER_COLON.matcher(line);
    if (colon.matches() && (orArrows || isOneName(colon.group(1), colon.group(2)))) {
      return Optional.of(colon);
    }
    return Optional.of(AFTER_ARROW.matcher(line)).filter(arrow -> orArrows && arrow.matches());
  }

  /** In "a b {'w': 1}" and "a,b,note: x" the colon comes later, and YAML nests with colons. */
  private static boolean isOneName(String node, String rest) {
    return !(Brackets.isList(node) ? "" : node).matches(".*[,;\\t{\"].*|\\S++ \\S++ .*")
        && !rest.contains(":");
  }

  private static Optional<Map<String, String>> dictionary(String text) {
    return DICTIONARY.matcher(text).lookingAt()
        ? PythonText.dictionary(text.strip())
            .filter(
                lists ->
                    lists.values().stream().allMatch(v -> Brackets.isList(v) && !v.contains("{")))
        : Optional.empty();
  }

  private static List<String> items(String list) {
    boolean bracketed =
        (list.startsWith("[") && Brackets.isList(list)) || PythonText.isDictionary(list);
    return Brackets.items(bracketed ? list : "[" + list.replace(';', ',').replace("->", ",") + "]")
        .stream()
        .map(PythonText::plain)
        .toList();
  }
}
