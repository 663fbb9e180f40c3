package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntConsumer;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.Network;
import org.layerbench.route.DisjointPaths;

/**
 * Repairs one receiver's route: it keeps the paths that are there, has {@link AStar} find the
 * missing ones from the highest need down, and lays them.
 */
final class Router {
  private final LabelRanges ranges;
  private final HistoryCosts history;
  private final Budget budget;
  private final Random random;
  private final DisjointPaths paths;
  private final AStar search;
  private final IntConsumer loser;

  /** The unit that each of the paths carries. */
  private final IntArrayList units = new IntArrayList();

  /** Tells {@code loser} of a receiver each time that one of its paths is ripped up. */
  Router(
      Network network,
      LabelRanges ranges,
      HistoryCosts history,
      Budget budget,
      Random random,
      IntConsumer loser) {
    this.ranges = ranges;
    this.history = history;
    this.budget = budget;
    this.random = random;
    this.loser = loser;
    paths = new DisjointPaths(network);
    search = new AStar(network, ranges, history, paths, budget);
  }

  void repair(int receiver) {
    promote(receiver);
    load(receiver);
    int unit = missingBelow(receiver, ranges.units(receiver));
    while (unit >= 0) {
      int found = units.size();
      int need = ranges.need(unit);
      boolean spliced = search.augment(receiver, unit, random.nextInt());
      do {
        units.add(unit);
        unit = missingBelow(receiver, unit);
      } while (unit >= 0 && !ranges.separates(ranges.need(unit), need) && search.repeat());
      history.nextSearch();
      layChanged(receiver, spliced ? 0 : found);
    }
  }

  /** The highest unit below the given one that has no path, or -1. */
  private int missingBelow(int receiver, int unit) {
    int lower = unit - 1;
    while (lower >= 0 && ranges.path(receiver, lower).length > 0) {
      lower--;
    }
    return lower;
  }

  /** Gives missing units the paths of lower ones where it can, as a low need is easier to meet. */
  private void promote(int receiver) {
    int lower = 0;
    int highestPassed = 0;
    for (int unit = missingBelow(receiver, ranges.units(receiver));
        unit >= 0;
        unit = missingBelow(receiver, unit)) {
      int need = ranges.need(unit);
      if (need <= highestPassed) {
        budget.spend(lower / 8);
        lower = 0;
        highestPassed = 0;
      }
      while (ranges.need(lower) < need) {
        int[] path = ranges.path(receiver, lower++);
        int high = path.length == 0 ? 0 : ranges.high(path[0]);
        if (high >= need) {
          ranges.moveUp(receiver, lower - 1, unit);
          break;
        }
        highestPassed = Math.max(highestPassed, high);
      }
    }
  }

  private void load(int receiver) {
    paths.clear();
    units.elementsCount = 0;
    for (int unit = 0; unit < ranges.units(receiver); unit++) {
      int[] path = ranges.path(receiver, unit);
      if (path.length > 0) {
        units.add(unit);
        for (int link : path) {
          paths.step(link);
        }
        budget.spend(1 + path.length / 4);
      }
    }
  }

  /** Lays those of the paths, from the given one on, that differ from what is laid. */
  private void layChanged(int receiver, int first) {
    for (int i = first; i < units.size(); i++) {
      int[] laid = ranges.path(receiver, units.get(i));
      if (laid.length > 0 && !Arrays.equals(paths.path(i), laid)) {
        ranges.ripUp(receiver, units.get(i));
      }
    }
    budget.spend(units.size() - first);
    for (int i = first; i < units.size(); i++) {
      if (ranges.path(receiver, units.get(i)).length == 0) {
        ranges.lay(
            receiver, units.get(i), paths.path(i), link -> history.raise(link, receiver), loser);
      }
    }
  }
}
