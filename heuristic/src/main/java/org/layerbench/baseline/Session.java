package org.layerbench.baseline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.Network;
import org.layerbench.symbol.CodeBuilder;

/**
 * One single-rate coded multicast: link-disjoint paths for each of its receivers, which share as
 * many links as they can. Mixing along all the paths lets each receiver decode the group of layers.
 * A path is its links from the receiver up to the source.
 */
final class Session {
  /** Arcs that the search for fewer links may look at, in all sessions together. */
  private static final long MAX_STEPS = 50_000_000;

  private static final int NO_LINK = -1;

  private final Network network;
  private final MinCostFlow search;
  private final boolean[] taken;
  private final int units;
  private final Thrift thrift;
  private final Map<Integer, List<int[]>> paths = new LinkedHashMap<>();

  /** How many receivers use each link. */
  private final int[] users;

  /** The cost of the links in use. */
  private long cost;

  /** {@code taken} marks the links of earlier sessions, and {@link #write} adds this one's. */
  Session(Network network, MinCostFlow search, boolean[] taken, int units, Thrift thrift) {
    this.thrift = thrift;
    this.network = network;
    this.search = search;
    this.taken = taken;
    this.units = units;
    users = new int[network.linkCount()];
  }

  /** The receiver's max-flow on the links that are left, up to this session's units. */
  int maxFlow(int receiver) {
    return route(receiver, NO_LINK).size();
  }

  /** Adds a receiver that has the max-flow for it, with the fewest new links. */
  void join(int receiver) {
    put(receiver, route(receiver, NO_LINK));
  }

  /**
   * Looks for a way to do with fewer links. For each link in turn, the receivers that use it are
   * routed anew without it, and the result stays if it is cheaper. It ends when a whole pass gains
   * nothing, at a fixed amount of work, or at the deadline.
   */
  void shrink(Budget budget) {
    Budget share = budget.part(1 + MAX_STEPS * units / network.layers().units(network.top()));
    long before = Long.MAX_VALUE;
    while (cost < before) {
      before = cost;
      for (Map.Entry<Integer, List<Integer>> use : receiversByLink().entrySet()) {
        if (share.isSpent()) {
          return;
        }
        if (users[use.getKey()] == use.getValue().size()) {
          long start = search.work();
          tryWithout(use.getKey(), use.getValue());
          share.spend(search.work() - start);
        }
      }
    }
  }

  /** Adds the session's links to the code, for layers {@code first} to {@code last}. */
  void write(CodeBuilder code, int first, int last) {
    Map<Integer, SortedSet<Integer>> inputs = new HashMap<>();
    for (List<int[]> own : paths.values()) {
      for (int[] path : own) {
        for (int i = 0; i < path.length; i++) {
          Set<Integer> mixed = inputs.computeIfAbsent(path[i], link -> new TreeSet<>());
          if (i + 1 < path.length) {
            mixed.add(path[i + 1]);
          }
        }
      }
    }
    inputs.forEach(
        (link, mixed) -> {
          taken[link] = true;
          if (mixed.isEmpty()) {
            code.fresh(link, first, last);
          } else {
            code.add(link, 0, mixed.stream().mapToInt(Integer::intValue).toArray());
          }
        });
  }

  private SortedMap<Integer, List<Integer>> receiversByLink() {
    SortedMap<Integer, List<Integer>> byLink = new TreeMap<>();
    paths.forEach(
        (receiver, own) -> {
          for (int[] path : own) {
            for (int link : path) {
              byLink.computeIfAbsent(link, key -> new ArrayList<>()).add(receiver);
            }
          }
        });
    return byLink;
  }

  private void tryWithout(int link, List<Integer> receivers) {
    long before = cost;
    List<List<int[]>> old = new ArrayList<>();
    receivers.forEach(receiver -> old.add(put(receiver, List.of())));
    for (int receiver : receivers) {
      List<int[]> own = route(receiver, link);
      put(receiver, own);
      if (own.size() < units || cost >= before) {
        for (int i = 0; i < old.size(); i++) {
          put(receivers.get(i), old.get(i));
        }
        return;
      }
    }
  }

  private List<int[]> route(int receiver, int barred) {
    return search.find(
        network.receiver(receiver),
        network.source(),
        units,
        node -> {
          for (int link = network.inEnd(node) - 1; link >= network.inStart(node); link--) {
            if (!taken[link] && link != barred) {
              int extra = users[link] > 0 ? 0 : thrift.cost(network, link);
              search.addArc(node, network.tail(link), 1, extra, link);
            }
          }
        });
  }

  /** Sets the receiver's paths, and returns those that it had. */
  private List<int[]> put(int receiver, List<int[]> own) {
    List<int[]> old = Objects.requireNonNullElse(paths.put(receiver, own), List.of());
    count(old, -1);
    count(own, 1);
    return old;
  }

  private void count(List<int[]> own, int change) {
    for (int[] path : own) {
      for (int link : path) {
        cost -= users[link] > 0 ? thrift.cost(network, link) : 0;
        users[link] += change;
        cost += users[link] > 0 ? thrift.cost(network, link) : 0;
      }
    }
  }
}
