package org.layerbench.code;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.network.Layers;

/**
 * Finds what a set of links lets a node decode, from link-disjoint paths through the in-out tables.
 *
 * <p>A path starts at a unit, enters a link that combines that unit afresh, and goes on from input
 * to output. With generic coefficients, the rank of what the links carry is the largest number of
 * disjoint paths that end in them (Koetter and Médard, 2003), with or without loops. So a unit is
 * decoded if and only if every largest set of paths has one that starts at it.
 *
 * <p>The paths are kept as a bipartite matching. Links and units are <em>items</em>. Each link
 * holds one item: the input or unit before it on its path, or itself if it is on none. The node
 * holds the paths' last links. Hopcroft and Karp's algorithm (1973) grows the matching, upstream
 * from the node. Each phase is linear in the table entries that it meets. A depth-first pass comes
 * before it, which often finds all paths and looks at little else. Not thread-safe.
 */
public final class TablePaths {
  private static final int NOBODY = -1;
  private static final int NODE = -2;

  /** The distance of an item that is on a new path, or leads to none. */
  private static final int SPENT = -1;

  private final Wiring wiring;
  private final Layers layers;

  /** Items below this number are links, by position, and the rest are units. */
  private final int links;

  private final int[][] inputs;
  private final int[] firstFreshItem;
  private final int[] freshItems;

  /** The link that holds each item, or {@link #NOBODY} or {@link #NODE}. */
  private final int[] holder;

  private final Deque<Integer> moved = new ArrayDeque<>();

  /** Each item's distance from where the search began, counted from 1; 0 if it was not met. */
  private final int[] distance;

  private final int[] met;
  private int metCount;

  /** How many units, from the first, the search has met. */
  private int metUnits;

  private final int[] nextChoice;
  private final int[] path;

  public TablePaths(Wiring wiring, Layers layers) {
    this.wiring = wiring;
    this.layers = layers;
    links = wiring.size();
    inputs = new int[links][];
    firstFreshItem = new int[links];
    freshItems = new int[links];
    int items = links;
    for (int link = 0; link < links; link++) {
      inputs[link] = wiring.inputs(link);
      LayerRange fresh = wiring.link(link).layers().orElse(null);
      if (fresh != null) {
        firstFreshItem[link] = links + layers.units(fresh.first() - 1);
        freshItems[link] = layers.units(fresh.last()) - layers.units(fresh.first() - 1);
        items = Math.max(items, links + layers.units(fresh.last()));
      }
    }
    holder = new int[items];
    Arrays.setAll(holder, this::holderWithoutPaths);
    distance = new int[items];
    met = new int[items];
    nextChoice = new int[items];
    path = new int[items];
    putNearestInputsFirst();
  }

  /** So that a depth-first search takes a short way to a unit. */
  private void putNearestInputsFirst() {
    int[] hops = new int[links];
    Arrays.fill(hops, links);
    for (int link : wiring.order()) {
      int[] own = inputs[link];
      for (int i = 1; i < own.length; i++) {
        if (hops[own[i]] < hops[own[0]]) {
          int nearer = own[i];
          own[i] = own[0];
          own[0] = nearer;
        }
      }
      hops[link] = freshItems[link] > 0 ? 0 : hops[own[0]] + 1;
    }
  }

  /** The number of whole layers, from the first, that a node decodes from these links. */
  public int decodedLayers(int[] heard) {
    int units = units(heard);
    int rank = growPaths(heard, units);
    // A search that fails is not forgotten, since what it met leads to no free unit.
    int decoded = rank == units ? units : 0;
    while (decoded < rank && !reachesFreeUnit(links + decoded)) {
      decoded++;
    }
    forgetSearch();
    forgetPaths();
    return layers.within(decoded);
  }

  /** A largest set of paths that end in these links: each its unit, from 0, and then its links. */
  public List<int[]> paths(int[] heard) {
    int units = units(heard);
    growPaths(heard, units);
    List<int[]> paths =
        IntStream.range(0, units)
            .filter(unit -> holder[links + unit] != NOBODY)
            .mapToObj(
                unit ->
                    IntStream.iterate(links + unit, item -> item != NODE, item -> holder[item])
                        .map(item -> item < links ? item : unit)
                        .toArray())
            .toList();
    forgetPaths();
    return paths;
  }

  private int units(int[] heard) {
    int units = 0;
    for (int link : heard) {
      units = Math.max(units, layers.units(wiring.highestLayer(link)));
    }
    return units;
  }

  private int growPaths(int[] heard, int units) {
    int rank = 0;
    for (int i = 0; i < heard.length && rank < units; i++) {
      meet(heard[i], 1);
      rank += distance[heard[i]] == 1 && augment(heard[i], true) ? 1 : 0;
    }
    forgetSearch();
    while (rank < Math.min(units, heard.length) && reachesFreeUnit(heard)) {
      for (int link : heard) {
        rank += distance[link] == 1 && augment(link, false) ? 1 : 0;
      }
      forgetSearch();
    }
    forgetSearch();
    return rank;
  }

  private void forgetPaths() {
    while (!moved.isEmpty()) {
      int item = moved.removeLast();
      holder[item] = holderWithoutPaths(item);
    }
  }

  private int holderWithoutPaths(int item) {
    return item < links ? item : NOBODY;
  }

  /** Whether the holder of one of the items could let it go, by a breadth-first search. */
  private boolean reachesFreeUnit(int... items) {
    int done = metCount;
    for (int item : items) {
      meet(item, 1);
    }
    for (; done < metCount; done++) {
      int link = holder[met[done]];
      if (link == NOBODY) {
        return true;
      }
      int choices = offersNothingNew(met[done]) ? 0 : choices(link);
      for (int i = 0; i < choices; i++) {
        meet(choice(link, i), distance[met[done]] + 1);
      }
    }
    return false;
  }

  private void meet(int item, int itsDistance) {
    if (distance[item] == 0 && holder[item] != NODE) {
      distance[item] = itsDistance;
      nextChoice[item] = 0;
      met[metCount++] = item;
      while (links + metUnits < distance.length && distance[links + metUnits] != 0) {
        metUnits++;
      }
    }
  }

  /**
   * Whether the item is a link on no path, all of whose units the search has met. Upstream of it
   * there are only those units, and their paths, which the search follows from the units anyway.
   * Without this, a search that fails would visit every link upstream.
   */
  private boolean offersNothingNew(int item) {
    return item < links
        && holder[item] == item
        && layers.units(wiring.highestLayer(item)) <= metUnits;
  }

  private void forgetSearch() {
    metUnits = 0;
    while (metCount > 0) {
      distance[met[--metCount]] = 0;
    }
  }

  /**
   * Gives the node the link, if the distances lead from it to a free unit.
   *
   * @param exploring whether the search may also go on to items that have no distance yet
   */
  private boolean augment(int heard, boolean exploring) {
    int depth = 0;
    path[0] = heard;
    while (depth >= 0 && holder[path[depth]] != NOBODY) {
      int item = path[depth];
      if (nextChoice[item] == choices(holder[item])
          || (exploring && nextChoice[item] == 0 && offersNothingNew(item))) {
        distance[item] = SPENT;
        depth--;
      } else {
        int next = choice(holder[item], nextChoice[item]++);
        if (exploring) {
          meet(next, depth + 2);
        }
        if (distance[next] == depth + 2) {
          path[++depth] = next;
        }
      }
    }
    for (int i = depth; i >= 0; i--) {
      holder[path[i]] = i == 0 ? NODE : holder[path[i - 1]];
      distance[path[i]] = SPENT;
      moved.add(path[i]);
    }
    return depth >= 0;
  }

  /** How many items the link could hold: its fresh units, its inputs and itself. */
  private int choices(int link) {
    return freshItems[link] + inputs[link].length + 1;
  }

  private int choice(int link, int i) {
    int input = i - freshItems[link];
    if (input < 0) {
      // The highest unit comes first, because the fewest other links can take it.
      return firstFreshItem[link] + freshItems[link] - 1 - i;
    }
    return input < inputs[link].length ? inputs[link][input] : link;
  }
}
