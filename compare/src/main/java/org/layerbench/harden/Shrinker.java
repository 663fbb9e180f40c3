package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

/**
 * Makes a finding smaller until no single receiver, node, edge or unit of capacity can go, and no
 * edge can be contracted, without losing its gap. Large blocks are tried before single elements, as
 * in delta debugging.
 */
@API(status = STABLE)
public final class Shrinker {
  private final Hardness hardness;
  private final double minScore;
  private final Trials trials;
  private Finding smallest;

  private Shrinker(Finding start, Hardness hardness, double minScore, Trials trials) {
    this.smallest = start;
    this.hardness = hardness;
    this.minScore = minScore;
    this.trials = trials;
  }

  /** The smallest finding with a score of at least {@code minScore}, or the one reached in time. */
  public static Finding shrink(Finding start, Hardness hardness, double minScore, Trials trials) {
    return new Shrinker(start, hardness, minScore, trials).run();
  }

  private Finding run() {
    Instance before;
    do {
      before = smallest.instance();
      dropBlocks(Instance::receivers, (edits, receiver) -> edits.receivers.remove(receiver));
      dropBlocks(Instance::nodes, Edits::removeNode);
      eachEdge((edits, at) -> edits.edges.remove((int) at));
      eachEdge((edits, at) -> reduceCapacity(edits, at, edits.edges.get(at).capacity() / 2));
      eachEdge((edits, at) -> reduceCapacity(edits, at, edits.edges.get(at).capacity() - 1));
      eachEdge((edits, at) -> edits.merge(edits.edges.get(at).to(), edits.edges.get(at).from()));
      eachEdge((edits, at) -> edits.merge(edits.edges.get(at).from(), edits.edges.get(at).to()));
    } while (!smallest.instance().equals(before) && !trials.isOver());
    return smallest;
  }

  private void dropBlocks(
      Function<Instance, List<String>> elements, BiConsumer<Edits, String> drop) {
    for (int size = Integer.highestOneBit(elements.apply(smallest.instance()).size());
        size > 0;
        size /= 2) {
      int at = 0;
      while (at < elements.apply(smallest.instance()).size() && !trials.isOver()) {
        var edits = new Edits(smallest.instance());
        List<String> all = elements.apply(smallest.instance());
        all.subList(at, Math.min(all.size(), at + size))
            .forEach(element -> drop.accept(edits, element));
        at += attempt(edits) ? 0 : size;
      }
    }
  }

  private void eachEdge(BiConsumer<Edits, Integer> change) {
    int at = 0;
    while (at < smallest.instance().edges().size() && !trials.isOver()) {
      var edits = new Edits(smallest.instance());
      change.accept(edits, at);
      at += attempt(edits) ? 0 : 1;
    }
  }

  private static void reduceCapacity(Edits edits, int at, int capacity) {
    Edge edge = edits.edges.get(at);
    edits.edges.set(
        at, new Edge(edge.from(), edge.to(), Math.min(edge.capacity(), Math.max(1, capacity))));
  }

  /** Tries the change pruned, and then as it is: dead ends can change what an algorithm does. */
  private boolean attempt(Edits edits) {
    List<Instance> candidates =
        edits.build().stream()
            .flatMap(built -> Stream.concat(Edits.prune(built).stream(), Stream.of(built)))
            .distinct()
            .filter(candidate -> Edits.SIZE.compare(candidate, smallest.instance()) < 0)
            .toList();
    for (Instance candidate : candidates) {
      Optional<Finding> kept = hardness.judge(candidate, minScore, trials);
      if (kept.isPresent()) {
        smallest = kept.get();
        return true;
      }
    }
    return false;
  }
}
