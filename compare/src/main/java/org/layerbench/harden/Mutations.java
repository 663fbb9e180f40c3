package org.layerbench.harden;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

/** Small random changes to a network. They never repeat an edge. Not thread-safe. */
final class Mutations {
  private final int maxNodes;
  private final int maxCapacity;
  private final Shape shape;
  private final Random random;
  private final List<Consumer<Edits>> kinds =
      new ArrayList<>(
          List.of(
              this::addEdge,
              this::addEdge,
              this::addEdge,
              this::removeEdge,
              this::removeEdge,
              this::moveTail,
              this::moveTail,
              this::moveHead,
              this::reorderEdges,
              this::reorderReceivers,
              this::toggleReceiver,
              this::moveReceiver,
              this::addLeaf,
              this::splitEdge,
              this::copyNode,
              this::copyNode,
              this::removeNode));

  /** The networks among which the changes stay. */
  enum Shape {
    ACYCLIC,
    ANY,
    DUPLEX
  }

  Mutations(int maxNodes, int maxCapacity, Shape shape, Random random) {
    this.maxNodes = maxNodes;
    this.maxCapacity = maxCapacity;
    this.shape = shape;
    this.random = random;
    if (maxCapacity > 1) {
      kinds.addAll(
          List.of(this::drawCapacity, this::stepCapacity, this::stepCapacity, this::stepCapacity));
    }
  }

  /** Another pruned network, one change away or now and then a few. */
  Instance neighbour(Instance instance) {
    Instance changed = instance;
    while (changed.equals(instance) || random.nextInt(4) == 0) {
      var edits = new Edits(changed, shape == Shape.DUPLEX);
      any(kinds).accept(edits);
      changed = finish(edits).orElse(changed);
    }
    return changed;
  }

  private Optional<Instance> finish(Edits edits) {
    return edits
        .build()
        .filter(it -> repeats(it.edges()) <= repeats(edits.original.edges()))
        .flatMap(it -> Edits.prune(it, shape == Shape.DUPLEX))
        .filter(it -> it.nodes().size() <= maxNodes && !(shape == Shape.ACYCLIC && it.hasCycles()));
  }

  private static int repeats(List<Edge> edges) {
    Set<List<String>> pairs = new HashSet<>();
    edges.forEach(edge -> pairs.add(List.of(edge.from(), edge.to())));
    return edges.size() - pairs.size();
  }

  private void addEdge(Edits edits) {
    List<String> nodes = edits.original.nodes();
    int first = random.nextInt(nodes.size());
    int second = random.nextInt(nodes.size());
    // Against the order, the edge may close a cycle, but only so can two nodes change places.
    boolean forward = first < second || random.nextInt(4) == 0;
    insert(
        edits, newEdge(nodes.get(forward ? first : second), nodes.get(forward ? second : first)));
  }

  private Edge newEdge(String from, String to) {
    return new Edge(from, to, maxCapacity > 1 ? 1 + random.nextInt(maxCapacity) : 1);
  }

  private void drawCapacity(Edits edits) {
    int at = random.nextInt(edits.edges.size());
    edits.edges.set(at, edits.edges.get(at).withCapacity(1 + random.nextInt(maxCapacity)));
  }

  private void stepCapacity(Edits edits) {
    int at = random.nextInt(edits.edges.size());
    Edge edge = edits.edges.get(at);
    int capacity = edge.capacity() + (random.nextBoolean() ? 1 : -1);
    if (capacity >= 1 && capacity <= maxCapacity) {
      edits.edges.set(at, edge.withCapacity(capacity));
    }
  }

  private void removeEdge(Edits edits) {
    edits.edges.remove(random.nextInt(edits.edges.size()));
  }

  private void moveTail(Edits edits) {
    int at = random.nextInt(edits.edges.size());
    Edge edge = edits.edges.get(at);
    List<String> nodes = edits.original.nodes();
    String from = any(shape == Shape.ACYCLIC ? nodes.subList(0, edits.original.head(at)) : nodes);
    edits.edges.set(at, new Edge(from, edge.to(), edge.capacity(), edge.cost()));
  }

  private void moveHead(Edits edits) {
    int at = random.nextInt(edits.edges.size());
    Edge edge = edits.edges.get(at);
    List<String> nodes = edits.original.nodes();
    int first = shape == Shape.ACYCLIC ? edits.original.tail(at) + 1 : 0;
    String to = any(nodes.subList(first, nodes.size()));
    edits.edges.set(at, new Edge(edge.from(), to, edge.capacity(), edge.cost()));
  }

  private void reorderEdges(Edits edits) {
    insert(edits, edits.edges.remove(random.nextInt(edits.edges.size())));
  }

  private void reorderReceivers(Edits edits) {
    int count = edits.receivers.size();
    Collections.swap(edits.receivers, random.nextInt(count), random.nextInt(count));
  }

  private void toggleReceiver(Edits edits) {
    String node = anyButSource(edits);
    if (!edits.receivers.remove(node)) {
      edits.receivers.add(node);
    }
  }

  private void moveReceiver(Edits edits) {
    String node = anyButSource(edits);
    if (!edits.receivers.contains(node)) {
      edits.receivers.set(random.nextInt(edits.receivers.size()), node);
    }
  }

  private void addLeaf(Edits edits) {
    String leaf = newNode(edits);
    insert(edits, newEdge(any(edits.original.nodes()), leaf));
    edits.receivers.add(leaf);
  }

  private void splitEdge(Edits edits) {
    Edge edge = any(edits.originalEdges);
    String middle = newNode(edits);
    edits.edges.remove(edge);
    insert(edits, new Edge(edge.from(), middle, edge.capacity(), edge.cost()));
    insert(edits, new Edge(middle, edge.to(), edge.capacity(), edge.cost()));
  }

  /** A copy of a receiver often loses rate as it does. A relay's copy gets its children too. */
  private void copyNode(Edits edits) {
    String node = anyButSource(edits);
    String copy = newNode(edits);
    boolean relays = !edits.receivers.contains(node) || random.nextBoolean();
    for (Edge edge : edits.originalEdges) {
      if (edge.to().equals(node)) {
        edits.edges.add(new Edge(edge.from(), copy, edge.capacity(), edge.cost()));
      } else if (edge.from().equals(node) && relays) {
        edits.edges.add(new Edge(copy, edge.to(), edge.capacity(), edge.cost()));
      }
    }
    if (edits.receivers.contains(node)) {
      edits.receivers.add(copy);
    }
  }

  private void removeNode(Edits edits) {
    edits.removeNode(anyButSource(edits));
  }

  /** A free name. In a full network, a node is removed first. */
  private String newNode(Edits edits) {
    if (edits.original.nodes().size() >= maxNodes) {
      removeNode(edits);
    }
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> "v" + i)
        .filter(name -> edits.original.node(name) < 0)
        .findFirst()
        .orElseThrow();
  }

  private void insert(Edits edits, Edge edge) {
    edits.edges.add(random.nextInt(edits.edges.size() + 1), edge);
  }

  private String anyButSource(Edits edits) {
    String source = edits.original.source();
    return any(edits.original.nodes().stream().filter(node -> !node.equals(source)).toList());
  }

  private <T> T any(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
