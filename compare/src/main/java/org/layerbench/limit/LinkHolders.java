package org.layerbench.limit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/**
 * Which receivers each used link of a code feeds, and what that lets it carry.
 *
 * <p>A link <em>feeds</em> a receiver if the in-out tables lead from it to a link that the receiver
 * decodes from. Those are its entering links with a label up to its rate; or all of them, where
 * these are too few and it must be cancelling. Links are given by their position in the code.
 */
final class LinkHolders {
  /** The ceiling of a link that feeds no other receiver. */
  static final int FREE = Integer.MAX_VALUE;

  final Instance instance;
  final Wiring wiring;

  private final Rates rates;
  private final int[] edge;

  /** The receivers by ascending rate. */
  private final int[] byRate;

  /** For each link, the places in {@link #byRate} of the receivers that it feeds. */
  private final BitSet[] fed;

  /** The links from which an interior node decodes. A higher label could stop it. */
  private final BitSet decodedInside = new BitSet();

  LinkHolders(Solution solution) {
    instance = solution.instance();
    wiring = new Wiring(instance, solution.code());
    rates = solution.rates();
    edge = links().map(at -> instance.edgeOf(wiring.link(at).link())).toArray();
    byRate =
        IntStream.range(0, rates.size())
            .boxed()
            .sorted(Comparator.comparingInt(rates::get))
            .mapToInt(Integer::intValue)
            .toArray();
    fed = links().mapToObj(at -> new BitSet()).toArray(BitSet[]::new);
    for (int i = 0; i < byRate.length; i++) {
      int place = i;
      upstream(decodedFrom(byRate[i])).stream().forEach(at -> fed[at].set(place));
    }
    decodedInside.or(
        upstream(
            links().filter(this::isDecoded).flatMap(at -> Arrays.stream(feeders(at))).toArray()));
  }

  IntStream links() {
    return IntStream.range(0, wiring.size());
  }

  /** The number of the link's edge in the instance. */
  int edge(int at) {
    return edge[at];
  }

  /**
   * The highest label that the link may have for the sake of the receivers other than {@code
   * except}: the lowest of their rates, but not below its present label.
   */
  int ceiling(int at, int except) {
    int place = fed[at].nextSetBit(0);
    place = place >= 0 && byRate[place] == except ? fed[at].nextSetBit(place + 1) : place;
    if (place < 0) {
      return FREE;
    }
    return Math.max(wiring.highestLayer(at), decodedInside.get(at) ? 0 : rates.get(byRate[place]));
  }

  /** The other receivers that the link feeds, and whose rate passes the test. */
  List<Integer> holders(int at, int except, IntPredicate rate) {
    List<Integer> found = new ArrayList<>();
    fed[at].stream()
        .map(place -> byRate[place])
        .filter(receiver -> receiver != except && rate.test(rates.get(receiver)))
        .forEach(found::add);
    return found;
  }

  private int[] decodedFrom(int receiver) {
    int rate = rates.get(receiver);
    int[] heard = wiring.entering(instance.node(instance.receivers().get(receiver)));
    int[] low = Arrays.stream(heard).filter(at -> wiring.highestLayer(at) <= rate).toArray();
    return low.length < instance.layers().units(rate) ? heard : low;
  }

  private BitSet upstream(int[] starts) {
    var met = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    Arrays.stream(starts).forEach(open::add);
    Arrays.stream(starts).forEach(met::set);
    while (!open.isEmpty()) {
      for (int input : feeders(open.pop())) {
        if (!met.get(input)) {
          met.set(input);
          open.push(input);
        }
      }
    }
    return met;
  }

  /** A link with layers that its tail has decoded depends on all that the tail hears. */
  private int[] feeders(int at) {
    return isDecoded(at) ? wiring.entering(wiring.tail(at)) : wiring.inputs(at);
  }

  private boolean isDecoded(int at) {
    return wiring.link(at).layers().isPresent()
        && wiring.tail(at) != instance.node(instance.source());
  }
}
