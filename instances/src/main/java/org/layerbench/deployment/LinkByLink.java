package org.layerbench.deployment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Wiring;
import org.layerbench.deployment.Decoders.Passage;
import org.layerbench.field.GaloisField;
import org.layerbench.network.Layers;

/**
 * One attempt to choose coefficients link by link, after Jaggi et al., "Polynomial Time Algorithms
 * for Multicast Network Code Construction" (2005).
 *
 * <p>Invariant: for each decoder, the latest symbols on its paths are independent. Each path has a
 * <em>dual</em> vector, whose scalar product is 1 with that path's symbol and 0 with the decoder's
 * others. The next link of a path keeps the invariant if its product with the dual is not 0.
 *
 * <p>A link starts empty. While some path's product is 0, a multiple of that path's previous symbol
 * is added. Each other path rules out at most one multiple, so the attempt cannot fail in a field
 * with more elements than there are paths through one link.
 */
final class LinkByLink {
  /** In a small field, mending one path can break another. This limits the repairs for each. */
  private static final int REPAIRS_PER_PATH = 4;

  private final Wiring wiring;
  private final Layers layers;
  private final Decoders decoders;
  private final GaloisField field;
  private final Random random;
  private final Budget budget;

  /** By link position: the factor of each unit in what the link carries. */
  private final int[][] carried;

  /** By decoder and path. */
  private final int[][][] duals;

  /** Work is charged to the budget, but an attempt is never cut short. */
  LinkByLink(
      Wiring wiring,
      Layers layers,
      Decoders decoders,
      GaloisField field,
      Random random,
      Budget budget) {
    this.wiring = wiring;
    this.layers = layers;
    this.decoders = decoders;
    this.field = field;
    this.random = random;
    this.budget = budget;
    carried = new int[wiring.size()][];
    duals = new int[decoders.count()][][];
    for (int decoder = 0; decoder < duals.length; decoder++) {
      int[] units = decoders.startUnits(decoder);
      duals[decoder] = new int[units.length][units[units.length - 1] + 1];
      for (int path = 0; path < units.length; path++) {
        duals[decoder][path][units[path]] = 1;
        budget.spend(duals[decoder][path].length);
      }
    }
  }

  /** The coefficients by link number, or nothing if some link could not serve all its paths. */
  Optional<Map<Long, Coefficients.OfLink>> run() {
    Map<Long, Coefficients.OfLink> links = new HashMap<>();
    for (int link : wiring.order()) {
      budget.spend(1);
      int[] inputs = wiring.inputs(link);
      // The factors, by input position or ~unit. Those left out are 0.
      Map<Integer, Integer> factors = new HashMap<>();
      if (!CodingNodes.isCoded(wiring.link(link))) {
        factors.put(inputs[0], 1);
        carried[link] = carried[inputs[0]];
      } else if (choose(decoders.through(link), factors)) {
        send(link, factors);
      } else {
        return Optional.empty();
      }
      links.put(wiring.link(link).link(), listed(link, factors));
    }
    return Optional.of(links);
  }

  private boolean choose(List<Passage> passages, Map<Integer, Integer> factors) {
    int[] products = new int[passages.size()];
    for (int repairs = 0; repairs <= REPAIRS_PER_PATH * products.length; repairs++) {
      int[] broken = IntStream.range(0, products.length).filter(i -> products[i] == 0).toArray();
      if (broken.length == 0) {
        return true;
      }
      int term = passages.get(broken[random.nextInt(broken.length)]).previous();
      int[] change = passages.stream().mapToInt(passage -> product(passage, term)).toArray();
      int factor = leastHarmful(products, change);
      field.addMultiple(products, factor, change);
      factors.merge(term, factor, (a, b) -> a ^ b);
    }
    return false;
  }

  private int product(Passage passage, int term) {
    int[] dual = duals[passage.decoder()][passage.path()];
    budget.spend(dual.length);
    if (term >= 0) {
      return field.dot(dual, carried[term]);
    }
    return ~term < dual.length ? dual[~term] : 0;
  }

  /** A non-zero multiple of the change that turns the fewest products to 0. */
  private int leastHarmful(int[] products, int[] change) {
    Map<Integer, Integer> harm = new HashMap<>();
    for (int i = 0; i < products.length; i++) {
      if (products[i] != 0 && change[i] != 0) {
        harm.merge(field.divide(products[i], change[i]), 1, Integer::sum);
      }
    }
    int count = field.size() - 1;
    int first = random.nextInt(count);
    int best = 1 + first;
    for (int i = 1; i < count && harm.containsKey(best); i++) {
      int factor = 1 + (first + i) % count;
      best = harm.getOrDefault(factor, 0) < harm.getOrDefault(best, 0) ? factor : best;
    }
    return best;
  }

  private void send(int link, Map<Integer, Integer> factors) {
    int[] vector = new int[layers.units(wiring.highestLayer(link))];
    factors.forEach(
        (term, factor) -> {
          if (term >= 0) {
            field.addMultiple(vector, factor, carried[term]);
          } else {
            vector[~term] ^= factor;
          }
        });
    carried[link] = vector;
    int[] support = IntStream.range(0, vector.length).filter(unit -> vector[unit] != 0).toArray();
    for (Passage passage : decoders.through(link)) {
      exchange(duals[passage.decoder()], passage.path(), vector, support);
    }
  }

  /** Makes the vector the path's latest symbol: one step of Gauss-Jordan elimination. */
  private void exchange(int[][] all, int path, int[] vector, int[] support) {
    int[] own = new int[all[path].length];
    field.addMultiple(own, field.divide(1, field.dot(all[path], vector)), all[path]);
    for (int[] dual : all) {
      int product = 0;
      for (int i = 0; i < support.length && support[i] < dual.length; i++) {
        product ^= field.multiply(dual[support[i]], vector[support[i]]);
      }
      field.addMultiple(dual, product, own);
      budget.spend(dual.length);
    }
    all[path] = own;
  }

  private Coefficients.OfLink listed(int position, Map<Integer, Integer> factors) {
    LinkCode link = wiring.link(position);
    int from = layers.units(link.layers().map(LayerRange::first).orElse(1) - 1);
    int to = layers.units(link.layers().map(LayerRange::last).orElse(0));
    Map<Long, Integer> byNumber = new HashMap<>();
    Arrays.stream(wiring.inputs(position))
        .forEach(input -> byNumber.put(wiring.link(input).link(), factors.getOrDefault(input, 0)));
    return new Coefficients.OfLink(
        IntStream.range(from, to).mapToObj(unit -> factors.getOrDefault(~unit, 0)).toList(),
        link.inputs().stream().map(input -> byNumber.getOrDefault(input, 0)).toList());
  }
}
