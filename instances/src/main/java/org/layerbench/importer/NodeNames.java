package org.layerbench.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/** Gives each node its name in the instance, and finds the nodes that a user names. */
final class NodeNames {
  private static final int MAX_CANDIDATES = 20;
  private static final int MAX_COMMAS = 4;

  private final Topology topology;
  private final Consumer<String> warnings;
  private final List<String> names;

  /** The nodes that each of the user's words could mean, by the word in lower case. */
  private final Map<String, List<Integer>> meanings = new HashMap<>();

  NodeNames(Topology topology, boolean byId, Consumer<String> warnings) {
    this.topology = topology;
    this.warnings = warnings;
    boolean labelled = !byId && nodes().anyMatch(node -> topology.label(node).isPresent());
    names = labelled ? distinctLabels() : List.copyOf(topology.ids());
  }

  String name(int node) {
    return names.get(node);
  }

  /** The name, with the id if that is another. */
  String describe(int node) {
    String id = id(node);
    return Spelling.quote(name(node))
        + (name(node).equals(id) ? "" : " (id " + Spelling.quote(id) + ")");
  }

  int find(String word, String role) {
    indexMatches(List.of(word));
    return resolve(word, role);
  }

  /** Each word names one node, or several with commas between them. A name may hold commas too. */
  List<Integer> findAll(List<String> words, String role) {
    List<String> spans = new ArrayList<>(words);
    for (String word : words) {
      List<String> parts = List.of(word.split(","));
      for (int from = 0; from < parts.size(); from++) {
        for (int to = from + 1; to <= Math.min(parts.size(), from + 1 + MAX_COMMAS); to++) {
          spans.add(String.join(",", parts.subList(from, to)));
        }
      }
    }
    indexMatches(spans);
    List<Integer> found = new ArrayList<>();
    for (String word : words) {
      List<String> parts = matches(word).isEmpty() ? List.of(word.split(",")) : List.of(word);
      for (int from = 0, to; from < parts.size(); from = to) {
        to = Math.min(parts.size(), from + 1 + MAX_COMMAS);
        while (to > from + 1 && matches(String.join(",", parts.subList(from, to))).isEmpty()) {
          to--;
        }
        found.add(resolve(String.join(",", parts.subList(from, to)), role));
      }
    }
    return found;
  }

  /** One pass over the nodes, so that a large network needs no index of its own. */
  private void indexMatches(List<String> words) {
    meanings.clear();
    words.forEach(word -> meanings.put(key(word), new ArrayList<>()));
    for (int node = 0; node < names.size(); node++) {
      for (String form : List.of(id(node), label(node), qualified(node), name(node))) {
        List<Integer> nodes = meanings.get(key(form));
        if (nodes != null && (nodes.isEmpty() || nodes.get(nodes.size() - 1) != node)) {
          nodes.add(node);
        }
      }
    }
  }

  private List<Integer> matches(String word) {
    return meanings.getOrDefault(key(word), List.of());
  }

  /** An id comes before a label, and both before a match in another letter case. */
  private int resolve(String word, String role) {
    List<Integer> near = matches(word);
    if (near.isEmpty()) {
      List<String> known = nodes().mapToObj(this::label).toList();
      throw refusal(
          role, word, "is no node's id or label." + Spelling.suggest(word.strip(), known));
    }
    List<Integer> byLabel = having(near, this::label, word);
    List<Integer> byId = having(near, this::id, word);
    if (!byId.isEmpty() && !byLabel.isEmpty() && !byLabel.contains(byId.get(0))) {
      warnings.accept(
          "%s: %s %s is taken for an id. For the node with that label, write %s."
              .formatted(
                  topology.origin(),
                  role,
                  Spelling.quote(word),
                  Spelling.quote(qualified(byLabel.get(0)))));
    }
    List<Integer> nodes = !byId.isEmpty() ? byId : !byLabel.isEmpty() ? byLabel : near;
    if (nodes.size() > 1) {
      String candidates =
          nodes.stream()
              .limit(MAX_CANDIDATES)
              .map(
                  node ->
                      Spelling.quote(qualified(node)) + " (id " + Spelling.quote(id(node)) + ")")
              .collect(Collectors.joining(", ", "", nodes.size() > MAX_CANDIDATES ? ", ..." : "."));
      throw refusal(
          role, word, "is ambiguous. Name one of these " + nodes.size() + " nodes: " + candidates);
    }
    return nodes.get(0);
  }

  private BadInputException refusal(String role, String word, String cause) {
    return BadInputException.in(topology.origin(), role + " " + Spelling.quote(word) + " " + cause);
  }

  private static List<Integer> having(List<Integer> nodes, IntFunction<String> form, String word) {
    List<Integer> exact = nodes.stream().filter(node -> form.apply(node).equals(word)).toList();
    return exact.isEmpty()
        ? nodes.stream().filter(node -> form.apply(node).equals(word.strip())).toList()
        : exact;
  }

  /** A label that is repeated gets the node's id, as in "London#16". */
  private List<String> distinctLabels() {
    Set<String> taken = new HashSet<>();
    Set<String> repeated =
        nodes()
            .mapToObj(this::label)
            .filter(label -> !taken.add(label))
            .collect(Collectors.toSet());
    List<String> distinct = new ArrayList<>();
    for (int node = 0; node < topology.ids().size(); node++) {
      String name = label(node);
      if (repeated.contains(name)) {
        do {
          name += "#" + id(node);
        } while (!taken.add(name));
      }
      distinct.add(name);
    }
    return distinct;
  }

  private IntStream nodes() {
    return IntStream.range(0, topology.ids().size());
  }

  private String id(int node) {
    return topology.ids().get(node);
  }

  private String label(int node) {
    return topology.label(node).orElseGet(() -> id(node));
  }

  private String qualified(int node) {
    return label(node) + "#" + id(node);
  }

  private static String key(String word) {
    return word.strip().toLowerCase(Locale.ROOT);
  }
}
