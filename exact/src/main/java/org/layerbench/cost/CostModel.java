package org.layerbench.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.code.Rates;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;

/**
 * The cheapest links for given rates, as a problem of network design. Immutable.
 *
 * <p>There are several <em>copies</em> of the network, such as one for each label. A
 * <em>column</em> is an arc in a copy, and a <em>design</em> gives each column a number of links.
 * The columns of an arc share its capacity, and each link costs what the arc does. Every {@link
 * Demand} must have its flow within the design. Different demands may use the same link, since one
 * code serves them all. A <em>state</em> is a node in a copy.
 */
final class CostModel {
  // These keep a search within about 200 MB.
  static final long MOST_SHARES = 4_000_000;
  private static final long MOST_COLUMNS = 2_000_000;

  final PricedArcs arcs;
  final int copies;
  final int nodes;
  final int source;
  final List<Demand> demands;

  /** Whether a flow may pass from a node in one copy to the same node in the next. */
  final boolean rises;

  /** By copy: the highest layer that its links carry. */
  private final int[] layer;

  private final long shares;

  private CostModel(PricedArcs arcs, int[] layer, List<Demand> demands) {
    this.arcs = arcs;
    this.layer = layer;
    this.demands = List.copyOf(demands);

    copies = layer.length;
    shares = demands.stream().mapToLong(demand -> demand.supplies().size()).sum() * arcs.count;
    nodes = arcs.network.nodeCount();
    source = arcs.network.source();
    rises = demands.stream().anyMatch(demand -> demand.supplies().size() > 1);
  }

  /**
   * A relaxation of all codes: each receiver has a flow of its units. A code that decodes inside
   * the network needs that too.
   */
  static CostModel ofAllCodes(PricedArcs arcs, Rates rates, long mostReceivers) {
    Network network = arcs.network;
    List<Demand> demands =
        having(rates, 1)
            .limit(mostReceivers)
            .mapToObj(
                it -> new Demand(network.receiver(it), 0, network.layers().units(rates.get(it))))
            .toList();
    return new CostModel(arcs, new int[] {top(rates)}, demands);
  }

  /**
   * The codes made of paths, with a copy for each label. Only the rates are needed as labels, since
   * raising any other to the next rate breaks no rule on paths (docs/model.md). With one label it
   * is also the model {@link #ofAllCodes}.
   */
  static CostModel ofPaths(PricedArcs arcs, Rates rates) {
    Layers layers = arcs.network.layers();
    int[] labels = having(rates, 1).map(rates::get).distinct().sorted().toArray();
    List<Integer> supplies =
        IntStream.range(0, labels.length)
            .mapToObj(i -> layers.units(labels[i]) - layers.units(i == 0 ? 0 : labels[i - 1]))
            .toList();
    List<Demand> demands = new ArrayList<>();
    for (int receiver : having(rates, 1).toArray()) {
      int copy = Arrays.binarySearch(labels, rates.get(receiver));
      demands.add(new Demand(arcs.network.receiver(receiver), 0, supplies.subList(0, copy + 1)));
    }
    return new CostModel(arcs, labels, demands);
  }

  /**
   * A relaxation of routings, with a copy for each layer. It lets nodes mix within a layer, and so
   * is exact if each layer takes one unit.
   */
  static CostModel ofLayers(PricedArcs arcs, Rates rates) {
    List<Demand> demands = new ArrayList<>();
    for (int layer = 1; layer <= top(rates); layer++) {
      for (int receiver : having(rates, layer).toArray()) {
        int units = arcs.network.layers().rate(layer);
        demands.add(new Demand(arcs.network.receiver(receiver), layer - 1, units));
      }
    }
    return new CostModel(arcs, IntStream.rangeClosed(1, top(rates)).toArray(), demands);
  }

  /** The routings of one pattern, with a copy for each tree. */
  static CostModel ofTrees(PricedArcs arcs, List<TreePatterns.Tree> trees) {
    List<Demand> demands = new ArrayList<>();
    for (int copy = 0; copy < trees.size(); copy++) {
      for (int receiver : trees.get(copy).receivers()) {
        demands.add(new Demand(arcs.network.receiver(receiver), copy, 1));
      }
    }
    return new CostModel(
        arcs, trees.stream().mapToInt(TreePatterns.Tree::layer).toArray(), demands);
  }

  /** The receivers that have the layer. */
  static IntStream having(Rates rates, int layer) {
    return IntStream.range(0, rates.size()).filter(receiver -> rates.get(receiver) >= layer);
  }

  static int top(Rates rates) {
    return rates.values().stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  int layer(int copy) {
    return layer[copy];
  }

  /** How many pairs of a demand and a column it may use there are. */
  long shares() {
    return shares;
  }

  /** Whether a search can hold the columns and states. */
  boolean fitsInMemory() {
    return (long) copies * Math.max(nodes, arcs.count) <= MOST_COLUMNS;
  }

  /** Whether it can hold the {@link Shares} too, which the bound needs. */
  boolean canBeBounded() {
    return fitsInMemory() && shares <= MOST_SHARES;
  }

  int columns() {
    return copies * arcs.count;
  }

  int column(int arc, int copy) {
    return copy * arcs.count + arc;
  }

  int arc(int column) {
    return column % arcs.count;
  }

  int states() {
    return copies * nodes;
  }

  int state(int node, int copy) {
    return copy * nodes + node;
  }

  /** By column, the most links that any demand could use. */
  int[] limits() {
    int[] units = new int[copies];
    for (Demand demand : demands) {
      for (int copy = demand.lowest(), sum = 0; copy <= demand.highest(); copy++) {
        sum += demand.supply(copy);
        units[copy] = Math.max(units[copy], sum);
      }
    }
    int[] limits = new int[columns()];
    Arrays.setAll(limits, it -> Math.min(arcs.capacity[arc(it)], units[it / arcs.count]));
    return limits;
  }

  /** By link index, the copy to which the design gives the link, or -1. */
  int[] copyOfLinks(int[] design) {
    int[] copyOf = new int[arcs.network.linkCount()];
    Arrays.fill(copyOf, -1);
    int[] taken = new int[arcs.count];
    for (int column = 0; column < design.length; column++) {
      for (int i = 0; i < design[column]; i++) {
        copyOf[arcs.link(arc(column), taken[arc(column)]++)] = column / arcs.count;
      }
    }
    return copyOf;
  }

  /** The design that gives each link to the first copy that carries its label; 0 is no label. */
  int[] design(int[] labelOfLink) {
    int[] design = new int[columns()];
    for (int link = 0; link < labelOfLink.length; link++) {
      int found = Arrays.binarySearch(layer, labelOfLink[link]);
      int copy = found >= 0 ? found : -found - 1;
      if (labelOfLink[link] > 0 && copy < copies) {
        design[column(arcs.of(link), copy)]++;
      }
    }
    return design;
  }

  /** By arc, the links of all its columns in the design. */
  int[] linksByArc(int[] design) {
    int[] links = new int[arcs.count];
    for (int column = 0; column < design.length; column++) {
      links[arc(column)] += design[column];
    }
    return links;
  }
}
