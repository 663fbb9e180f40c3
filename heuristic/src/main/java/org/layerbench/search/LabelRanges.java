package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.Network;
import org.layerbench.route.LongHeap;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;

/**
 * All receivers' routes laid over the network, and the labels that they leave open to each link.
 *
 * <p>A path <em>needs</em> its unit's layer on all its links, allows nothing above its receiver's
 * rate, and labels never fall along it. So each link has a {@link #low} that comes down the paths
 * and a {@link #high} that comes up them. A link is in <em>conflict</em> if its low is above its
 * high, and the routes form a code exactly when none is. What a path passes on is cut to its own
 * range, which keeps a conflict from spreading.
 */
final class LabelRanges {
  // A link's uses are stored in a row, each as these fields.
  private static final int RECEIVER = 0;
  private static final int NEED = 1;
  private static final int RATE = 2;
  private static final int PREVIOUS = 3;
  private static final int NEXT = 4;
  private static final int FIELDS = 5;
  private static final int END = -1;
  private static final IntArrayList UNUSED = new IntArrayList();

  private final Network network;
  private final Budget budget;
  private final Route[] routes;
  private final IntArrayList[] uses;
  private final int[] needOfPath;
  private final int[] low;
  private final int[] high;
  private final IntArrayList conflicts = new IntArrayList();
  private final int[] conflictPosition;
  private final LongHeap staleLow = new LongHeap();
  private final LongHeap staleHigh = new LongHeap();

  LabelRanges(Network network, Budget budget) {
    this.network = network;
    this.budget = budget;
    routes = Routes.none(network);
    uses = new IntArrayList[network.linkCount()];
    Arrays.fill(uses, UNUSED);
    needOfPath = new int[network.layers().units(network.top())];
    Arrays.setAll(needOfPath, k -> Math.max(network.floor(), network.layers().holding(k + 1)));
    low = new int[network.linkCount()];
    high = new int[network.linkCount()];
    Arrays.fill(high, network.top());
    conflictPosition = new int[network.linkCount()];
    Arrays.fill(conflictPosition, -1);
  }

  /** The minimum label of a route's k-th path. No label below the floor is ever of use. */
  int need(int k) {
    return needOfPath[k];
  }

  /** 0 for an unused link. */
  int low(int link) {
    return low[link];
  }

  int high(int link) {
    return high[link];
  }

  /** How many of the link's paths conflict with one that needs and allows the given labels. */
  int conflictsWith(int link, int need, int maxLabel) {
    IntArrayList row = uses[link];
    int count = 0;
    for (int use = 0; use < row.size(); use += FIELDS) {
      count += lowOf(row, use) > maxLabel || highOf(row, use) < need ? 1 : 0;
    }
    budget.spend(row.size() / FIELDS / 2);
    return count;
  }

  Route route(int receiver) {
    return routes[receiver];
  }

  Route[] routes() {
    return routes.clone();
  }

  int conflictCount() {
    return conflicts.size();
  }

  int conflict(int i) {
    return conflicts.get(i);
  }

  /** The receivers whose paths ask more of the link than another allows. */
  void forEachPushingUp(int link, IntConsumer receiver) {
    IntArrayList row = uses[link];
    for (int use = 0; use < row.size(); use += FIELDS) {
      if (lowOf(row, use) > high[link]) {
        receiver.accept(row.get(use + RECEIVER));
      }
    }
    budget.spend(row.size() / FIELDS);
  }

  /** The receivers whose paths allow less on the link than another asks. */
  void forEachHoldingDown(int link, IntConsumer receiver) {
    IntArrayList row = uses[link];
    for (int use = 0; use < row.size(); use += FIELDS) {
      if (highOf(row, use) < low[link]) {
        receiver.accept(row.get(use + RECEIVER));
      }
    }
    budget.spend(row.size() / FIELDS);
  }

  /** Replaces the receiver's route. */
  void set(int receiver, Route route) {
    replace(receiver, route);
    propagate();
  }

  /** Replaces all routes. */
  void setAll(Route[] others) {
    for (int receiver = 0; receiver < routes.length; receiver++) {
      if (routes[receiver] != others[receiver]) {
        replace(receiver, others[receiver]);
      }
    }
    budget.spend(routes.length / 8);
    propagate();
  }

  @SuppressWarnings("ReferenceEquality") // UNUSED is one shared list, which must stay empty.
  private void replace(int receiver, Route route) {
    Route old = routes[receiver];
    for (int k = 0; k < old.pathCount(); k++) {
      for (int link : old.path(k)) {
        removeUse(link, receiver);
      }
    }
    routes[receiver] = route;
    for (int k = 0; k < route.pathCount(); k++) {
      int[] path = route.path(k);
      for (int i = 0; i < path.length; i++) {
        if (uses[path[i]] == UNUSED) {
          uses[path[i]] = new IntArrayList();
        }
        IntArrayList row = uses[path[i]];
        row.add(receiver);
        row.add(need(k));
        row.add(route.rate());
        row.add(i == 0 ? END : path[i - 1]);
        row.add(i + 1 == path.length ? END : path[i + 1]);
        touch(path[i]);
      }
    }
  }

  private void removeUse(int link, int receiver) {
    IntArrayList row = uses[link];
    int use = 0;
    while (row.get(use + RECEIVER) != receiver) {
      use += FIELDS;
    }
    int last = row.size() - FIELDS;
    for (int field = 0; field < FIELDS; field++) {
      row.set(use + field, row.get(last + field));
    }
    row.resize(last);
    touch(link);
  }

  private void touch(int link) {
    staleLow.add(link);
    staleHigh.add(-link);
  }

  /** Links are indexed downstream, so one sweep each way brings all up to date. */
  private void propagate() {
    for (int previous = END; !staleLow.isEmpty(); ) {
      int link = (int) staleLow.pop();
      if (link != previous) {
        renewLow(link);
      }
      previous = link;
    }
    for (int previous = END; !staleHigh.isEmpty(); ) {
      int link = (int) -staleHigh.pop();
      if (link != previous) {
        renewHigh(link);
      }
      previous = link;
    }
  }

  private void renewLow(int link) {
    IntArrayList row = uses[link];
    int value = 0;
    for (int use = 0; use < row.size(); use += FIELDS) {
      value = Math.max(value, lowOf(row, use));
    }
    budget.spend(2 + row.size() / FIELDS / 2);
    if (value != low[link]) {
      low[link] = value;
      noteConflict(link);
      for (int use = 0; use < row.size(); use += FIELDS) {
        if (row.get(use + NEXT) != END) {
          staleLow.add(row.get(use + NEXT));
        }
      }
    }
  }

  private void renewHigh(int link) {
    IntArrayList row = uses[link];
    int value = network.top();
    for (int use = 0; use < row.size(); use += FIELDS) {
      value = Math.min(value, highOf(row, use));
    }
    budget.spend(2 + row.size() / FIELDS / 2);
    if (value != high[link]) {
      high[link] = value;
      noteConflict(link);
      for (int use = 0; use < row.size(); use += FIELDS) {
        if (row.get(use + PREVIOUS) != END) {
          staleHigh.add(-row.get(use + PREVIOUS));
        }
      }
    }
  }

  private int lowOf(IntArrayList row, int use) {
    int previous = row.get(use + PREVIOUS);
    int inherited = previous == END ? 0 : Math.min(low[previous], row.get(use + RATE));
    return Math.max(row.get(use + NEED), inherited);
  }

  private int highOf(IntArrayList row, int use) {
    int next = row.get(use + NEXT);
    int rate = row.get(use + RATE);
    return next == END ? rate : Math.min(rate, Math.max(high[next], row.get(use + NEED)));
  }

  private void noteConflict(int link) {
    int position = conflictPosition[link];
    if (low[link] > high[link] && position < 0) {
      conflictPosition[link] = conflicts.size();
      conflicts.add(link);
    } else if (low[link] <= high[link] && position >= 0) {
      int moved = conflicts.removeLast();
      if (moved != link) {
        conflicts.set(position, moved);
        conflictPosition[moved] = position;
      }
      conflictPosition[link] = -1;
    }
  }
}
