package org.layerbench.topology;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the first graph of a DOT file, with its subgraphs, edge chains and defaults. */
final class DotReader {
  static final Pattern SIGNATURE =
      Pattern.compile(
          "(?im)(^|\\*/)\\h*+(strict\\s++)?(di)?graph\\b\\s*+"
              + "(\"[^\\n]*\"|[^\\s{\\[\"/,;]++)?\\s*+(\\{|/[/*])");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  private final DotLexer in;
  private final TopologyBuilder builder;
  private final Map<EdgeName, Integer> namedLinks = new HashMap<>();
  private boolean strict;

  /** The defaults for edges that a subgraph has set itself, and its nodes and named subgraphs. */
  private record SubgraphState(
      Map<String, String> defaults, Set<Integer> nodes, Map<String, SubgraphState> children) {
    SubgraphState() {
      this(new LinkedHashMap<>(), new LinkedHashSet<>(), new HashMap<>());
    }
  }

  /** A pair of braces. Its defaults for edges include those that it inherits. */
  private record Braces(SubgraphState subgraph, Map<String, String> defaults, int depth) {}

  /** What makes two edge statements mean one edge: its ends and, unless strict, its key. */
  private record EdgeName(int from, int to, String key) {}

  private DotReader(String text, TopologyBuilder builder) {
    this.in = new DotLexer(text, builder);
    this.builder = builder;
  }

  static void read(String text, TopologyBuilder builder) {
    new DotReader(text, builder).graph();
  }

  private void graph() {
    strict = in.take("strict");
    if (!in.take("digraph") && !in.take("graph")) {
      throw in.unexpected("\"graph\" or \"digraph\"");
    }
    if (in.atId()) {
      in.id();
    }
    block(new Braces(new SubgraphState(), new LinkedHashMap<>(), 1));
    in.take(";");
    if (!in.atEnd()) {
      builder.warn(in.line(), "only the file's first graph is read; the text after it is not.");
    }
  }

  private void block(Braces scope) {
    builder.requireDepth(scope.depth(), in.line());
    in.require("{");
    while (!in.take("}")) {
      if (in.atEnd()) {
        throw in.unexpected("\"}\"");
      }
      if (!in.take(";")) {
        statement(scope);
      }
    }
  }

  private void statement(Braces scope) {
    int line = in.line();
    if (in.take("edge")) {
      Map<String, String> defaults = attributes();
      scope.defaults().putAll(defaults);
      scope.subgraph().defaults().putAll(defaults);
    } else if (in.take("node")) {
      attributes();
    } else if (in.take("graph")) {
      attributes().forEach((name, value) -> graphAttribute(name, value, line));
    } else if (atSubgraph()) {
      edges(subgraph(scope), scope, line);
    } else {
      String id = in.id();
      if (in.take("=")) {
        graphAttribute(id, in.id(), line);
        return;
      }
      List<Integer> nodes = nodes(id, scope);
      if (in.at("->") || in.at("--")) {
        edges(nodes, scope, line);
      } else {
        attributes().forEach((name, value) -> nodes.forEach(n -> nodeAttribute(n, name, value)));
      }
    }
  }

  private void graphAttribute(String name, String value, int line) {
    builder.graphAttribute(name, plain(value), line);
  }

  private void nodeAttribute(int node, String name, String value) {
    builder.coordinates.put(node, name, value);
    if (name.equalsIgnoreCase("label") && !value.equals("\\N")) {
      String id = builder.ids().get(node);
      builder.label(
          node,
          ESCAPE.matcher(value).replaceAll(e -> Matcher.quoteReplacement(shown(e.group(1), id))));
    }
  }

  /** What a label shows for a backslash and this letter. */
  private static String shown(String letter, String id) {
    return switch (letter) {
      case "n", "l", "r" -> " ";
      case "N" -> id;
      default -> letter;
    };
  }

  private boolean atSubgraph() {
    return in.at("subgraph") || in.at("{");
  }

  private Collection<Integer> subgraph(Braces outer) {
    SubgraphState subgraph =
        in.take("subgraph") && in.atId()
            ? outer.subgraph().children().computeIfAbsent(in.id(), name -> new SubgraphState())
            : new SubgraphState();
    if (in.at("{")) {
      Map<String, String> defaults = new LinkedHashMap<>(outer.defaults());
      defaults.putAll(subgraph.defaults());
      block(new Braces(subgraph, defaults, outer.depth() + 1));
    }
    List<Integer> members = List.copyOf(subgraph.nodes());
    remember(members, outer);
    return members;
  }

  /** A node or several with commas between them, each with or without a port. */
  private List<Integer> nodes(String first, Braces scope) {
    List<Integer> nodes = new ArrayList<>();
    for (String id = first; ; id = in.id()) {
      nodes.add(builder.node(plain(id), in.line()));
      while (in.take(":")) {
        in.id();
      }
      if (!in.take(",")) {
        remember(nodes, scope);
        return nodes;
      }
    }
  }

  private static void remember(List<Integer> nodes, Braces scope) {
    if (scope.depth() > 1) {
      scope.subgraph().nodes().addAll(nodes);
    }
  }

  private void edges(Collection<Integer> first, Braces scope, int line) {
    List<Collection<Integer>> chain = new ArrayList<>(List.of(first));
    List<Boolean> arrows = new ArrayList<>();
    while (in.at("->") || in.at("--")) {
      arrows.add(!in.take("--") && in.take("->"));
      builder.requireSize(0, arrows.size(), line);
      chain.add(atSubgraph() ? subgraph(scope) : nodes(in.id(), scope));
    }
    Map<String, String> own = attributes();
    Map<String, String> values = new LinkedHashMap<>(scope.defaults());
    values.putAll(own);
    for (int i = 0; i < arrows.size(); i++) {
      builder.requireSize(0, (long) chain.get(i).size() * chain.get(i + 1).size(), line);
      for (int from : chain.get(i)) {
        for (int to : chain.get(i + 1)) {
          edge(from, to, arrows.get(i), own, values, line);
        }
      }
    }
  }

  /** A repeated edge of a strict graph, or one with a repeated key, only adds attributes. */
  private void edge(
      int from, int to, boolean arrow, Map<String, String> own, Map<String, String> all, int line) {
    String dir = all.getOrDefault("dir", "").toLowerCase(Locale.ROOT);
    boolean back = dir.equals("back");
    boolean directed =
        back || dir.equals("forward") || (arrow && !dir.equals("none") && !dir.equals("both"));
    Direction direction = directed ? Direction.DIRECTED : Direction.UNDIRECTED;
    int tail = back ? to : from;
    int head = back ? from : to;
    Integer earlier = null;
    if (strict || own.containsKey("key")) {
      boolean swap = (!arrow || (strict && !directed)) && to < from;
      String key = strict ? "" : own.getOrDefault("key", "");
      var name = new EdgeName(swap ? to : from, swap ? from : to, key);
      earlier = namedLinks.putIfAbsent(name, builder.links.size());
    }
    if (earlier == null) {
      builder.link(tail, head, line, direction, all);
      return;
    }
    builder.links.update(earlier, own);
    if (own.containsKey("dir")) {
      builder.links.set(earlier, tail, head, line, direction);
    }
    builder.warn(
        line,
        "%s, so this repeated edge is not a further link.",
        strict ? "the graph is strict" : "it has the key of an earlier one");
  }

  private Map<String, String> attributes() {
    Map<String, String> values = new LinkedHashMap<>();
    while (in.take("[")) {
      while (!in.take("]")) {
        if (!in.take(",") && !in.take(";")) {
          values.put(in.id(), in.take("=") ? in.id() : "true");
        }
      }
    }
    return values;
  }

  private static String plain(String id) {
    return id.replace("\\\\", "\\");
  }
}
