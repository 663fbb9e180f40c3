package org.layerbench.topology;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.layerbench.rows.Lines;
import org.layerbench.text.Spelling;

/** Reads the first graph of a GML file: keys, each with a word, a string or a list in brackets. */
final class GmlReader {
  static final Pattern SIGNATURE = Pattern.compile("(?im)(^|[\"\\d]\\h)\\h*+graph\\s*+\\[");

  private static final Pattern ENDS_VALUE = Pattern.compile("\\h*+(\\n|]|\\z)");
  private static final Pattern KEY = Pattern.compile("[\\p{L}_].*");

  private enum Token {
    OPEN,
    CLOSE,
    WORD,
    STRING,
    END
  }

  private final String text;
  private final TopologyBuilder builder;
  private int at;
  private int line = 1;
  private int depth;
  private Token token = Token.END;
  private String value = "";
  private boolean hasGraph;

  private GmlReader(String text, TopologyBuilder builder) {
    this.text = text;
    this.builder = builder;
  }

  static void read(String text, TopologyBuilder builder) {
    var reader = new GmlReader(text, builder);
    builder.direction = Direction.UNDIRECTED;
    reader.top();
  }

  /** Whatever stands outside the graph, such as Creator and Version, is of no account. */
  private void top() {
    boolean atGraph = false;
    while (next() != Token.END) {
      if (token == Token.CLOSE) {
        throw builder.error(line, "this \"]\" closes nothing.");
      }
      if (token == Token.OPEN && atGraph && !hasGraph) {
        hasGraph = true;
        list(this::graphEntry);
      } else if (token == Token.OPEN) {
        builder.warn(line, "this list is outside the file's first graph; it is passed over.");
        skip();
      }
      atGraph = token == Token.WORD && value.equalsIgnoreCase("graph");
    }
  }

  /** Gives each key to {@code entry}, which must consume the value that the cursor is on. */
  private void list(Consumer<String> entry) {
    int opened = line;
    builder.requireDepth(++depth, line);
    while (next() != Token.CLOSE) {
      String key = value;
      int keyLine = line;
      if (token != Token.END && (token != Token.WORD || !KEY.matcher(key).matches())) {
        throw builder.error(line, "a key is expected, but there is " + Spelling.quote(key) + ".");
      }
      if (next() == Token.END) {
        throw builder.error(opened, "the \"[\" on this line is never closed.");
      }
      if (token == Token.CLOSE) {
        throw builder.error(keyLine, "key " + Spelling.quote(key) + " has no value.");
      }
      entry.accept(key);
    }
    depth--;
  }

  private void skip() {
    if (token == Token.OPEN) {
      list(key -> skip());
    }
  }

  private void graphEntry(String key) {
    int start = line;
    switch (key.toLowerCase(Locale.ROOT)) {
      case "node" -> node(values(key), start);
      case "edge" -> edge(values(key), start);
      case "directed" -> builder.direction = builder.direction(value, line);
      case "multigraph" -> {
        builder.multigraph = TopologyBuilder.isTrue(value);
        skip();
      }
      default -> {
        if (token == Token.OPEN) {
          builder.warn(line, "list %s is no node or edge; it is passed over.", Spelling.quote(key));
        } else {
          builder.graphAttribute(key, value, line);
        }
        skip();
      }
    }
  }

  private Map<String, String> values(String what) {
    if (token != Token.OPEN) {
      throw builder.error(line, "a \"[\" must follow " + Spelling.quote(what) + ".");
    }
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    list(
        key -> {
          if (token == Token.OPEN
              && what.equalsIgnoreCase("node")
              && key.equalsIgnoreCase("graphics")) {
            list(inner -> graphicsEntry(inner, values));
          } else if (token == Token.OPEN) {
            skip();
          } else if (key.equals("pos") && values.containsKey(key)) {
            // NetworkX writes a pair as the same key twice.
            values.merge(key, value, (x, y) -> x + "," + y);
          } else if (values.putIfAbsent(key, value) != null) {
            builder.warn(line, "key %s is repeated; its first value is used.", Spelling.quote(key));
          }
        });
    return values;
  }

  private void graphicsEntry(String key, Map<String, String> values) {
    if (key.matches("[xyXY]")) {
      values.putIfAbsent(key, value);
    }
    skip();
  }

  private void node(Map<String, String> values, int start) {
    String label = values.getOrDefault("label", values.getOrDefault("name", ""));
    String id = values.getOrDefault("id", label);
    if (id.isEmpty()) {
      throw builder.error(start, "the node has no \"id\".");
    }
    int node = builder.declare(id, start);
    builder.label(node, label);
    values.forEach((name, text) -> builder.coordinates.put(node, name, text));
  }

  private void edge(Map<String, String> values, int start) {
    String source = values.remove("source");
    String target = values.remove("target");
    if (source == null || target == null) {
      throw builder.error(
          start, "the edge has no \"" + (source == null ? "source" : "target") + "\".");
    }
    builder.link(source, target, start, Direction.UNSTATED, values);
  }

  private Token next() {
    skipBlanks();
    int start = at;
    if (at == text.length()) {
      token = Token.END;
    } else if (text.charAt(at) == '"') {
      token = Token.STRING;
      value = string();
      return token;
    } else if (text.charAt(at) == '[' || text.charAt(at) == ']') {
      token = text.charAt(at++) == '[' ? Token.OPEN : Token.CLOSE;
    } else {
      token = Token.WORD;
      while (at < text.length()
          && !Lines.isBlank(text.charAt(at))
          && "[]\"".indexOf(text.charAt(at)) < 0) {
        at++;
      }
    }
    value = text.substring(start, at);
    return token;
  }

  private void skipBlanks() {
    boolean comment = false;
    for (; at < text.length(); at++) {
      char letter = text.charAt(at);
      comment = letter == '#' || (comment && letter != '\n');
      if (!comment && !Lines.isBlank(letter)) {
        return;
      }
      line += letter == '\n' ? 1 : 0;
    }
  }

  /** GML has no backslash escapes, but some writers put one before an inner quote. */
  private String string() {
    int opened = line;
    int start = ++at;
    for (; at < text.length(); at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
      if (text.charAt(at) == '"'
          && (text.charAt(at - 1) != '\\'
              || ENDS_VALUE.matcher(text).region(at + 1, text.length()).lookingAt())) {
        return withoutEntities(text.substring(start, at++).replace("\\\"", "\""));
      }
    }
    throw builder.error(opened, "the quote on this line is never closed.");
  }

  private static String withoutEntities(String string) {
    try {
      return string.indexOf('&') < 0 ? string : StringEscapeUtils.unescapeHtml4(string);
    } catch (IllegalArgumentException e) {
      // A number that is no character, so it was not meant as one.
      return string;
    }
  }
}
