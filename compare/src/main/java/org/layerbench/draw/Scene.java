package org.layerbench.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Solution;
import org.layerbench.draw.View.Ends;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/** What a picture shows, before anything has a place. All panels share its nodes and lines. */
final class Scene {
  private static final int MAX_NODES = 2000;
  private static final int MAX_LINES = 4000;

  /** The {@code index}-th line between two nodes. A view may need fewer lines than another. */
  record Line(Ends ends, long capacity, int index) {
    Optional<LinkGroup> group(View view) {
      return LinkGroup.of(capacity, view.labels(ends)).stream().skip(index).findFirst();
    }
  }

  private final Instance instance;
  private final boolean usedOnly;
  private final List<View> views;
  private final List<Integer> nodes;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, Integer> receiverAt = new HashMap<>();

  Scene(Instance instance, List<Solution> solutions, boolean usedOnly) {
    if (usedOnly && solutions.isEmpty()) {
      throw new IllegalArgumentException("the used part of a network needs a solution.");
    }
    if (solutions.size() > 2) {
      throw new IllegalArgumentException("a picture takes at most two solutions.");
    }
    if (solutions.stream().anyMatch(solution -> !solution.instance().equals(instance))) {
      throw new IllegalArgumentException("a solution is not of instance " + instance.name() + ".");
    }
    this.instance = instance;
    this.usedOnly = usedOnly;
    views = solutions.isEmpty() ? List.of(new View()) : solutions.stream().map(View::new).toList();
    instance.receivers().forEach(name -> receiverAt.put(instance.node(name), receiverAt.size()));
    nodes = IntStream.range(0, instance.nodes().size()).filter(this::isShown).boxed().toList();
    requireAtMost(nodes.size(), MAX_NODES, "nodes");
    capacities().forEach(this::addLines);
    requireAtMost(lines.size(), MAX_LINES, "lines");
  }

  private boolean isShown(int node) {
    return !usedOnly
        || isSource(node)
        || receiverAt(node) >= 0
        || views.stream().anyMatch(view -> !view.isIdle(node));
  }

  private Map<Ends, Long> capacities() {
    Map<Ends, Long> capacities = new LinkedHashMap<>();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      var ends = new Ends(instance.tail(edge), instance.head(edge));
      boolean shown = !usedOnly || views.stream().anyMatch(view -> !view.labels(ends).isEmpty());
      if (shown && ends.tail() != ends.head()) {
        capacities.merge(ends, (long) instance.edges().get(edge).capacity(), Long::sum);
      }
    }
    return capacities;
  }

  private void addLines(Ends ends, long capacity) {
    int needed = 0;
    for (View view : views) {
      needed = Math.max(needed, LinkGroup.of(capacity, view.labels(ends)).size());
    }
    for (int index = 0; index < needed; index++) {
      lines.add(new Line(ends, capacity, index));
    }
  }

  /** Refuses a picture that would be past a limit. */
  void requireAtMost(long count, int limit, String things) {
    if (count > limit) {
      throw BadInputException.in(
          instance.name(),
          "too large to draw: %s %s are past the limit of %s.%s"
              .formatted(
                  count,
                  things,
                  limit,
                  usedOnly ? "" : " The part that a solution uses may fit (draw --used-only)."));
    }
  }

  Instance instance() {
    return instance;
  }

  List<View> views() {
    return views;
  }

  boolean hasCode() {
    return views.get(0).solution().isPresent();
  }

  /** The nodes that are shown, in ascending order. */
  List<Integer> nodes() {
    return nodes;
  }

  List<Line> lines() {
    return lines;
  }

  /** The link groups of all panels. */
  List<LinkGroup> groups() {
    return views.stream()
        .flatMap(view -> lines.stream().flatMap(line -> line.group(view).stream()))
        .toList();
  }

  /** The layers that need a colour. */
  SortedSet<Integer> labels() {
    SortedSet<Integer> layers = new TreeSet<>();
    groups().stream().filter(LinkGroup::isUsed).forEach(group -> layers.add(group.maxLabel()));
    return layers;
  }

  boolean isSource(int node) {
    return node == instance.node(instance.source());
  }

  /** Which receiver the node is, or -1. */
  int receiverAt(int node) {
    return receiverAt.getOrDefault(node, -1);
  }

  /** The receiver's max-flow, in whole layers of the stream. */
  long bound(int receiver) {
    long flow = instance.maxFlows().get(receiver);
    return instance.layers().isUnlimited() ? flow : instance.layers().within(flow);
  }

  /** What stands under a receiver's name. */
  String score(int receiver, View view) {
    return view.solution().map(shown -> shown.rates().get(receiver) + " / ").orElse("")
        + bound(receiver);
  }

  boolean fallsShort(int receiver, View view) {
    return view.solution().filter(s -> s.rates().get(receiver) < bound(receiver)).isPresent();
  }
}
