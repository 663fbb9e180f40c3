package org.layerbench.importer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layerbench.network.Groups;
import org.layerbench.orientation.Arcs;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Direction;
import org.layerbench.topology.Topology;

/**
 * Turns a file's links into {@link Arcs}. A link that is listed in both directions becomes one edge
 * with a capacity for each. In an undirected file, "a b" and "b a" are parallel links instead,
 * unless the whole file is listed in that way.
 */
final class LinkPairing {
  private final Topology topology;
  private final Directions directions;
  private final int[] partner;
  private final BitSet merged = new BitSet();

  LinkPairing(Topology topology, Directions directions) {
    this.topology = topology;
    this.directions = directions;
    partner = new int[topology.linkCount()];
    Arrays.fill(partner, -1);
    int[] sorted = byEnds();
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sameEnds(sorted[from], sorted[to])) {
        to++;
      }
      if (to - from > 1) {
        for (Direction kind : Direction.values()) {
          pair(Arrays.stream(sorted, from, to).filter(link -> direction(link) == kind).toArray());
        }
      }
    }
    if (topology.isMultigraph() || undirected().anyMatch(l -> partner[l] < 0 && !isLoop(l))) {
      undirected().forEach(link -> partner[link] = -1);
    }
    for (int link = 0; link < partner.length; link++) {
      merged.set(link, partner[link] >= 0 && partner[link] < link);
    }
  }

  /** The number of links, with one that is listed in both directions counted once. */
  int linkCount() {
    return partner.length - merged.cardinality();
  }

  /** Whether nothing shows if the links are meant to be directed. */
  boolean isUnstated() {
    return directions == Directions.AS_STATED
        && merged.isEmpty()
        && links().allMatch(link -> direction(link) == Direction.UNSTATED);
  }

  /** Whether the link stands for both directions, and no other link lists the second. */
  boolean isTwoWay(int link) {
    return direction(link) != Direction.DIRECTED && partner[link] < 0;
  }

  Arcs arcs(int[] capacities) {
    int[] kept = links().filter(link -> !isLoop(link) && !merged.get(link)).toArray();
    int[] tail = new int[2 * kept.length];
    int[] capacity = new int[2 * kept.length];
    for (int edge = 0; edge < kept.length; edge++) {
      int link = kept[edge];
      int back = direction(link) == Direction.DIRECTED ? Arcs.ABSENT : capacities[link];
      tail[2 * edge] = topology.from(link);
      tail[2 * edge + 1] = topology.to(link);
      capacity[2 * edge] = capacities[link];
      capacity[2 * edge + 1] = partner[link] < 0 ? back : capacities[partner[link]];
    }
    return new Arcs(topology.ids().size(), tail, capacity);
  }

  /** Tells of what is left out. */
  void warn(boolean duplex, Consumer<String> warnings) {
    int[] loops = links().filter(this::isLoop).toArray();
    if (loops.length > 0) {
      warnings.accept(
          "%s:%s: self-loops carry nothing and are left out: %s, the first at node %s."
              .formatted(
                  topology.origin(),
                  topology.line(loops[0]),
                  loops.length,
                  Spelling.quote(topology.ids().get(topology.from(loops[0])))));
    }
    if (!merged.isEmpty() && !duplex) {
      warnings.accept(
          "%s:%s: links listed in both directions count once, and keep one direction: %s."
              .formatted(
                  topology.origin(), topology.line(merged.nextSetBit(0)), merged.cardinality()));
    }
  }

  private Direction direction(int link) {
    Direction stated = topology.direction(link);
    return switch (directions) {
      case AS_STATED -> stated;
      case DIRECTED -> Direction.DIRECTED;
      case UNDIRECTED -> stated == Direction.DIRECTED ? Direction.UNSTATED : stated;
    };
  }

  /** Matches the i-th link of one direction with the i-th of the other. */
  private void pair(int[] parallel) {
    int[] up = Arrays.stream(parallel).filter(l -> topology.from(l) < topology.to(l)).toArray();
    int[] down = Arrays.stream(parallel).filter(l -> topology.from(l) > topology.to(l)).toArray();
    for (int i = 0; i < Math.min(up.length, down.length); i++) {
      partner[up[i]] = down[i];
      partner[down[i]] = up[i];
    }
  }

  /** A radix sort, so links with the same two ends stay in file order. */
  private int[] byEnds() {
    int nodes = topology.ids().size();
    var byHigh = new Groups(links().map(this::high).toArray(), nodes);
    var byLow = new Groups(links().map(byHigh::member).map(this::low).toArray(), nodes);
    return links().map(byLow::member).map(byHigh::member).toArray();
  }

  private IntStream links() {
    return IntStream.range(0, partner.length);
  }

  private IntStream undirected() {
    return links().filter(link -> direction(link) == Direction.UNDIRECTED);
  }

  private boolean isLoop(int link) {
    return topology.from(link) == topology.to(link);
  }

  private boolean sameEnds(int link, int other) {
    return low(link) == low(other) && high(link) == high(other);
  }

  private int low(int link) {
    return Math.min(topology.from(link), topology.to(link));
  }

  private int high(int link) {
    return Math.max(topology.from(link), topology.to(link));
  }
}
