package org.layerbench.topology;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.layerbench.json.InstanceHeader;
import org.layerbench.network.Limits;
import org.layerbench.rows.Numerals;
import org.layerbench.rows.PythonText;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Lookalikes;
import org.layerbench.text.Spelling;

/** A topology while it is read. Holds the limits, errors and warnings that all readers share. */
final class TopologyBuilder {
  /** The graph attribute in which an export keeps its {@link InstanceHeader}. */
  static final String HEADER_ATTRIBUTE = "layerbench";

  private static final Pattern BLANKS = Pattern.compile("[\\s\\h\\p{Cc}]+");
  private static final Pattern UNIT = Pattern.compile("(?i)units?$");
  private static final Pattern YES = Pattern.compile("(?i)\\s*(1(\\.0+)?|true|yes|directed)\\s*");
  private static final Pattern NO = Pattern.compile("(?i)\\s*(0(\\.0+)?|false|no|undirected)\\s*");

  final String origin;
  final Links links = new Links();
  final NodeCoordinates coordinates = new NodeCoordinates();
  final Map<Integer, String> labels = new HashMap<>();

  /** The graph's attributes that name a unit, such as {@code capacity_unit}. */
  final Map<String, String> graphUnits = new LinkedHashMap<>();

  /** The direction of links that state none of their own. */
  Direction direction = Direction.UNSTATED;

  boolean multigraph;
  boolean decimalCommas;
  @Nullable InstanceHeader header;

  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final BitSet declared = new BitSet();
  private final Map<String, Warning> pending = new LinkedHashMap<>();
  private int numbered;

  private record Warning(String first, int count) {}

  TopologyBuilder(String origin) {
    this.origin = origin;
  }

  BadInputException error(int line, String cause) {
    return BadInputException.at(origin, line, cause);
  }

  /**
   * Warns once for each pattern, with the values of its first case and a count of the others. Line
   * 0 is the whole file.
   */
  @SuppressWarnings("AnnotateFormatMethod")
  void warn(int line, String pattern, Object... values) {
    Warning known = pending.get(pattern);
    pending.put(
        pattern,
        known == null
            ? new Warning(
                origin + (line > 0 ? ":" + line : "") + ": " + pattern.formatted(values), 1)
            : new Warning(known.first(), known.count() + 1));
  }

  void warnOfTitle(int line, String title) {
    warn(line, "%s is passed over as a title.", Spelling.quote(title));
  }

  /** Warns where a header's count is not what followed it. */
  void compareCount(int line, String what, long stated, long found) {
    if (stated != found) {
      warn(
          line,
          "the header counts %s " + what + ", but the file lists %s. Check that it is complete.",
          stated,
          found);
    }
  }

  void requireDepth(int depth, int line) {
    if (depth > Limits.NESTING) {
      throw error(line, "the file goes past the nesting limit of " + Limits.NESTING + ".");
    }
  }

  void requireSize(long nodes, long edges, int line) {
    if (nodes > Limits.NODES) {
      throw error(line, "the network is past the limit of " + Limits.NODES + " nodes.");
    }
    if (edges > Limits.EDGES) {
      throw error(line, "the network is past the limit of " + Limits.EDGES + " edges.");
    }
  }

  /** Makes the nodes 1 to {@code count}, for a format whose nodes have no other names. */
  void numberNodes(long count, int line) {
    requireSize(count, 0, line);
    numbered = (int) count;
  }

  /** The node that a word names, of the {@code count} that the header numbers from 1. */
  int numberedNode(String word, long count, int line, String header) {
    long number = Numerals.whole(word);
    if (number < 1 || number > count) {
      throw error(
          line,
          "%s is not a vertex: %s gives 1 to %s.".formatted(Spelling.quote(word), header, count));
    }
    return (int) number - 1;
  }

  boolean has(String id) {
    return numbers.containsKey(PythonText.withoutNumpy(id));
  }

  /** The node's number. It is added if it is new. */
  int node(String written, int line) {
    String id = PythonText.withoutNumpy(written);
    Integer known = numbers.get(id);
    if (known != null) {
      return known;
    }
    if (id.isEmpty()) {
      throw error(line, "a node's name is empty.");
    }
    requireSize(ids.size() + 1L, 0, line);
    numbers.put(id, ids.size());
    ids.add(id);
    return ids.size() - 1;
  }

  /** Adds an entry of the file's list of nodes. */
  int declare(String id, int line) {
    int node = node(id, line);
    if (declared.get(node)) {
      throw error(line, "two nodes have the id " + Spelling.quote(id) + ". Give each its own.");
    }
    declared.set(node);
    return node;
  }

  void label(int node, String label) {
    String text = BLANKS.matcher(PythonText.withoutNumpy(label)).replaceAll(" ").strip();
    if (!text.isEmpty()) {
      labels.put(node, text);
    }
  }

  void link(String from, String to, int line, Direction own, Map<String, String> attributes) {
    link(node(from, line), node(to, line), line, own, attributes);
  }

  void link(int from, int to, int line, Direction own, Map<String, String> attributes) {
    requireSize(0, links.size() + 1L, line);
    links.add(from, to, line, own, attributes);
  }

  /** The direction that a value such as {@code 1}, {@code false} or {@code directed} states. */
  Direction direction(String value, int line) {
    if (YES.matcher(value).matches()) {
      return Direction.DIRECTED;
    }
    if (NO.matcher(value).matches()) {
      return Direction.UNDIRECTED;
    }
    throw error(line, Spelling.quote(value) + " says neither directed nor undirected.");
  }

  static boolean isTrue(String value) {
    return YES.matcher(value).matches();
  }

  /** Keeps an attribute of the whole graph, if it is the header of an export or names a unit. */
  void graphAttribute(String name, String value, int line) {
    if (name.equalsIgnoreCase(HEADER_ATTRIBUTE)) {
      header = InstanceHeader.parse(value, origin + ":" + line + ": attribute " + HEADER_ATTRIBUTE);
    } else if (namesUnit(name) && !value.isBlank()) {
      graphUnits.put(name, value);
    }
  }

  static boolean namesUnit(String name) {
    return UNIT.matcher(name).find();
  }

  List<String> ids() {
    return numbered > 0 ? new NumberedIds(numbered) : Collections.unmodifiableList(ids);
  }

  Topology finish(TopologyFormat format, Consumer<String> warnings) {
    if (ids().isEmpty()) {
      throw BadInputException.in(origin, "read as " + format.title() + ", it has no nodes.");
    }
    if (declared.isEmpty()) {
      Lookalikes.find(ids, this::warnOfLookalikes);
    } else {
      for (int link = 0; link < links.size(); link++) {
        warnIfUndeclared(links.from(link), links.line(link));
        warnIfUndeclared(links.to(link), links.line(link));
      }
    }
    for (Warning warning : pending.values()) {
      int more = warning.count() - 1;
      warnings.accept(warning.first() + (more == 0 ? "" : " (And " + more + " more like it.)"));
    }
    return new Topology(this, format);
  }

  private void warnOfLookalikes(String one, String other) {
    warn(
        0,
        "%s and %s are read as two nodes. If they are one, spell them alike.",
        Spelling.quote(one),
        Spelling.quote(other));
  }

  private void warnIfUndeclared(int node, int line) {
    if (!declared.get(node)) {
      declared.set(node);
      warn(
          line, "node %s is not in the list of nodes; it is added.", Spelling.quote(ids.get(node)));
    }
  }

  /** "1", "2" and so on, made on demand: a header's claim takes no memory. */
  private static final class NumberedIds extends AbstractList<String> {
    private final int size;

    NumberedIds(int size) {
      this.size = size;
    }

    @Override
    public String get(int index) {
      return Integer.toString(Objects.checkIndex(index, size) + 1);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
