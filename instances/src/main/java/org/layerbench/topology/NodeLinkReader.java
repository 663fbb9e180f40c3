package org.layerbench.topology;

import com.fasterxml.jackson.core.JsonToken;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.layerbench.json.InstanceHeader;
import org.layerbench.json.JsonInput;
import org.layerbench.network.Edge;
import org.layerbench.rows.Numerals;
import org.layerbench.text.Spelling;

/**
 * Reads node-link JSON as NetworkX, D3 and Cytoscape write it, and our own instances with or
 * without cycles. The nodes are read in a first pass, because links may name them by position.
 */
final class NodeLinkReader {
  static final Pattern SIGNATURE = Pattern.compile("(?m)^\\h*+\\{\\s*+\"");

  private static final List<String> FIELDS =
      List.of("directed", "multigraph", "graph", "nodes", "links", "edges");

  private final TopologyBuilder builder;
  private JsonInput in;
  private boolean ours;
  private boolean cytoscape;
  private String unreadForm = "";
  private boolean hasNodes;
  private String linksField = "";
  private int listedNodes;
  private boolean numberedIds;

  private NodeLinkReader(String text, TopologyBuilder builder) {
    this.builder = builder;
    this.in = new JsonInput(text, builder.origin);
  }

  static void read(String text, TopologyBuilder builder) {
    var reader = new NodeLinkReader(text, builder);
    int start = reader.in.line();
    reader.in.object("a node-link graph", reader::field);
    reader.in.end();
    if (reader.ours && !reader.hasNodes) {
      builder.header = InstanceHeader.parseWithEdges(text, builder.origin, reader::instanceEdge);
    } else if (reader.linksField.isEmpty() && !reader.unreadForm.isEmpty()) {
      throw builder.error(start, UnreadFormats.refusal(reader.unreadForm, UnreadFormats.EXPORT));
    } else if (reader.linksField.isEmpty()) {
      throw builder.error(start, "the JSON has no list of \"links\" or \"edges\".");
    } else {
      reader.links(text);
    }
  }

  private void instanceEdge(Edge edge, int line) {
    Map<String, String> values = new TreeMap<>();
    values.put("capacity", Integer.toString(edge.capacity()));
    if (edge.cost() != 1) {
      values.put("cost", Integer.toString(edge.cost()));
    }
    builder.link(edge.from(), edge.to(), line, Direction.DIRECTED, values);
  }

  private void field(String field) {
    switch (field.toLowerCase(Locale.ROOT)) {
      case "directed" -> builder.direction = builder.direction(value(), in.line());
      case "multigraph" -> builder.multigraph = TopologyBuilder.isTrue(value());
      case "nodes" -> {
        hasNodes = true;
        in.each("\"nodes\"", this::node);
      }
      case "graph" -> {
        int line = in.line();
        values().forEach((name, value) -> builder.graphAttribute(name, value, line));
      }
      case "links", "edges" -> {
        if (!linksField.isEmpty()) {
          throw in.error("there are both \"links\" and \"edges\". Keep one of them.");
        }
        linksField = field;
        in.skip();
      }
      case "elements" -> {
        if (in.token() == JsonToken.START_OBJECT && !hasNodes) {
          cytoscape = true;
          in.object("\"elements\"", this::field);
        } else {
          unreadForm = UnreadFormats.CYTOSCAPE_LIST;
          in.skip();
        }
      }
      case "adjacency", "children" -> {
        unreadForm = "NetworkX's adjacency or tree JSON";
        in.skip();
      }
      case "source", "receivers" -> {
        ours = true;
        in.skip();
      }
      default -> {
        String suggestion = Spelling.suggest(field, FIELDS);
        if (!suggestion.isEmpty() && !field.matches("note|layers")) {
          builder.warn(in.line(), "field %s is not used.%s", Spelling.quote(field), suggestion);
        }
        if (TopologyBuilder.namesUnit(field) && in.token().isScalarValue()) {
          builder.graphAttribute(field, value(), in.line());
        }
        in.skip();
      }
    }
  }

  private void node() {
    int line = in.line();
    Map<String, String> values =
        in.token() == JsonToken.START_OBJECT ? values() : Map.of("id", value());
    String label = values.getOrDefault("label", values.getOrDefault("name", ""));
    String id = values.get("id");
    numberedIds |= id != null && Numerals.whole(id) >= 0;
    if (id == null) {
      id = label.isEmpty() || builder.has(label) ? Integer.toString(listedNodes) : label;
    }
    int node = builder.declare(id, line);
    builder.label(node, label);
    values.forEach((name, value) -> builder.coordinates.put(node, name, value));
    listedNodes++;
  }

  private void links(String text) {
    in = new JsonInput(text, builder.origin);
    in.object("a node-link graph", this::linksIn);
  }

  private void linksIn(String field) {
    if (field.equals(linksField)) {
      in.each(Spelling.quote(field), this::link);
    } else if (cytoscape && field.equalsIgnoreCase("elements")) {
      in.object("\"elements\"", this::linksIn);
    } else {
      in.skip();
    }
  }

  private void link() {
    int line = in.line();
    if (in.token() != JsonToken.START_OBJECT) {
      throw in.error("a link must be an object with \"source\" and \"target\".");
    }
    Map<String, String> values = values();
    int from = end(values, "source", "from", line);
    int to = end(values, "target", "to", line);
    builder.link(from, to, line, Direction.UNSTATED, values);
  }

  private int end(Map<String, String> values, String field, String otherField, int line) {
    String id = values.remove(values.containsKey(field) ? field : otherField);
    if (id == null) {
      throw builder.error(line, "the link has no \"" + field + "\".");
    }
    long position = Numerals.whole(id);
    boolean byPosition =
        !numberedIds && position >= 0 && position < listedNodes && !builder.has(id);
    return byPosition ? (int) position : builder.node(id, line);
  }

  /** An object's values as text; none where the cursor is on anything else. */
  private Map<String, String> values() {
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (in.token() == JsonToken.START_OBJECT) {
      in.object(
          "an entry",
          field -> {
            if (cytoscape && field.matches("data|position")) {
              values.putAll(values());
            } else {
              values.put(field, value());
            }
          });
    } else {
      in.skip();
    }
    return values;
  }

  /** Any value as text. A list is a Python tuple, which NetworkX uses for the nodes of a grid. */
  private String value() {
    return switch (in.token()) {
      case START_ARRAY -> "(" + String.join(", ", in.list("a list", this::value)) + ")";
      case VALUE_TRUE, VALUE_FALSE -> String.valueOf(in.flag("a flag"));
      case VALUE_NUMBER_FLOAT -> in.tokenText().replaceFirst("^NaN$|\\.0+$", "");
      case VALUE_STRING, VALUE_NUMBER_INT -> in.text("a value");
      default -> {
        in.skip();
        yield "";
      }
    };
  }
}
