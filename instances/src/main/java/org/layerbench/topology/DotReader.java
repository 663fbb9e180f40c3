package org.layerbench.topology;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layerbench.network.Limits;

/** Reads the first graph of a DOT file, with its subgraphs, edge chains and defaults. */
final class DotReader {
  static final Pattern SIGNATURE =
      Pattern.compile(
          "(?im)(^|\\*/)\\h*+(strict\\s++)?(di)?graph\\b\\s*+"
              + "(\"[^\\n]*\"|[^\\s{\\[\"/,;]++)?\\s*+(\\{|/[/*])");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  private final DotLexer in;
  private final TopologyBuilder builder;
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();
  private final Map<Long, Integer> strictLinks = new HashMap<>();
  private boolean strict;

  /** A pair of braces: its defaults for edges, and the nodes that it has named. */
  private record Subgraph(Map<String, String> defaults, Set<Integer> nodes, int depth) {}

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
    block(new Subgraph(new LinkedHashMap<>(), new LinkedHashSet<>(), 1));
    in.take(";");
    if (!in.atEnd()) {
      builder.warn(in.line(), "only the file's first graph is read; the text after it is not.");
    }
  }

  private void block(Subgraph scope) {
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

  private void statement(Subgraph scope) {
    int line = in.line();
    if (in.take("edge")) {
      scope.defaults().putAll(attributes());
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
    if (name.equals(TopologyBuilder.HEADER_ATTRIBUTE)) {
      builder.header(plain(value), line);
    }
  }

  private void nodeAttribute(int node, String name, String value) {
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

  private Collection<Integer> subgraph(Subgraph outer) {
    Set<Integer> nodes =
        in.take("subgraph") && in.atId()
            ? subgraphs.computeIfAbsent(in.id(), name -> new LinkedHashSet<>())
            : new LinkedHashSet<>();
    if (in.at("{")) {
      block(new Subgraph(new LinkedHashMap<>(outer.defaults()), nodes, outer.depth() + 1));
    }
    List<Integer> members = List.copyOf(nodes);
    remember(members, outer);
    return members;
  }

  /** A node or several with commas between them, each with or without a port. */
  private List<Integer> nodes(String first, Subgraph scope) {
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

  private static void remember(List<Integer> nodes, Subgraph scope) {
    if (scope.depth() > 1) {
      scope.nodes().addAll(nodes);
    }
  }

  private void edges(Collection<Integer> first, Subgraph scope, int line) {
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
    boolean bothWays = List.of("none", "both").contains(values.getOrDefault("dir", ""));
    for (int i = 0; i < arrows.size(); i++) {
      Direction direction = arrows.get(i) && !bothWays ? Direction.DIRECTED : Direction.UNDIRECTED;
      builder.requireSize(0, (long) chain.get(i).size() * chain.get(i + 1).size(), line);
      for (int from : chain.get(i)) {
        for (int to : chain.get(i + 1)) {
          if (!strict || !repeats(from, to, direction, own, line)) {
            builder.link(from, to, line, direction, values);
          }
        }
      }
    }
  }

  /** In a strict graph, a repeated edge only adds attributes to the first. */
  private boolean repeats(
      int from, int to, Direction direction, Map<String, String> own, int line) {
    boolean swap = direction == Direction.UNDIRECTED && to < from;
    long pair = (long) (swap ? to : from) * Limits.NODES + (swap ? from : to);
    Integer earlier = strictLinks.putIfAbsent(pair, builder.links.size());
    if (earlier != null) {
      builder.links.update(earlier, own);
      builder.warn(line, "the graph is strict, so this repeated edge is not a further link.");
    }
    return earlier != null;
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
