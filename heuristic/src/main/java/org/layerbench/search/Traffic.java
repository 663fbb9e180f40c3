package org.layerbench.search;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.layerbench.algorithm.Budget;
import org.layerbench.ints.IntList;
import org.layerbench.ints.LongHeap;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;

/**
 * All receivers' routes laid over the network, and the labels that they leave open to each link.
 *
 * <p>A path <em>needs</em> its unit's layer on all its links, allows nothing above its receiver's
 * rate, and labels never fall along it. So each link has a {@link #low} that comes down the paths
 * and a {@link #high} that comes up them. A link <em>clashes</em> if its low is above its high, and
 * the routes form a code exactly when none does. What a path passes on is cut to its own range,
 * which keeps a clash from spreading.
 */
final class Traffic {
  // A link's uses are stored in a row, each as these fields.
  private static final int RECEIVER = 0;
  private static final int NEED = 1;
  private static final int RATE = 2;
  private static final int PREVIOUS = 3;
  private static final int NEXT = 4;
  private static final int FIELDS = 5;
  private static final int END = -1;
  private static final IntList UNUSED = new IntList();

  private final Network network;
  private final Budget budget;
  private final Route[] routes;
  private final IntList[] uses;
  private final int[] needOfPath;
  private final int[] low;
  private final int[] high;
  private final IntList clashes = new IntList();
  private final int[] clashPosition;
  private final LongHeap staleLow = new LongHeap();
  private final LongHeap staleHigh = new LongHeap();

  Traffic(Network network, Budget budget) {
    this.network = network;
    this.budget = budget;
    routes = Routes.none(network);
    uses = new IntList[network.linkCount()];
    Arrays.fill(uses, UNUSED);
    needOfPath = new int[network.layers().units(network.top())];
    Arrays.setAll(needOfPath, k -> Math.max(network.floor(), network.layers().holding(k + 1)));
    low = new int[network.linkCount()];
    high = new int[network.linkCount()];
    Arrays.fill(high, network.top());
    clashPosition = new int[network.linkCount()];
    Arrays.fill(clashPosition, -1);
  }

  /** The least label of a route's k-th path. No label below the floor is ever of use. */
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

  /** How many of the link's paths clash with one that needs and allows the given labels. */
  int against(int link, int need, int limit) {
    IntList row = uses[link];
    int count = 0;
    for (int use = 0; use < row.size(); use += FIELDS) {
      count += lowOf(row, use) > limit || highOf(row, use) < need ? 1 : 0;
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

  int clashCount() {
    return clashes.size();
  }

  int clash(int i) {
    return clashes.get(i);
  }

  /** The receivers whose paths ask more of the link than another allows. */
  void forEachPushingUp(int link, IntConsumer receiver) {
    IntList row = uses[link];
    for (int use = 0; use < row.size(); use += FIELDS) {
      if (lowOf(row, use) > high[link]) {
        receiver.accept(row.get(use + RECEIVER));
      }
    }
    budget.spend(row.size() / FIELDS);
  }

  /** The receivers whose paths allow less on the link than another asks. */
  void forEachHoldingDown(int link, IntConsumer receiver) {
    IntList row = uses[link];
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
    settle();
  }

  /** Replaces all routes. */
  void setAll(Route[] others) {
    for (int receiver = 0; receiver < routes.length; receiver++) {
      if (routes[receiver] != others[receiver]) {
        replace(receiver, others[receiver]);
      }
    }
    budget.spend(routes.length / 8);
    settle();
  }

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
          uses[path[i]] = new IntList();
        }
        IntList row = uses[path[i]];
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
    IntList row = uses[link];
    int use = 0;
    while (row.get(use + RECEIVER) != receiver) {
      use += FIELDS;
    }
    int last = row.size() - FIELDS;
    for (int field = 0; field < FIELDS; field++) {
      row.set(use + field, row.get(last + field));
    }
    row.truncate(last);
    touch(link);
  }

  private void touch(int link) {
    staleLow.add(link);
    staleHigh.add(-link);
  }

  /** Links are indexed downstream, so one sweep each way brings all up to date. */
  private void settle() {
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
    IntList row = uses[link];
    int value = 0;
    for (int use = 0; use < row.size(); use += FIELDS) {
      value = Math.max(value, lowOf(row, use));
    }
    budget.spend(2 + row.size() / FIELDS / 2);
    if (value != low[link]) {
      low[link] = value;
      noteClash(link);
      for (int use = 0; use < row.size(); use += FIELDS) {
        if (row.get(use + NEXT) != END) {
          staleLow.add(row.get(use + NEXT));
        }
      }
    }
  }

  private void renewHigh(int link) {
    IntList row = uses[link];
    int value = network.top();
    for (int use = 0; use < row.size(); use += FIELDS) {
      value = Math.min(value, highOf(row, use));
    }
    budget.spend(2 + row.size() / FIELDS / 2);
    if (value != high[link]) {
      high[link] = value;
      noteClash(link);
      for (int use = 0; use < row.size(); use += FIELDS) {
        if (row.get(use + PREVIOUS) != END) {
          staleHigh.add(-row.get(use + PREVIOUS));
        }
      }
    }
  }

  private int lowOf(IntList row, int use) {
    int previous = row.get(use + PREVIOUS);
    int inherited = previous == END ? 0 : Math.min(low[previous], row.get(use + RATE));
    return Math.max(row.get(use + NEED), inherited);
  }

  private int highOf(IntList row, int use) {
    int next = row.get(use + NEXT);
    int rate = row.get(use + RATE);
    return next == END ? rate : Math.min(rate, Math.max(high[next], row.get(use + NEED)));
  }

  private void noteClash(int link) {
    int position = clashPosition[link];
    if (low[link] > high[link] && position < 0) {
      clashPosition[link] = clashes.size();
      clashes.add(link);
    } else if (low[link] <= high[link] && position >= 0) {
      int moved = clashes.pop();
      if (moved != link) {
        clashes.set(position, moved);
        clashPosition[moved] = position;
      }
      clashPosition[link] = -1;
    }
  }
}
