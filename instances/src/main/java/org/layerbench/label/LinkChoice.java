package org.layerbench.label;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Limits;
import org.layerbench.text.Spelling;

/** Finds the links that entries of labels mean, and refuses an entry that the instance lacks. */
final class LinkChoice {
  private final Instance instance;
  private final List<Labels.Entry> entries;
  private final SortedMap<Long, Integer> entryByLink = new TreeMap<>();

  /** The edges between each two nodes that an entry names. */
  private final Map<Ends, List<Integer>> edgesBetween = new HashMap<>();

  /** By edge, a link before which none is free. */
  private final Map<Integer, Long> nextLink = new HashMap<>();

  private record Ends(String from, String to) {}

  LinkChoice(Instance instance, List<Labels.Entry> entries) {
    this.instance = instance;
    this.entries = entries;
    for (int at = 0; at < entries.size(); at++) {
      requireLayer(at);
      if (entries.get(at) instanceof Labels.OnLink entry) {
        takeNumbered(at, entry.link());
      } else if (entries.get(at) instanceof Labels.Between entry) {
        edgesBetween.put(new Ends(entry.from(), entry.to()), new ArrayList<>());
      }
    }
    findEdgesCheapestFirst();
    for (int at = 0; at < entries.size(); at++) {
      if (entries.get(at) instanceof Labels.Between entry) {
        takeFree(at, entry);
      }
    }
  }

  /** The label of each labelled link, by the link's number. */
  SortedMap<Long, Integer> labelByLink() {
    SortedMap<Long, Integer> labels = new TreeMap<>(entryByLink);
    labels.replaceAll((link, at) -> entries.get(at).label());
    return labels;
  }

  private void requireLayer(int at) {
    int label = entries.get(at).label();
    if (label < 1) {
      throw illegal(
          at,
          "has label %s, but layers are counted from 1. Leave an unused link out."
              .formatted(label));
    }
    if (label > instance.layers().count()) {
      throw illegal(
          at,
          "has label %s, but the highest layer is %s.".formatted(label, instance.layers().count()));
    }
  }

  private void takeNumbered(int at, long link) {
    if (link < 0 || link >= instance.linkCount()) {
      throw illegal(
          at,
          "names a link that does not exist: the instance has %s, numbered from 0."
              .formatted(Spelling.count(instance.linkCount(), "link")));
    }
    Integer earlier = entryByLink.put(link, at);
    if (earlier != null) {
      throw illegal(
          at, "names the same link as entry %s. A link has one label.".formatted(earlier + 1));
    }
  }

  private void findEdgesCheapestFirst() {
    List<Edge> edges = instance.edges();
    for (int edge = 0; edge < edges.size(); edge++) {
      List<Integer> parallel =
          edgesBetween.get(new Ends(edges.get(edge).from(), edges.get(edge).to()));
      if (parallel != null) {
        parallel.add(edge);
      }
    }
    Comparator<Integer> byCost = Comparator.comparingInt(edge -> edges.get(edge).cost());
    edgesBetween.values().forEach(parallel -> parallel.sort(byCost));
  }

  private void takeFree(int at, Labels.Between entry) {
    List<Integer> edges = edgesOf(at, entry);
    if (entry.count() < 0) {
      throw illegal(at, "has count %s, which is negative.".formatted(entry.count()));
    }
    long links = edges.stream().mapToLong(edge -> instance.edges().get(edge).capacity()).sum();
    if (entry.count() > links) {
      throw tooMany(at, entry, links, links);
    }
    if (entry.count() > Limits.LINKS - entryByLink.size()) {
      throw illegal(at, "takes the code past the limit of %s links.".formatted(Limits.LINKS));
    }
    int taken = 0;
    for (int edge : edges) {
      long link = nextLink.getOrDefault(edge, instance.firstLink(edge));
      for (; taken < entry.count() && link < instance.firstLink(edge + 1); link++) {
        taken += entryByLink.putIfAbsent(link, at) == null ? 1 : 0;
      }
      nextLink.put(edge, link);
    }
    if (taken < entry.count()) {
      throw tooMany(at, entry, links, taken);
    }
  }

  private List<Integer> edgesOf(int at, Labels.Between entry) {
    for (String node : List.of(entry.from(), entry.to())) {
      if (instance.node(node) < 0) {
        throw illegal(
            at,
            "names %s, which is not a node.%s"
                .formatted(Spelling.quote(node), Spelling.suggest(node, instance.nodes())));
      }
    }
    List<Integer> edges = edgesBetween.getOrDefault(new Ends(entry.from(), entry.to()), List.of());
    if (edges.isEmpty()) {
      boolean opposite =
          instance.edges().stream()
              .anyMatch(edge -> edge.from().equals(entry.to()) && edge.to().equals(entry.from()));
      throw illegal(
          at,
          "names an edge that does not exist.%s"
              .formatted(opposite ? " One leads the other way." : ""));
    }
    return edges;
  }

  private IllegalCodeException tooMany(int at, Labels.Between entry, long links, long free) {
    return illegal(
        at,
        "asks for %s, but the two nodes have %s%s."
            .formatted(
                Spelling.count(entry.count(), "link"),
                links,
                free < links ? ", of which other entries take " + (links - free) : ""));
  }

  private IllegalCodeException illegal(int at, String fault) {
    String links =
        entries.get(at) instanceof Labels.Between entry
            ? Spelling.quote(entry.from()) + " to " + Spelling.quote(entry.to())
            : "link " + ((Labels.OnLink) entries.get(at)).link();
    return new IllegalCodeException(
        "entry %s of \"labels\" (%s) %s".formatted(at + 1, links, fault));
  }
}
