package org.layerbench.network;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.layerbench.network.InvalidInstanceException.Part;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * One problem: a network, its source, its receivers and the stream's layers. Immutable and safe to
 * share between threads.
 *
 * <p>Nodes are numbered in a topological order unless the network {@link #hasCycles}, and edges and
 * receivers as given. <em>Links</em> are numbered from 0 in edge order, an edge taking as many
 * numbers as its capacity.
 */
@API(status = STABLE)
public final class Instance {
  private final String name;
  private final String note;
  private final String source;
  private final List<String> receivers;
  private final List<Edge> edges;
  private final Layers layers;
  private final NodeNumbering numbering;
  private final boolean allowsCycles;
  private final long[] firstLink;
  private volatile @Nullable List<Long> maxFlows;

  /** An instance with no limit on its layers. */
  public Instance(String name, String source, List<String> receivers, List<Edge> edges) {
    this(name, source, receivers, edges, Layers.unlimited());
  }

  /**
   * An instance whose nodes are the ends of its edges.
   *
   * @throws org.layerbench.text.BadInputException if the edges form a cycle, the source or a
   *     receiver is on no edge, or the parts break another rule of the model
   */
  public Instance(
      String name, String source, List<String> receivers, List<Edge> edges, Layers layers) {
    this(name, source, receivers, edges, layers, false);
  }

  /**
   * An instance whose edges may form cycles if {@code allowsCycles} is set.
   *
   * @throws org.layerbench.text.BadInputException if the parts break a rule of the model
   */
  public Instance(
      String name,
      String source,
      List<String> receivers,
      List<Edge> edges,
      Layers layers,
      boolean allowsCycles) {
    this.allowsCycles = allowsCycles;
    this.name = name;
    this.note = "";
    this.source = source;
    this.receivers = List.copyOf(receivers);
    this.edges = List.copyOf(edges);
    this.layers = layers;
    this.firstLink = numberLinks(this.edges);
    this.numbering = new NodeNumbering(this.edges, allowsCycles);
    requireTerminals();
  }

  private Instance(Instance other, String name, String note, Layers layers) {
    this.name = name;
    this.note = note;
    this.source = other.source;
    this.receivers = other.receivers;
    this.edges = other.edges;
    this.layers = layers;
    this.allowsCycles = other.allowsCycles;
    this.firstLink = other.firstLink;
    this.numbering = other.numbering;
    this.maxFlows = other.maxFlows;
  }

  /** A copy under another name. It shares the network, so it takes constant time. */
  public Instance withName(String newName) {
    return new Instance(this, newName, note, layers);
  }

  /** A copy with another {@link #note}. */
  public Instance withNote(String newNote) {
    return new Instance(this, name, newNote, layers);
  }

  /** The same network and receivers with another stream. */
  public Instance withLayers(Layers newLayers) {
    return new Instance(this, name, note, newLayers);
  }

  /**
   * The same name, source, stream and rule on cycles, with other receivers and edges and no note.
   */
  public Instance withNetwork(List<String> newReceivers, List<Edge> newEdges) {
    return new Instance(name, source, newReceivers, newEdges, layers, allowsCycles);
  }

  /** Whether the edges may form cycles: the file's field {@code "cycles"}. */
  public boolean allowsCycles() {
    return allowsCycles;
  }

  /** Whether the edges do form a cycle. An edge from a node to itself is one. */
  public boolean hasCycles() {
    return numbering.hasCycles;
  }

  /**
   * Refuses a network with cycles.
   *
   * @param user what needs an acyclic network, for the message
   * @throws BadInputException if the network has cycles
   */
  public void requireAcyclic(String user) {
    if (hasCycles()) {
      throw BadInputException.in(
          name,
          "the network has cycles, and %s needs an acyclic one. Import its topology without --duplex."
              .formatted(user));
    }
  }

  /** What solutions, reports and messages call this instance. */
  public String name() {
    return name;
  }

  /** Free text for people, such as the command that made the instance; often empty. */
  public String note() {
    return note;
  }

  /** The name of the node that holds every layer. */
  public String source() {
    return source;
  }

  /** The receivers' names, in the order that every list of rates follows. */
  public List<String> receivers() {
    return receivers;
  }

  /** The edges in the order given, which decides the links' numbers. */
  public List<Edge> edges() {
    return edges;
  }

  /** How many layers the stream has, and how many units each takes. */
  public Layers layers() {
    return layers;
  }

  /** The names of all nodes, in topological order unless the network has cycles. */
  public List<String> nodes() {
    return numbering.nodes;
  }

  /** The position of the named node in {@link #nodes}, or -1. */
  public int node(String nodeName) {
    return numbering.numbers.getOrDefault(nodeName, -1);
  }

  /** The number of the node that the edge leaves. */
  public int tail(int edge) {
    return numbering.tail[edge];
  }

  /** The number of the node that the edge enters. */
  public int head(int edge) {
    return numbering.head[edge];
  }

  /** The sum of all capacities. */
  public long linkCount() {
    return firstLink[edges.size()];
  }

  /** Whether some edge has a cost other than 1. Otherwise a code costs as much as it has links. */
  public boolean hasCosts() {
    return edges.stream().anyMatch(edge -> edge.cost() != 1);
  }

  /** The number of the edge's first link. */
  public long firstLink(int edge) {
    return firstLink[edge];
  }

  /** The edge that holds the link. */
  public int edgeOf(long link) {
    Objects.checkIndex(link, linkCount());
    if (link < edges.size() && firstLink[(int) link] == link && firstLink[(int) link + 1] > link) {
      return (int) link;
    }
    int low = 0;
    int high = edges.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (firstLink[middle] <= link) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Each receiver's max-flow, in units of capacity. Computed on first use. */
  public List<Long> maxFlows() {
    List<Long> known = maxFlows;
    if (known == null) {
      known = MaxFlow.toReceivers(this);
      maxFlows = known;
    }
    return known;
  }

  /**
   * Each receiver's max-flow bound: the whole layers that fit in its max-flow, up to the number of
   * layers that the stream has. No code gives it more.
   *
   * @throws org.layerbench.text.BadInputException if that is past the limit of {@value
   *     Limits#LAYERS} layers
   */
  public List<Integer> maxLayers() {
    return layersWithin(maxFlows());
  }

  List<Integer> layersWithin(List<Long> flows) {
    List<Integer> bounds = new ArrayList<>();
    for (int i = 0; i < flows.size(); i++) {
      if (layers.isUnlimited() && flows.get(i) > Limits.LAYERS) {
        throw new InvalidInstanceException(
            Part.RECEIVER, i, SizeLimit.passedBy(this).orElseThrow().message());
      }
      bounds.add(layers.within(flows.get(i)));
    }
    return List.copyOf(bounds);
  }

  private static long[] numberLinks(List<Edge> edges) {
    if (edges.size() > Limits.EDGES) {
      throw new InvalidInstanceException(
          Part.EDGE, Limits.EDGES, "the network is past the limit of " + Limits.EDGES + " edges.");
    }
    long[] first = new long[edges.size() + 1];
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      requireWithin(i, edge, "capacity", edge.capacity(), Limits.CAPACITY);
      requireWithin(i, edge, "cost", edge.cost(), Limits.COST);
      first[i + 1] = first[i] + edge.capacity();
    }
    return first;
  }

  private static void requireWithin(int index, Edge edge, String field, int value, int limit) {
    if (value < 0 || value > limit) {
      throw new InvalidInstanceException(
          Part.EDGE,
          index,
          "the edge from %s to %s has %s %s, which is %s."
              .formatted(
                  Spelling.quote(edge.from()),
                  Spelling.quote(edge.to()),
                  field,
                  value,
                  value < 0 ? "negative" : "past the limit of " + limit));
    }
  }

  private void requireTerminals() {
    requireOnAnEdge(Part.SOURCE, 0, "source", source);
    if (receivers.isEmpty()) {
      throw new InvalidInstanceException(Part.RECEIVER, 0, "there are no receivers.");
    }
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < receivers.size(); i++) {
      String receiver = receivers.get(i);
      requireOnAnEdge(Part.RECEIVER, i, "receiver", receiver);
      if (receiver.equals(source) || !seen.add(receiver)) {
        String fault = receiver.equals(source) ? " is the source." : " is listed twice.";
        throw new InvalidInstanceException(
            Part.RECEIVER, i, "receiver " + Spelling.quote(receiver) + fault);
      }
    }
  }

  private void requireOnAnEdge(Part part, int index, String role, String nodeName) {
    if (node(nodeName) < 0) {
      Set<String> taken = new HashSet<>(receivers);
      taken.add(source);
      List<String> free = nodes().stream().filter(other -> !taken.contains(other)).toList();
      throw new InvalidInstanceException(
          part,
          index,
          "%s %s is on no edge.%s"
              .formatted(role, Spelling.quote(nodeName), Spelling.suggest(nodeName, free)));
    }
  }

  /**
   * Equal instances have the same name, note, source, layers and rule on cycles, and the same
   * receivers and edges in the same order.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && name.equals(that.name)
        && note.equals(that.note)
        && source.equals(that.source)
        && receivers.equals(that.receivers)
        && edges.equals(that.edges)
        && allowsCycles == that.allowsCycles
        && layers.equals(that.layers);
  }

  /** Agrees with {@link #equals}, and takes time linear in the edges. */
  @Override
  public int hashCode() {
    return Objects.hash(name, note, source, receivers, edges, layers, allowsCycles);
  }

  /** The name, with the numbers of nodes, edges and receivers. */
  @Override
  public String toString() {
    return "%s (%s nodes, %s edges, %s receivers)"
        .formatted(name, nodes().size(), edges.size(), receivers.size());
  }
}
