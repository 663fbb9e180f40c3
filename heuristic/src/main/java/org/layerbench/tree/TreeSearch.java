package org.layerbench.tree;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Deadline;
import org.layerbench.code.Rates;
import org.layerbench.network.Network;
import org.layerbench.route.LocalSearch;

/**
 * Local search for the fairest routing. It can be paused after any step, and then goes on as if it
 * had not been.
 *
 * <p>The search is a series of <em>descents</em>. Each cuts the best trees off above some layer,
 * and then adds layer after layer. A layer first goes to all who could have it. While {@link
 * TreePacking} leaves an overload, the receiver behind the heaviest edges does without it. Each of
 * those then gets one more try alone. Patience follows the ruler sequence 1, 2, 1, 4, ..., since it
 * is not known beforehand whether trees are hard to pack or do not exist.
 *
 * <p>Given the rates of a coded multicast as a {@linkplain #aimAt target}, a descent gives each
 * layer first to those who have it there. Not thread-safe.
 */
public final class TreeSearch implements LocalSearch {
  /** A short search, which is mostly enough, takes one part in this many of the usual budget. */
  public static final int SHORT_DIVISOR = 32;

  private static final long MAX_USUAL_STEPS = 60_000_000;
  private static final long USUAL_STEPS_PER_EDGE_AND_PATH = 200;
  private static final int LAYER_PATIENCE = 30;
  private static final int DEMOTION_PATIENCE = 5;
  private static final int SINGLE_PATIENCE = 10;
  private static final int TARGET_PATIENCE = 100;
  private static final int MAX_DOUBLINGS = 6;

  private final Network network;
  private final Rates bounds;
  private final Budget budget = Budget.of(0);
  private final SplittableRandom random;
  private final TreePacking packing;
  private Rates ceiling;
  private boolean isDone;
  private Forest best;
  private Rates bestRates;
  private @Nullable Rates nextTarget;

  // The descent.
  private int descents;
  private Rates wanted;
  private boolean aimed;
  private int layer;

  /** The trees as they last fitted. */
  private Forest fitting;

  /** The receivers that have been given the layer since then. */
  private final IntArrayList rising = new IntArrayList();

  /** The receivers that are yet to try for the layer alone. */
  private final IntArrayList waiting = new IntArrayList();

  private int patience;
  private int idleRounds;
  private int leastOverload;

  public TreeSearch(Network network, long seed) {
    this.network = network;
    bounds = new Rates(network.bounds());
    wanted = bounds;
    ceiling = bounds;
    random = new SplittableRandom(seed);
    packing = new TreePacking(network, budget, random);
    best = packing.copy();
    bestRates = best.rates();
    fitting = best;
    layer = network.top();
    isDone = layer == 0;
  }

  /** The steps that {@code routing-search} takes by default. */
  public static long usualBudget(Network network) {
    long paths = network.bounds().stream().mapToLong(network.layers()::units).sum();
    long size = paths * network.capacityGraph().edgeCount();
    return Math.min(MAX_USUAL_STEPS, USUAL_STEPS_PER_EDGE_AND_PATH * size);
  }

  /** Makes the descents from now on seek these rates first. The one under way is given up. */
  public void aimAt(Rates target) {
    nextTarget = target;
    startDescent();
  }

  @Override
  public void improve(long steps, Deadline deadline) {
    budget.renew(steps, deadline);
    while (!isDone && !budget.isSpent()) {
      step();
    }
  }

  /** Makes the search pause once it has rates as fair as these. */
  public void stopAt(Rates enough) {
    ceiling = enough;
    isDone = bestRates.compareFairness(ceiling) >= 0;
  }

  public Forest best() {
    return best;
  }

  @Override
  public long work() {
    return budget.spent();
  }

  @Override
  public boolean timeLimitReached() {
    return budget.timeLimitReached();
  }

  private void step() {
    budget.spend(8);
    if (packing.overload() > 0) {
      pack();
    } else if (!rising.isEmpty()) {
      keep();
    } else if (!waiting.isEmpty()) {
      raise(new int[] {waiting.removeAt(random.nextInt(waiting.size()))}, SINGLE_PATIENCE);
    } else if (layer < network.top() && !isBehind()) {
      startLayer();
    } else {
      startDescent();
    }
  }

  private void pack() {
    packing.round();
    if (packing.overload() < leastOverload) {
      leastOverload = packing.overload();
      idleRounds = 0;
    } else if (++idleRounds >= patience) {
      demote();
    }
  }

  private void keep() {
    rising.clear();
    fitting = packing.copy();
    Rates rates = fitting.rates();
    budget.spend(rates.size());
    if (rates.compareFairness(bestRates) >= 0) {
      best = fitting;
      bestRates = rates;
      stopAt(ceiling);
    }
  }

  private void demote() {
    if (rising.size() == 1) {
      rising.clear();
      packing.restore(fitting);
      return;
    }
    long[] blame = Arrays.stream(rising.toArray()).mapToLong(packing::blame).toArray();
    int worst =
        IntStream.range(0, blame.length)
            .boxed()
            .max(Comparator.comparingLong(i -> blame[i]))
            .orElseThrow();
    int receiver = rising.removeAt(worst);
    packing.setRate(receiver, layer - 1);
    waiting.add(receiver);
    renewPatience(DEMOTION_PATIENCE);
  }

  private void raise(int[] receivers, int rounds) {
    for (int receiver : receivers) {
      packing.setRate(receiver, layer);
      rising.add(receiver);
    }
    renewPatience(rounds);
  }

  private void renewPatience(int rounds) {
    patience = rounds << Math.min(MAX_DOUBLINGS, Integer.numberOfTrailingZeros(descents));
    idleRounds = 0;
    leastOverload = packing.overload();
  }

  /** Whether the best trees are fairer up to this layer, so that the descent cannot beat them. */
  private boolean isBehind() {
    return layer > 0
        && fitting.rates().countAtLeast(layer) < bestRates.countAtLeast(layer)
        && fitting.rates().compareFairness(bestRates) < 0;
  }

  private void startLayer() {
    layer++;
    List<Integer> able =
        new ArrayList<>(
            network.neediestFirst().stream()
                .filter(it -> packing.rate(it) == layer - 1 && network.bound(it) >= layer)
                .toList());
    Collections.shuffle(able, new Random(random.nextLong()));
    budget.spend(4L * network.receiverCount());
    boolean onTarget =
        aimed && fitting.rates().countAtLeast(layer - 1) == wanted.countAtLeast(layer - 1);
    if (!onTarget) {
      able.stream().filter(it -> wanted.get(it) < layer).forEach(waiting::add);
    }
    raise(
        able.stream().filter(it -> wanted.get(it) >= layer).mapToInt(Integer::intValue).toArray(),
        onTarget ? TARGET_PATIENCE : LAYER_PATIENCE);
  }

  private void startDescent() {
    descents++;
    aimed = nextTarget != null;
    wanted = nextTarget != null ? nextTarget : bounds;
    // The highest rate below which the best trees have all that is wanted, or sometimes another.
    int[] shortRates =
        IntStream.range(0, bounds.size())
            .filter(it -> best.rate(it) != wanted.get(it))
            .map(it -> Math.min(best.rate(it), wanted.get(it)))
            .distinct()
            .sorted()
            .toArray();
    int index = 0;
    while (index + 1 < shortRates.length && random.nextBoolean()) {
      index++;
    }
    layer = shortRates.length == 0 ? 0 : shortRates[index];
    packing.restore(best);
    for (int receiver = 0; receiver < bounds.size(); receiver++) {
      packing.setRate(receiver, Math.min(layer, best.rate(receiver)));
    }
    packing.resetWeights();
    fitting = packing.copy();
    rising.clear();
    waiting.clear();
  }
}
