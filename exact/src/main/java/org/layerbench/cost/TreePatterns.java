package org.layerbench.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.code.Rates;
import org.layerbench.network.Layers;

/**
 * The ways in which a routing can share out its trees. A <em>pattern</em> says which receivers take
 * each tree. Every receiver of a layer takes as many trees as the layer has units.
 *
 * <p>Two trees of a layer that share no receiver can count as one, which leaves the source on
 * several links. So only the patterns in which every two share a receiver are needed. With one
 * unit, or two receivers, that leaves only the pattern in which all take every tree.
 */
final class TreePatterns {
  /** A tree of a layer, and the receivers that take it. */
  record Tree(int layer, List<Integer> receivers) {}

  private static final int MOST_PATTERNS = 2_000;
  private static final int MOST_STEPS = 200_000;
  private static final int MOST_RECEIVERS = 16;

  private List<List<Tree>> patterns = List.of(List.of());
  private boolean complete = true;
  private int steps;

  TreePatterns(Layers layers, Rates rates) {
    for (int layer = 1; layer <= CostModel.top(rates); layer++) {
      List<List<Tree>> ofLayer =
          ofLayer(layer, layers.rate(layer), CostModel.having(rates, layer).boxed().toList());
      complete &= (long) patterns.size() * ofLayer.size() <= MOST_PATTERNS;
      List<List<Tree>> joined = new ArrayList<>();
      for (List<Tree> lower : complete ? patterns : patterns.subList(0, 1)) {
        for (List<Tree> trees : complete ? ofLayer : ofLayer.subList(0, 1)) {
          List<Tree> both = new ArrayList<>(lower);
          both.addAll(trees);
          joined.add(both);
        }
      }
      patterns = joined;
    }
  }

  /** The first is the one with a tree for each unit. It is the only one if there are too many. */
  List<List<Tree>> patterns() {
    return patterns;
  }

  /** Whether a cheapest routing is sure to have one of the patterns. */
  boolean isComplete() {
    return complete;
  }

  private List<List<Tree>> ofLayer(int layer, int units, List<Integer> receivers) {
    List<List<Integer>> found = new ArrayList<>();
    if (units > 1 && receivers.size() > 2) {
      int[] missing = receivers.stream().mapToInt(receiver -> units).toArray();
      complete =
          complete
              && receivers.size() <= MOST_RECEIVERS
              && extend(new ArrayList<>(), missing, found);
    }
    if (found.isEmpty() || !complete) {
      return List.of(Collections.nCopies(units, new Tree(layer, receivers)));
    }
    return found.stream()
        .map(sets -> sets.stream().map(set -> new Tree(layer, members(set, receivers))).toList())
        .toList();
  }

  private static List<Integer> members(int set, List<Integer> receivers) {
    return IntStream.range(0, receivers.size())
        .filter(i -> (set >> i & 1) != 0)
        .mapToObj(receivers::get)
        .toList();
  }

  /**
   * Adds sets of receivers, as bits and in descending order. So the next must hold the highest
   * receiver that still misses a tree. Returns false if that takes too long.
   */
  private boolean extend(List<Integer> sets, int[] missing, List<List<Integer>> found) {
    int waiting = IntStream.range(0, missing.length).map(i -> missing[i] > 0 ? 1 << i : 0).sum();
    if (waiting == 0) {
      found.add(List.copyOf(sets));
      return true;
    }
    for (int set = waiting; set >= Integer.highestOneBit(waiting); set = (set - 1) & waiting) {
      steps += 1 + sets.size() / 8;
      if (steps > MOST_STEPS) {
        return false;
      }
      if (mayFollow(set, sets)) {
        take(set, missing, 1);
        sets.add(set);
        if (!extend(sets, missing, found)) {
          return false;
        }
        sets.remove(sets.size() - 1);
        take(set, missing, -1);
      }
    }
    return true;
  }

  private static boolean mayFollow(int set, List<Integer> sets) {
    return sets.stream().allMatch(earlier -> set <= earlier && (set & earlier) != 0);
  }

  private static void take(int set, int[] missing, int trees) {
    IntStream.range(0, missing.length).forEach(i -> missing[i] -= (set >> i & 1) * trees);
  }
}
