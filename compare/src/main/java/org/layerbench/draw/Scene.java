package org.layerbench.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  record Line(Ends ends, long capacity, int index) {}

  private final Instance instance;
  private final boolean usedOnly;
  private final List<View> views;
  private final List<Integer> nodes;
  private final Optional<StreamScale> stream;
  private final Map<Ends, Long> capacities;

  /** The costs of the edges between two nodes; empty if the instance has none. */
  private final Map<Ends, IntSummaryStatistics> costs = new HashMap<>();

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
    capacities = shownCapacities();
    if (instance.hasCosts()) {
      collectCosts();
    }
    stream = StreamScale.of(instance.layers(), capacities.values());
    capacities.forEach(this::addLines);
    requireAtMost(lines.size(), MAX_LINES, "lines");
  }

  private boolean isShown(int node) {
    return !usedOnly
        || isSource(node)
        || receiverAt(node) >= 0
        || views.stream().anyMatch(view -> !view.isIdle(node));
  }

  private Map<Ends, Long> shownCapacities() {
    Map<Ends, Long> sums = new LinkedHashMap<>();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      var ends = new Ends(instance.tail(edge), instance.head(edge));
      boolean shown = !usedOnly || views.stream().anyMatch(view -> !view.labels(ends).isEmpty());
      if (shown && ends.tail() != ends.head()) {
        sums.merge(ends, (long) instance.edges().get(edge).capacity(), Long::sum);
      }
    }
    return sums;
  }

  private void collectCosts() {
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      var ends = new Ends(instance.tail(edge), instance.head(edge));
      if (capacities.containsKey(ends) && instance.edges().get(edge).capacity() > 0) {
        costs
            .computeIfAbsent(ends, absent -> new IntSummaryStatistics())
            .accept(instance.edges().get(edge).cost());
      }
    }
  }

  /**
   * What a link between the nodes costs, as in "7", or "2–9" if they differ; empty without costs.
   */
  Optional<String> cost(Ends ends) {
    return Optional.ofNullable(costs.get(ends))
        .map(all -> all.getMin() + (all.getMin() == all.getMax() ? "" : "–" + all.getMax()));
  }

  boolean hasCosts() {
    return !costs.isEmpty();
  }

  private void addLines(Ends ends, long capacity) {
    int needed = 0;
    for (View view : views) {
      needed = Math.max(needed, groups(ends, capacity, view).size());
    }
    for (int index = 0; index < needed; index++) {
      lines.add(new Line(ends, capacity, index));
    }
  }

  private List<LinkGroup> groups(Ends ends, long capacity, View view) {
    return stream
        .map(scale -> List.of(scale.line(capacity, view.labels(ends), isNamed(ends, view))))
        .orElseGet(() -> LinkGroup.of(capacity, view.labels(ends)));
  }

  private boolean isNamed(Ends ends, View view) {
    return !Objects.equals(capacities.get(ends), capacities.get(ends.opposite()))
        || speaksForBoth(ends, view);
  }

  private boolean showsCost(Ends ends, View view) {
    return !cost(ends).equals(cost(ends.opposite())) || speaksForBoth(ends, view);
  }

  /**
   * What both directions have in common is written once, and on the used lines if there are any.
   */
  private static boolean speaksForBoth(Ends ends, View view) {
    return !view.labels(ends).isEmpty()
        || (ends.tail() < ends.head() && view.labels(ends.opposite()).isEmpty());
  }

  /** What the line stands for in the view, if that needs it. */
  Optional<LinkGroup> group(Line line, View view) {
    Optional<String> cost =
        cost(line.ends()).filter(shown -> line.index() == 0 && showsCost(line.ends(), view));
    return groups(line.ends(), line.capacity(), view).stream()
        .skip(line.index())
        .findFirst()
        .map(group -> cost.map(group::withCost).orElse(group));
  }

  /** Present if the picture is in bit/s, with one line for each direction. */
  Optional<StreamScale> stream() {
    return stream;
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
        .flatMap(view -> lines.stream().flatMap(line -> group(line, view).stream()))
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
    if (stream.isPresent()) {
      return stream.get().score(layers(receiver, view), (int) bound(receiver));
    }
    return view.solution().map(shown -> shown.rates().get(receiver) + " / ").orElse("")
        + bound(receiver);
  }

  /** The receiver's rate, or its bound in a picture without a code. */
  int layers(int receiver, View view) {
    return view.solution().map(s -> s.rates().get(receiver)).orElse((int) bound(receiver));
  }

  /**
   * The layers that the receiver gets in this view beyond those in the other; 0 if there is none.
   */
  int gain(int receiver, View view) {
    View other = views.get(views.size() - 1 - views.indexOf(view));
    return layers(receiver, view) - layers(receiver, other);
  }

  boolean fallsShort(int receiver, View view) {
    return view.solution().filter(s -> s.rates().get(receiver) < bound(receiver)).isPresent();
  }
}
