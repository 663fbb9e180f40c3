package org.layerbench.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;

/**
 * Every rate vector that a tiny network can reach, by trying every range of layers on the source's
 * links and every in-out table. It knows nothing of paths or labels, and has its own arithmetic.
 */
final class BruteForce {
  private static final long PRIME = 2_147_483_647;

  private final Instance instance;
  private final boolean decoding;
  private final int top;
  private final int width;
  private final List<int[]> links = new ArrayList<>();
  private final long[][] symbols;
  private final Random random = new Random(7);
  private final Set<Rates> reached = new HashSet<>();
  private BiPredicate<Integer, Integer> allowedRange = (first, last) -> true;
  private Predicate<List<Integer>> allowedMix = inputs -> true;

  BruteForce(Instance instance, boolean decoding) {
    this.instance = instance;
    this.decoding = decoding;
    top = instance.maxLayers().stream().max(Integer::compare).orElseThrow();
    width = instance.layers().units(top);
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      for (int copy = 0; copy < instance.edges().get(edge).capacity(); copy++) {
        links.add(new int[] {instance.tail(edge), instance.head(edge)});
      }
    }
    links.sort((a, b) -> a[0] - b[0]);
    symbols = new long[links.size()][];
  }

  /** Roughly how many codes there are to try. */
  double size() {
    double shared = 1;
    double[] own = new double[instance.nodes().size()];
    Arrays.fill(own, 1);
    for (int[] link : links) {
      double choices =
          isSource(link[0]) ? top * (top + 1) / 2.0 : Math.pow(2, entering(link[0]).size()) - 1;
      if (isDeadEnd(link[1])) {
        own[link[1]] *= Math.max(1, choices);
      } else {
        shared *= Math.max(1, choices);
      }
    }
    return shared * Arrays.stream(own).sum();
  }

  Set<Rates> allRates() {
    if (instance.hasCycles()) {
      chooseEquations(0, new long[links.size()][]);
    } else {
      chooseShared(0);
    }
    return reached;
  }

  /** Those of the codes in which a link repeats one link, or leaves the source with one layer. */
  Set<Rates> routingRates() {
    allowedRange = (first, last) -> first.equals(last);
    allowedMix = inputs -> inputs.size() == 1;
    return allRates();
  }

  /**
   * Those of the codes that mix only within groups; bit l - 1 of a grouping ends one at layer l.
   */
  Set<Rates> intraLayerRates() {
    allowedMix =
        inputs -> inputs.stream().map(link -> support(symbols[link])).distinct().count() == 1;
    for (int each = 1 << top >> 1; each < 1 << top; each++) {
      int ends = each << 1 | 1;
      allowedRange =
          (first, last) ->
              (ends >> (first - 1)) % (2 << (last - first + 1)) == (1 | 1 << (last - first + 1));
      allRates();
    }
    return reached;
  }

  private static List<Boolean> support(long[] symbol) {
    return Arrays.stream(symbol).mapToObj(coefficient -> coefficient != 0).toList();
  }

  /**
   * With cycles the symbols solve a linear system. A link's equation has a factor for each link,
   * and then the fresh symbol.
   */
  private void chooseEquations(int link, long[][] equations) {
    int count = links.size();
    if (link == count) {
      solve(Arrays.stream(equations).map(long[]::clone).toArray(long[][]::new));
      chooseShared(count);
      return;
    }
    long[] own = new long[count + width];
    own[link] = 1;
    equations[link] = own;
    int tail = links.get(link)[0];
    List<Integer> inputs = entering(tail);
    if (isDeadEnd(links.get(link)[1])) {
      chooseEquations(link + 1, equations);
    } else if (isSource(tail)) {
      for (long[] fresh : choices(link)) {
        System.arraycopy(fresh, 0, own, count, width);
        chooseEquations(link + 1, equations);
      }
    } else {
      for (int subset = 1; subset < 1 << inputs.size(); subset++) {
        for (int i = 0; i < inputs.size(); i++) {
          own[inputs.get(i)] = (subset >> i & 1) * (1L + random.nextInt((int) PRIME - 1));
        }
        chooseEquations(link + 1, equations);
      }
    }
  }

  /** Gauss-Jordan elimination without division, which only scales each symbol. */
  private void solve(long[][] rows) {
    for (int pivot = 0; pivot < rows.length; pivot++) {
      for (int other = 0; other < rows.length; other++) {
        long factor = rows[other][pivot];
        for (int i = 0; other != pivot && factor != 0 && i < rows[other].length; i++) {
          rows[other][i] =
              Math.floorMod(rows[other][i] * rows[pivot][pivot] - rows[pivot][i] * factor, PRIME);
        }
      }
    }
    Arrays.setAll(symbols, link -> Arrays.copyOfRange(rows[link], rows.length, rows[link].length));
  }

  /** A link into a node that sends nothing matters to that node alone, so it is chosen apart. */
  private void chooseShared(int link) {
    if (link == links.size()) {
      reached.add(
          new Rates(
              instance.receivers().stream()
                  .map(instance::node)
                  .map(node -> isDeadEnd(node) ? bestRate(node, entering(node), 0) : decodes(node))
                  .toList()));
    } else if (isDeadEnd(links.get(link)[1])) {
      chooseShared(link + 1);
    } else {
      for (long[] symbol : choices(link)) {
        symbols[link] = symbol;
        chooseShared(link + 1);
      }
    }
  }

  private int bestRate(int node, List<Integer> entering, int position) {
    if (position == entering.size()) {
      return decodes(node);
    }
    int best = 0;
    for (long[] symbol : choices(entering.get(position))) {
      symbols[entering.get(position)] = symbol;
      best = Math.max(best, bestRate(node, entering, position + 1));
    }
    return best;
  }

  /** Sending nothing is left out: whoever hears a link is free to ignore it. */
  private List<long[]> choices(int link) {
    int tail = links.get(link)[0];
    List<long[]> choices = new ArrayList<>();
    int held = isSource(tail) ? top : decoding ? decodes(tail) : 0;
    for (int last = 1; last <= held; last++) {
      for (int first = 1; first <= last; first++) {
        long[] fresh = new long[width];
        for (int u = instance.layers().units(first - 1); u < instance.layers().units(last); u++) {
          fresh[u] = 1 + random.nextInt((int) PRIME - 1);
        }
        if (allowedRange.test(first, last)) {
          choices.add(fresh);
        }
      }
    }
    List<Integer> inputs = isSource(tail) ? List.of() : entering(tail);
    for (int subset = 1; subset < 1 << inputs.size(); subset++) {
      long[] mix = new long[width];
      for (int i = 0; i < inputs.size(); i++) {
        long factor = (subset >> i & 1) * (1L + random.nextInt((int) PRIME - 1));
        for (int u = 0; u < width; u++) {
          mix[u] = (mix[u] + factor * symbols[inputs.get(i)][u]) % PRIME;
        }
      }
      if (allowedMix.test(
          BitSet.valueOf(new long[] {subset}).stream().mapToObj(inputs::get).toList())) {
        choices.add(mix);
      }
    }
    return choices.isEmpty() ? List.of(new long[width]) : choices;
  }

  /** Layers 1 to l are decoded when blanking their columns lowers the rank by all their units. */
  private int decodes(int node) {
    List<Integer> entering = entering(node);
    int rank = rank(entering, 0);
    int rate = 0;
    while (rate < top) {
      int units = instance.layers().units(rate + 1);
      if (rank - rank(entering, units) < units) {
        break;
      }
      rate++;
    }
    return rate;
  }

  private int rank(List<Integer> heard, int firstColumn) {
    List<long[]> rows = new ArrayList<>();
    heard.forEach(link -> rows.add(symbols[link].clone()));
    int rank = 0;
    for (int column = firstColumn; column < width; column++) {
      long[] pivot = null;
      for (int i = 0; i < rows.size() && pivot == null; i++) {
        pivot = rows.get(i)[column] != 0 ? rows.remove(i) : null;
      }
      for (int i = 0; pivot != null && i < rows.size(); i++) {
        long[] row = rows.get(i);
        long factor = row[column];
        for (int u = column; u < width; u++) {
          row[u] = Math.floorMod(row[u] * pivot[column] - pivot[u] * factor, PRIME);
        }
      }
      rank += pivot == null ? 0 : 1;
    }
    return rank;
  }

  private List<Integer> entering(int node) {
    List<Integer> entering = new ArrayList<>();
    for (int link = 0; link < links.size(); link++) {
      if (links.get(link)[1] == node) {
        entering.add(link);
      }
    }
    return entering;
  }

  private boolean isSource(int node) {
    return node == instance.node(instance.source());
  }

  private boolean isDeadEnd(int node) {
    for (int[] link : links) {
      if (link[0] == node) {
        return false;
      }
    }
    return true;
  }
}
