package org.layerbench.topology;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.layerbench.topology.XmlReader.Element;

/** Reads the first graph of a GraphML file, with the graphs nested in it. Types are not needed. */
final class GraphmlReader implements XmlReader.Vocabulary {
  private static final Set<String> STRUCTURE =
      Set.of("id", "source", "target", "directed", "sourceport", "targetport");

  private final TopologyBuilder builder;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private final Map<String, String> edgeValues = new LinkedHashMap<>();
  private final Deque<Integer> nodes = new ArrayDeque<>();
  private final Deque<Direction> graphs = new ArrayDeque<>();
  private String edgeKey = "";
  private boolean finished;

  GraphmlReader(TopologyBuilder builder) {
    this.builder = builder;
  }

  @Override
  public void start(Element element) {
    if (finished) {
      if (element.name().equals("graph") && element.parent().equals("graphml")) {
        builder.warn(element.line(), "only the file's first graph is read.");
      }
      return;
    }
    switch (element.name()) {
      case "key" -> key(element);
      case "graph" -> graphs.push(direction(element, "edgedefault"));
      case "node" -> {
        nodes.push(builder.declare(element.require("id", builder), element.line()));
        element.attributes().forEach(this::nodeValue);
      }
      case "edge" -> {
        edgeValues.clear();
        edgeValues.putAll(edgeDefaults);
        element.attributes().forEach(this::edgeAttribute);
      }
      case "geometry" -> element.attributes().forEach(this::nodeValue);
      case "hyperedge" -> builder.warn(element.line(), "a hyperedge is no link; it is left out.");
      default -> {}
    }
  }

  @Override
  public void end(Element element, String text) {
    if (finished) {
      return;
    }
    switch (element.name()) {
      case "default" -> {
        if (!edgeKey.isEmpty() && element.parent().equals("key")) {
          edgeDefaults.put(edgeKey, text);
        }
      }
      case "data" -> data(element, text);
      case "nodelabel" -> nodeValue("name", text);
      case "node" -> nodes.pop();
      case "edge" ->
          builder.link(
              element.require("source", builder),
              element.require("target", builder),
              element.line(),
              direction(element, "directed"),
              edgeValues);
      case "graph" -> {
        graphs.pop();
        finished = graphs.isEmpty();
      }
      default -> {}
    }
  }

  private void key(Element key) {
    String id = key.require("id", builder);
    String name = Objects.requireNonNullElse(key.find("attr.name"), id);
    String scope = Objects.requireNonNullElse(key.find("for"), "all");
    keyNames.put(id, name);
    edgeKey = scope.matches("(?i)edge|all") ? name : "";
  }

  private void data(Element data, String text) {
    String key = data.require("key", builder);
    String name = keyNames.getOrDefault(key, key);
    if (data.parent().equals("edge")) {
      edgeValues.put(name, text);
    } else if (data.parent().equals("node")) {
      nodeValue(name, text);
    } else {
      builder.graphAttribute(name, text, data.line());
    }
  }

  private void edgeAttribute(String name, String value) {
    if (!STRUCTURE.contains(name.toLowerCase(Locale.ROOT))) {
      edgeValues.put(name, value);
    }
  }

  private void nodeValue(String name, String value) {
    Integer node = nodes.peek();
    if (node == null) {
      return;
    }
    builder.coordinates.put(node, name, value);
    if (name.equalsIgnoreCase("label")
        || (name.equalsIgnoreCase("name") && !builder.labels.containsKey(node))) {
      builder.label(node, value);
    }
  }

  private Direction direction(Element element, String attribute) {
    String value = element.find(attribute);
    return value == null
        ? Objects.requireNonNullElse(graphs.peek(), Direction.UNSTATED)
        : builder.direction(value, element.line());
  }
}
