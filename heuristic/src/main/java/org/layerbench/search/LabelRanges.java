package org.layerbench.search;

import static org.layerbench.search.LinkUses.FIELDS;
import static org.layerbench.search.LinkUses.NEXT;
import static org.layerbench.search.LinkUses.PREVIOUS;
import static org.layerbench.search.LinkUses.RECEIVER;
import static org.layerbench.search.LinkUses.UNIT;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;

/**
 * All receivers' paths laid over the network, and the labels that they leave open to each link.
 *
 * <p>A path <em>needs</em> its unit's layer on all its links, allows nothing above its receiver's
 * rate, and labels never fall along it. So each link has a {@link #low} that comes down the paths
 * and a {@link #high} that comes up them. A link would be in <em>conflict</em> if its low were
 * above its high. That never lasts: a new path rips up the paths that it conflicts with. So the
 * paths form a code whenever no receiver misses one.
 */
final class LabelRanges {
  /** Stands for a path that is missing. */
  private static final int[] MISSING = new int[0];

  private final Network network;
  private final Budget budget;
  private final LinkUses uses;
  private final PathMaximum low;

  /** How far each link's high is below the top layer. */
  private final PathMaximum belowTop;

  private final int[] needOfUnit;
  private final int[] rates;

  /** By layer, how many receivers' rates reach it. */
  private final int[] counts;

  /** By receiver and unit. */
  private final int[][][] paths;

  /** The routes as they were last handed in or out; out of date where {@link #changed}. */
  private final Route[] routes;

  private final boolean[] changed;

  LabelRanges(Network network, Budget budget) {
    this.network = network;
    this.budget = budget;
    uses = new LinkUses(network.linkCount());
    low = new PathMaximum(uses, network.linkCount(), PREVIOUS, NEXT, budget);
    belowTop = new PathMaximum(uses, network.linkCount(), NEXT, PREVIOUS, budget);
    needOfUnit = new int[network.layers().units(network.top())];
    Arrays.setAll(needOfUnit, k -> Math.max(network.floor(), network.layers().holding(k + 1)));
    routes = Routes.none(network);
    changed = new boolean[routes.length];
    counts = new int[network.top() + 1];
    rates = new int[routes.length];
    paths = new int[routes.length][0][];
  }

  /** The minimum label of the unit's path. No label below the floor is ever of use. */
  int need(int unit) {
    return needOfUnit[unit];
  }

  /** 0 for an unused link. */
  int low(int link) {
    return low.of(link);
  }

  int high(int link) {
    return network.top() - belowTop.of(link);
  }

  int rate(int receiver) {
    return rates[receiver];
  }

  /** The live counts by layer, which the caller must not change. */
  int[] counts() {
    return counts;
  }

  /** Whether some receiver allows the one label but not the other. */
  boolean separates(int label, int other) {
    return counts[label] != counts[other];
  }

  /** The units of the receiver's rate. */
  int units(int receiver) {
    return paths[receiver].length;
  }

  /** Empty if the path is missing. */
  int[] path(int receiver, int unit) {
    return paths[receiver][unit];
  }

  /** The total weight of the receivers that a path with these labels would rip off the link. */
  long conflictWeight(int link, int need, int maxLabel, HistoryCosts history) {
    int[] row = uses.row(link);
    long weight = 0;
    for (int use = 0, end = uses.end(link); use < end; use += FIELDS) {
      weight += conflicts(row, use, need, maxLabel) ? history.ofReceiver(row[use + RECEIVER]) : 0;
    }
    budget.spend(1 + uses.end(link) / FIELDS / 6);
    return weight;
  }

  private boolean conflicts(int[] row, int use, int need, int maxLabel) {
    return low.brought(row, use) > maxLabel || network.top() - belowTop.brought(row, use) < need;
  }

  /** The routes. No path may be missing. */
  Route[] routes() {
    for (int receiver = 0; receiver < routes.length; receiver++) {
      if (changed[receiver]) {
        routes[receiver] = new Route(rates[receiver], paths[receiver].clone());
        changed[receiver] = false;
      }
    }
    budget.spend(routes.length / 8);
    return routes.clone();
  }

  /** Replaces all routes by others that have no conflict. */
  void restore(Route[] others) {
    for (int receiver = 0; receiver < routes.length; receiver++) {
      Route route = others[receiver];
      changed[receiver] |= routes[receiver] != route;
      for (int unit = 0; changed[receiver] && unit < units(receiver); unit++) {
        if (unit >= route.pathCount() || !Arrays.equals(path(receiver, unit), route.path(unit))) {
          remove(receiver, unit);
        }
      }
    }
    update();
    for (int receiver = 0; receiver < routes.length; receiver++) {
      if (changed[receiver]) {
        resize(receiver, others[receiver].rate());
        for (int unit = 0; unit < units(receiver); unit++) {
          if (path(receiver, unit).length == 0) {
            add(receiver, unit, others[receiver].path(unit));
          }
        }
        routes[receiver] = others[receiver];
        changed[receiver] = false;
      }
    }
    budget.spend(routes.length / 8);
  }

  /**
   * Changes the receiver's rate. The paths of new units are missing. If the rate falls, so are
   * those that cannot do with the lower labels.
   */
  void setRate(int receiver, int rate) {
    for (int unit = 0; unit < units(receiver); unit++) {
      int[] path = path(receiver, unit);
      if (path.length > 0 && low(path[path.length - 1]) > rate) {
        remove(receiver, unit);
      }
    }
    resize(receiver, rate);
  }

  private void resize(int receiver, int rate) {
    if (rate == rates[receiver]) {
      return;
    }
    int units = network.layers().units(rate);
    int kept = Math.min(units, units(receiver));
    paths[receiver] = Arrays.copyOf(paths[receiver], units);
    Arrays.fill(paths[receiver], kept, units, MISSING);
    for (int layer = rates[receiver]; layer > rate; layer--) {
      counts[layer]--;
    }
    for (int layer = rates[receiver] + 1; layer <= rate; layer++) {
      counts[layer]++;
    }
    rates[receiver] = rate;
    changed[receiver] = true;
    int[] lastLinks =
        Arrays.stream(paths[receiver])
            .filter(path -> path.length > 0)
            .mapToInt(path -> path[path.length - 1])
            .toArray();
    for (int link : lastLinks) {
      uses.set(link, receiver, NEXT, ~(network.top() - rate));
      belowTop.doubt(link);
    }
    update();
    for (int link : lastLinks) {
      belowTop.raise(link, network.top() - rate);
    }
    budget.spend(2L * units);
  }

  /** Gives a unit's path to a higher unit, which has none, and whose need the path allows. */
  void moveUp(int receiver, int unit, int higher) {
    int[] path = paths[receiver][unit];
    paths[receiver][unit] = MISSING;
    paths[receiver][higher] = path;
    changed[receiver] = true;
    for (int link : path) {
      uses.set(link, receiver, UNIT, higher);
    }
    uses.set(path[0], receiver, PREVIOUS, ~need(higher));
    low.raise(path[0], need(higher));
    budget.spend(path.length);
  }

  /** Takes the path away, if it is there. */
  void ripUp(int receiver, int unit) {
    remove(receiver, unit);
    update();
  }

  /**
   * Lays a missing path, and rips up the paths that conflict with it.
   *
   * @param conflict is told of each link where there is a conflict
   * @param loser is told of each receiver that loses a path
   */
  void lay(int receiver, int unit, int[] path, IntConsumer conflict, IntConsumer loser) {
    int maxLabel = rates[receiver];
    for (int i = path.length - 1; i >= 0; i--) {
      if (low(path[i]) > maxLabel || high(path[i]) < need(unit)) {
        conflict.accept(path[i]);
        clear(path[i], need(unit), maxLabel, receiver, loser);
      }
      maxLabel = Math.min(maxLabel, high(path[i]));
    }
    add(receiver, unit, path);
    // With cycles, other paths can lead back from a later link of this path to an earlier one.
    for (int link : path) {
      if (low(link) > high(link)) {
        conflict.accept(link);
        clear(link, 0, 0, receiver, loser);
      }
    }
  }

  /** Rips up the others' paths on the link that conflict with the labels. */
  private void clear(int link, int need, int maxLabel, int receiver, IntConsumer loser) {
    int[] row = uses.row(link);
    for (int use = uses.end(link) - FIELDS; use >= 0; use -= FIELDS) {
      if (row[use + RECEIVER] != receiver && conflicts(row, use, need, maxLabel)) {
        loser.accept(row[use + RECEIVER]);
        remove(row[use + RECEIVER], row[use + UNIT]);
      }
    }
    update();
  }

  private void add(int receiver, int unit, int[] path) {
    int last = path.length - 1;
    int gap = network.top() - rates[receiver];
    for (int i = 0; i <= last; i++) {
      uses.add(
          path[i],
          receiver,
          unit,
          i == 0 ? ~need(unit) : path[i - 1],
          i == last ? ~gap : path[i + 1]);
    }
    for (int i = 0, j = last; i <= last; i++, j--) {
      low.raise(path[i], i == 0 ? need(unit) : low.of(path[i - 1]));
      belowTop.raise(path[j], j == last ? gap : belowTop.of(path[j + 1]));
    }
    paths[receiver][unit] = path;
    changed[receiver] = true;
    budget.spend(path.length);
  }

  private void remove(int receiver, int unit) {
    for (int link : paths[receiver][unit]) {
      budget.spend(1 + uses.end(link) / FIELDS / 32);
      uses.remove(link, receiver);
      low.doubt(link);
      belowTop.doubt(link);
    }
    paths[receiver][unit] = MISSING;
    changed[receiver] = true;
  }

  private void update() {
    low.update();
    belowTop.update();
  }
}
