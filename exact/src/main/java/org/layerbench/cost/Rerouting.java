package org.layerbench.cost;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;

/**
 * Simulated annealing over one flow for each demand. A column has as many links as its largest
 * flow.
 *
 * <p>A move takes the demands off a used arc, and routes them again in random order. The links of
 * the other demands are nearly free, and a further link costs its price with some noise. Where a
 * fractional design is known, the links that it has are cheaper. Not thread-safe.
 */
final class Rerouting {
  /** The first temperature, as a share of a link's mean cost. */
  private static final double HEAT = 0.4;

  /** The most that the guide takes off a link's price, and that noise adds. */
  private static final double DISCOUNT = 0.98;

  private static final double NOISE = 0.2;

  /** A move of more demands than this is made the more seldom, the more it has. */
  private static final int MANY_DEMANDS = 12;

  /** A design built from a new guide may cost this share more than the present one. */
  private static final double SETBACK = 0.02;

  /** The share of moves in which the whole links of the guide count as shared. */
  private static final double RESERVING_MOVES = 0.3;

  /** Shared links cost up to this, to break ties. */
  private static final int TINY_PRICE = 16;

  private static final int[] NO_FLOW = {};

  private final CostModel model;
  private final PricedArcs arcs;
  private final BestDesign best;
  private final Budget budget;
  private final SplittableRandom random;
  private final CheapestFlow router;
  private final NoisyPrices prices = new NoisyPrices();
  private final double priceOfCost;

  /** By demand: pairs of a column and its units. */
  private final int[][] flows;

  /**
   * The place in {@link #flows}, after the demands, of links that are held for those yet to come.
   */
  private final int reservation;

  /** By column: pairs of a demand and its units. */
  private final IntArrayList[] users;

  private final int[] design;
  private final int[] spare;
  private double[] guide;
  private long cost;
  private int links;
  private boolean complete;

  Rerouting(CostModel model, BestDesign best, Budget budget, long seed) {
    this.model = model;
    this.best = best;
    this.budget = budget;
    arcs = model.arcs;
    random = new SplittableRandom(seed);
    router = new CheapestFlow(model, budget);
    priceOfCost = router.maxPrice() / 4.0 / best.dearestLink();
    reservation = model.demands.size();
    flows = new int[reservation + 1][];
    Arrays.fill(flows, NO_FLOW);
    users = new IntArrayList[model.columns()];
    design = new int[users.length];
    guide = new double[users.length];

    spare = arcs.capacity.clone();
  }

  private final class NoisyPrices implements CheapestFlow.Prices {
    private int salt;
    private int avoided = -1;
    private double trust;
    private boolean mayAdd = true;

    /** From 0 to 1, and the same throughout one flow. */
    private double noise(int column) {
      int mixed = (column + salt) * 0x9E3779B9;
      return (((mixed ^ mixed >>> 15) * 0x85EBCA6B) >>> 16) / 65536.0;
    }

    @Override
    public int shared(int column) {
      return design[column];
    }

    @Override
    public long sharedPrice(int column) {
      return (int) (noise(column) * TINY_PRICE);
    }

    @Override
    public int limit(int column) {
      return Integer.MAX_VALUE;
    }

    @Override
    public int spare(int arc) {
      return mayAdd ? spare[arc] : 0;
    }

    @Override
    public long price(int column, int arc, int copy) {
      double wanted = Math.max(0, Math.min(1, guide[column] - design[column]));
      double factor = arc == avoided ? 3 : (1 - trust * wanted) * (1 + NOISE * noise(column));
      return TINY_PRICE
          + (long) (Math.min(arcs.cost[arc], best.dearestLink()) * priceOfCost * factor);
    }
  }

  /** Goes on from the design, if every demand has a flow within it. */
  boolean adopt(int[] given) {
    prices.mayAdd = false;
    boolean fits = rebuild(given, Long.MAX_VALUE);
    prices.mayAdd = true;
    return fits;
  }

  /** Takes a fractional design as a guide from now on, and builds a design anew from it. */
  void follow(double[] fractional) {
    guide = fractional;
    prices.trust = DISCOUNT;
    rebuild(
        roundedGuide(), complete ? cost + Math.max(1, (long) (cost * SETBACK)) : Long.MAX_VALUE);
  }

  private boolean rebuild(int[] reserved, long allowed) {
    prices.avoided = -1;
    boolean built = reroute(IntStream.range(0, reservation).toArray(), reserved, allowed);
    complete |= built;
    return built;
  }

  /** Makes moves for so many steps, and cools down meanwhile. */
  void anneal(long steps) {
    long start = budget.spent();
    for (double done = 0; done < 1 && best.isOpen() && !budget.isSpent(); ) {
      if (complete) {
        move(HEAT * (1 - done) * cost / Math.max(1, links));
      } else {
        follow(guide);
      }
      budget.spend(4);
      done = (double) (budget.spent() - start) / steps;
    }
  }

  private void move(double temperature) {
    int[] flow = flows[random.nextInt(reservation)];
    int column = flow[2 * random.nextInt(flow.length / 2)];
    int arc = model.arc(column);
    var moved = new BitSet();
    addUsers(arc, moved);
    if (random.nextInt(3) == 0) {
      int node = random.nextBoolean() ? arcs.head[arc] : arcs.tail[arc];
      for (int other = arcs.entering.start(node); other < arcs.entering.end(node); other++) {
        addUsers(other, moved);
      }
    }
    budget.spend(moved.cardinality());
    if (random.nextInt(moved.cardinality()) >= MANY_DEMANDS) {
      return;
    }
    prices.avoided = random.nextBoolean() ? arc : -1;
    prices.trust = DISCOUNT * random.nextDouble();
    reroute(
        moved.stream().toArray(),
        random.nextDouble() < RESERVING_MOVES ? roundedGuide() : NO_FLOW,
        cost - (long) Math.ceil(temperature * Math.log(1 - random.nextDouble())));
  }

  private void addUsers(int arc, BitSet moved) {
    for (int column = arc; column < design.length; column += arcs.count) {
      for (int i = 0; design[column] > 0 && i < users[column].size(); i += 2) {
        moved.set(users[column].get(i));
      }
    }
  }

  /**
   * Routes the demands again, and undoes it unless all get through at the allowed cost.
   *
   * @param reserved a design whose links count as shared meanwhile; may be empty
   */
  private boolean reroute(int[] moved, int[] reserved, long allowed) {
    Integer[] order = Arrays.stream(moved).boxed().toArray(Integer[]::new);
    Collections.shuffle(Arrays.asList(order), new Random(random.nextLong()));
    if (model.rises && random.nextBoolean()) {
      Arrays.sort(order, Comparator.comparingInt(it -> model.demands.get(it).highest()));
    }
    int[][] before = Arrays.stream(order).map(it -> flows[it]).toArray(int[][]::new);
    Arrays.stream(order).forEach(demand -> setFlow(demand, NO_FLOW));
    reserve(reserved);
    int routed = 0;
    while (routed < order.length
        && (cost <= allowed || reserved.length > 0)
        && route(order[routed])) {
      routed++;
    }
    setFlow(reservation, NO_FLOW);
    if (routed == order.length && cost <= allowed) {
      if (cost < best.cutoff()) {
        best.improve(design.clone(), Arrays.copyOf(flows, reservation), cost);
      }
      return true;
    }
    for (int i = 0; i < order.length; i++) {
      setFlow(order[i], before[i]);
    }
    return false;
  }

  /** Takes the links of the design as far as there are spare ones. */
  private void reserve(int[] reserved) {
    var pairs = new IntArrayList();
    for (int column = 0; column < reserved.length; column++) {
      int count = Math.min(reserved[column], design[column] + spare[model.arc(column)]);
      if (count > design[column]) {
        pairs.add(column, count);
        setLinks(column, count);
      }
    }
    setFlow(reservation, pairs.toArray());
    budget.spend(reserved.length / 4);
  }

  private boolean route(int demand) {
    prices.salt = random.nextInt();
    if (budget.isOutOfTime() || !router.route(model.demands.get(demand), prices)) {
      return false;
    }
    var pairs = new IntArrayList();
    for (int i = 0; i < router.columns().size(); i++) {
      int column = router.columns().get(i);
      if (router.flow(column) > 0) {
        pairs.add(column, router.flow(column));
      }
    }
    setFlow(demand, pairs.toArray());
    return true;
  }

  private void setFlow(int demand, int[] pairs) {
    int[] old = flows[demand];
    int looked = 0;
    for (int i = 0; i < old.length; i += 2) {
      IntArrayList list = users[old[i]];
      int kept = 0;
      int most = 0;
      for (int at = 0; at < list.size(); at += 2, looked++) {
        if (list.buffer[at] != demand) {
          most = Math.max(most, list.buffer[at + 1]);
          list.buffer[kept++] = list.buffer[at];
          list.buffer[kept++] = list.buffer[at + 1];
        }
      }
      list.elementsCount = kept;
      setLinks(old[i], most);
    }
    for (int i = 0; i < pairs.length; i += 2) {
      if (users[pairs[i]] == null) {
        users[pairs[i]] = new IntArrayList();
      }
      users[pairs[i]].add(demand, pairs[i + 1]);
      setLinks(pairs[i], Math.max(design[pairs[i]], pairs[i + 1]));
    }
    flows[demand] = pairs;
    budget.spend(looked / 8 + (old.length + pairs.length) / 4);
  }

  private void setLinks(int column, int count) {
    int arc = model.arc(column);
    int added = count - design[column];
    design[column] = count;
    spare[arc] -= added;
    links += added;
    cost += (long) added * arcs.cost[arc];
  }

  /** The guide in whole links, rounded down more often than up. */
  private int[] roundedGuide() {
    double lift = random.nextDouble() / 2;
    return Arrays.stream(guide).mapToInt(links -> (int) (links + lift)).toArray();
  }
}
