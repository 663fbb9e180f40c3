package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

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
  private final boolean duplex;
  private final Consumer<Finding> progress;
  private Finding smallest;

  private Shrinker(
      Finding start,
      Hardness hardness,
      double minScore,
      Trials trials,
      boolean duplex,
      Consumer<Finding> progress) {
    this.smallest = start;
    this.hardness = hardness;
    this.minScore = minScore;
    this.trials = trials;
    this.duplex = duplex;
    this.progress = progress;
  }

  /** The smallest finding with a score of at least {@code minScore}, or the one reached in time. */
  public static Finding shrink(Finding start, Hardness hardness, double minScore, Trials trials) {
    return shrink(start, hardness, minScore, trials, false, smallest -> {});
  }

  /**
   * The same, with a choice of networks and a report of progress.
   *
   * @param duplex whether each edge is changed together with its reverse
   * @param progress is given the smallest finding so far after each network that is judged
   * @throws BadInputException if {@code duplex} is set, and an edge of the start has no reverse of
   *     the same capacity
   */
  public static Finding shrink(
      Finding start,
      Hardness hardness,
      double minScore,
      Trials trials,
      boolean duplex,
      Consumer<Finding> progress) {
    List<Edge> unpaired = duplex ? Duplex.unpaired(start.instance().edges()) : List.of();
    if (!unpaired.isEmpty()) {
      throw BadInputException.in(
          start.instance().name(),
          "the edge from %s to %s has no reverse of the same capacity and cost. Leave out --duplex."
              .formatted(
                  Spelling.quote(unpaired.get(0).from()), Spelling.quote(unpaired.get(0).to())));
    }
    return new Shrinker(start, hardness, minScore, trials, duplex, progress).run();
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
        var edits = new Edits(smallest.instance(), duplex);
        List<String> all = elements.apply(smallest.instance());
        all.subList(at, Math.min(all.size(), at + size))
            .forEach(element -> drop.accept(edits, element));
        at += attempt(edits) ? 0 : size;
      }
    }
  }

  private void eachEdge(BiConsumer<Edits, Integer> change) {
    int at = 0;
    var edits = new Edits(smallest.instance(), duplex);
    while (at < edits.edges.size() && !trials.isOver()) {
      change.accept(edits, at);
      at += attempt(edits) ? 0 : 1;
      edits = new Edits(smallest.instance(), duplex);
    }
  }

  private static void reduceCapacity(Edits edits, int at, int capacity) {
    Edge edge = edits.edges.get(at);
    edits.edges.set(at, edge.withCapacity(Math.min(edge.capacity(), Math.max(1, capacity))));
  }

  /** Tries the change pruned, and then as it is: dead ends can change what an algorithm does. */
  private boolean attempt(Edits edits) {
    List<Instance> candidates =
        edits.build().stream()
            .flatMap(built -> Stream.concat(Edits.prune(built, duplex).stream(), Stream.of(built)))
            .distinct()
            .filter(candidate -> Edits.SIZE.compare(candidate, smallest.instance()) < 0)
            .toList();
    for (Instance candidate : candidates) {
      Optional<Finding> kept = hardness.judge(candidate, minScore, trials);
      smallest = kept.orElse(smallest);
      progress.accept(smallest);
      if (kept.isPresent()) {
        return true;
      }
    }
    return false;
  }
}
