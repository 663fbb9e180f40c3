package org.layerbench.limit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.code.TablePaths;
import org.layerbench.code.Wiring;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;

/**
 * Which receivers each used link of a code feeds, and what that lets it carry.
 *
 * <p>A link <em>feeds</em> a receiver if the in-out tables lead from it to a link that the receiver
 * decodes from. Those are its entering links with a label up to its rate; or all of them, where
 * these are too few and it must be cancelling. Links are given by their position in the code.
 * Memory is linear in the code. Not thread-safe.
 */
final class LinkHolders {
  /** The ceiling of a link that feeds no other receiver. */
  static final int FREE = Integer.MAX_VALUE;

  private static final int NOBODY = -1;

  final Instance instance;
  final Wiring wiring;
  final TablePaths paths;
  private final Rates rates;
  private final Groups byEdge;

  /** For each link, the links that it depends on, and those that depend on it. */
  private final int[][] feeders;

  private final int[][] fed;

  /** For each link, the receiver that decodes from it directly. */
  private final int[] decoder;

  /** For each link, the receiver of the lowest rate that it feeds, and that of the next. */
  private final int[] lowest;

  private final int[] second;

  /** The links from which an interior node decodes. A higher label could stop it. */
  private final BitSet decodedInside;

  private final BitSet heardByCancelling = new BitSet();
  private @Nullable BitSet fragile;
  private final int[] ceilings;
  private final int[] queue;

  LinkHolders(Solution solution) {
    instance = solution.instance();
    wiring = new Wiring(instance, solution.code());
    paths = new TablePaths(wiring, instance.layers());
    rates = solution.rates();
    int[] edge = links().map(at -> instance.edgeOf(wiring.link(at).link())).toArray();
    byEdge = new Groups(edge, instance.edges().size());
    feeders =
        links()
            .mapToObj(at -> isDecoded(at) ? wiring.entering(wiring.tail(at)) : wiring.inputs(at))
            .toArray(int[][]::new);
    fed = reversed(feeders);
    queue = new int[wiring.size()];
    decoder = links().map(at -> NOBODY).toArray();
    lowest = decoder.clone();
    second = decoder.clone();
    IntStream.range(0, rates.size())
        .boxed()
        .sorted(Comparator.comparingInt(rates::get))
        .forEachOrdered(this::addHolder);
    decodedInside = upstream(decodingNodes().flatMap(this::entering));
    ceilings =
        links()
            .flatMap(at -> IntStream.of(ceiling(at, NOBODY), ceiling(at, lowest[at])))
            .distinct()
            .sorted()
            .toArray();
  }

  /** Where a link has two holders of lower rates, so have all links upstream of it. */
  private void addHolder(int receiver) {
    int node = instance.node(instance.receivers().get(receiver));
    int rate = rates.get(receiver);
    boolean cancels = cancels(node, rate);
    int[] links = cancels ? wiring.entering(node) : withLabelUpTo(node, rate);
    for (int at : links) {
      decoder[at] = receiver;
      heardByCancelling.set(at, cancels);
    }
    visit(
        links,
        feeders,
        at -> {
          if (lowest[at] == receiver || second[at] != NOBODY) {
            return false;
          }
          (lowest[at] == NOBODY ? lowest : second)[at] = receiver;
          return true;
        });
  }

  IntStream links() {
    return IntStream.range(0, wiring.size());
  }

  /** The used links of an edge. */
  int[] linksOf(int edge) {
    return byEdge.members(edge);
  }

  /** The lowest rate of the other receivers that the link feeds, or {@link #FREE}. */
  int lowestRate(int at, int except) {
    int holder = lowest[at] == except ? second[at] : lowest[at];
    return holder == NOBODY ? FREE : rates.get(holder);
  }

  /**
   * The highest label that the link may have for the sake of the receivers other than {@code
   * except}: the lowest of their rates, but not below its present label.
   */
  int ceiling(int at, int except) {
    int rate = lowestRate(at, except);
    return rate == FREE
        ? FREE
        : Math.max(wiring.highestLayer(at), decodedInside.get(at) ? 0 : rate);
  }

  /** The ceilings below the label that any link has for some receiver, ascending. */
  IntStream ceilingsBelow(int label) {
    return Arrays.stream(ceilings).takeWhile(ceiling -> ceiling < label);
  }

  /** The receivers that any of the links feeds, and whose rate is at most the given one. */
  BitSet holders(int[] links, int maxRate) {
    var met = new boolean[wiring.size()];
    var found = new BitSet();
    visit(
        links,
        fed,
        at -> {
          if (met[at]) {
            return false;
          }
          met[at] = true;
          if (decoder[at] != NOBODY && rates.get(decoder[at]) <= maxRate) {
            found.set(decoder[at]);
          }
          return true;
        });
    return found;
  }

  /**
   * Whether mixing more into the link, within its ceiling, could stop a node from decoding. That
   * takes a node downstream that cancels, or one that decodes inside a network with cycles. Any
   * other node keeps its paths, on links whose labels stay within what it decodes.
   */
  boolean isFragile(int at) {
    if (fragile == null) {
      IntStream inside = decodingNodes().filter(node -> instance.hasCycles() || cancels(node));
      fragile =
          upstream(IntStream.concat(heardByCancelling.stream(), inside.flatMap(this::entering)));
    }
    return fragile.get(at);
  }

  /** Whether a node that sends fresh layers needs links of higher labels than it decodes. */
  private boolean cancels(int node) {
    int sent =
        Arrays.stream(wiring.leaving(node))
            .map(at -> wiring.link(at).layers().map(range -> range.last()).orElse(0))
            .max()
            .orElse(0);
    return cancels(node, sent) && cancels(node, paths.decodedLayers(wiring.entering(node)));
  }

  /** Whether a node that decodes these layers needs links of higher labels for them. */
  private boolean cancels(int node, int layers) {
    int[] low = withLabelUpTo(node, layers);
    return low.length < wiring.entering(node).length && paths.decodedLayers(low) < layers;
  }

  private int[] withLabelUpTo(int node, int label) {
    return entering(node).filter(at -> wiring.highestLayer(at) <= label).toArray();
  }

  private IntStream entering(int node) {
    return Arrays.stream(wiring.entering(node));
  }

  private IntStream decodingNodes() {
    return links().filter(this::isDecoded).map(wiring::tail).distinct();
  }

  /** A link with layers that its tail has decoded depends on all that the tail hears. */
  private boolean isDecoded(int at) {
    return wiring.link(at).layers().isPresent()
        && wiring.tail(at) != instance.node(instance.source());
  }

  private BitSet upstream(IntStream starts) {
    var met = new BitSet();
    visit(
        starts.toArray(),
        feeders,
        at -> {
          boolean isNew = !met.get(at);
          met.set(at);
          return isNew;
        });
    return met;
  }

  /** Goes on from each link that {@code enter} accepts, which it must do at most once. */
  private void visit(int[] starts, int[][] next, IntPredicate enter) {
    int size = 0;
    for (int done = -1; done < size; done++) {
      for (int at : done < 0 ? starts : next[queue[done]]) {
        if (enter.test(at)) {
          queue[size++] = at;
        }
      }
    }
  }

  private static int[][] reversed(int[][] arcs) {
    int[] left = new int[arcs.length];
    Arrays.stream(arcs).flatMapToInt(Arrays::stream).forEach(head -> left[head]++);
    int[][] reversed = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
    for (int tail = 0; tail < arcs.length; tail++) {
      for (int head : arcs[tail]) {
        reversed[head][--left[head]] = tail;
      }
    }
    return reversed;
  }
}
