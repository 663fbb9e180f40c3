package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.layerbench.batch.Workers;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.generate.SizedNetworks;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Limits;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;

/**
 * Searches for hard instances.
 *
 * <p>A fixed number of Markov chains each change a network at random, keeping a change by the
 * Metropolis rule at a temperature of their own. They go in rounds; now and then the one that is
 * doing worst continues from the network of a better one. Within a round they share nothing, so the
 * number of jobs does not change the result.
 *
 * @param hardness gives each network the score that is maximised
 * @param nodes the maximum number of nodes of a network
 * @param steps the maximum number of networks to judge
 * @param seed decides every random choice of the search
 * @param start where the chains begin; by default each at a random network
 * @param jobs how many chains run at once
 * @param duplex whether each edge has a reverse of the same capacity. Otherwise the networks have
 *     cycles only if the start has.
 * @param maxCapacity the largest capacity that an edge may be given
 */
@API(status = STABLE)
public record Hardener(
    Hardness hardness,
    int nodes,
    long steps,
    long seed,
    Optional<Instance> start,
    int jobs,
    boolean duplex,
    int maxCapacity) {
  private static final int MIN_NODES = 3;
  private static final int MAX_NODES = 10_000;
  private static final int CHAINS = 8;
  private static final double MIN_TEMPERATURE = 0.001;
  private static final double MAX_TEMPERATURE = 0.008;
  private static final int MEAN_STEPS_TO_RESTART = 5;
  private static final int MAX_ROUND_STEPS = 250;
  private static final int ROUNDS_PER_RESAMPLING = 4;

  /** A search is given up once this many runs have failed. */
  private static final int MAX_FAILURES = 20;

  private static final Comparator<Finding> HARDER =
      Comparator.comparingDouble(Finding::score)
          .thenComparing(Finding::instance, Edits.SIZE.reversed());

  /**
   * How a search ended.
   *
   * @param hardest empty only if no network could be judged
   * @param steps how many networks were judged
   * @param cutShort whether the clock or an interrupt ended it, so that it may not repeat
   */
  @API(status = STABLE)
  public record Outcome(Optional<Finding> hardest, long steps, boolean cutShort) {}

  /** A search that is not duplex, with capacities up to the largest of the start, or else of 1. */
  public Hardener(
      Hardness hardness, int nodes, long steps, long seed, Optional<Instance> start, int jobs) {
    this(hardness, nodes, steps, seed, start, jobs, false, largestCapacity(start));
  }

  /**
   * Removes from the start whatever lies on no path from the source to a receiver. For a duplex
   * search, it first adds the reverse edges that the start lacks.
   *
   * @throws BadInputException if {@code nodes} is not from 3 to 10,000, {@code maxCapacity} is out
   *     of range, or the start has more nodes or capacity than these allow, or reaches no receiver
   */
  public Hardener {
    if (nodes < MIN_NODES || nodes > MAX_NODES) {
      throw new BadInputException(
          "the search takes from %s nodes to the limit of %s, not %s."
              .formatted(MIN_NODES, MAX_NODES, nodes));
    }
    int mostCapacity = start.isPresent() ? Limits.CAPACITY : Limits.LAYERS;
    if (maxCapacity < 1 || maxCapacity > mostCapacity) {
      throw new BadInputException(
          "the largest capacity must be from 1 to the limit of %s, not %s."
              .formatted(mostCapacity, maxCapacity));
    }
    start = start.map(instance -> prepared(instance, duplex));
    if (start.isPresent() && start.get().nodes().size() > nodes) {
      throw BadInputException.in(start.get().name(), "it has more than " + nodes + " nodes.");
    }
    if (start.isPresent() && largestCapacity(start) > maxCapacity) {
      throw BadInputException.in(
          start.get().name(),
          "it has an edge of capacity %s, but the search may use at most %s."
              .formatted(largestCapacity(start), maxCapacity));
    }
  }

  /** The capacity up to which a search goes unless it is told otherwise. */
  @API(status = API.Status.INTERNAL)
  public static int largestCapacity(Optional<Instance> start) {
    return start.stream()
        .flatMap(instance -> instance.edges().stream())
        .mapToInt(Edge::capacity)
        .reduce(1, Math::max);
  }

  private static Instance prepared(Instance start, boolean duplex) {
    return (duplex ? new Edits(start, true).build() : Optional.of(start))
        .flatMap(instance -> Edits.prune(instance, duplex))
        .orElseThrow(() -> BadInputException.in(start.name(), "the source reaches no receiver."));
  }

  private Mutations mutations(Random random) {
    Mutations.Shape directed =
        start.filter(Instance::hasCycles).isPresent()
            ? Mutations.Shape.ANY
            : Mutations.Shape.ACYCLIC;
    return new Mutations(nodes, maxCapacity, duplex ? Mutations.Shape.DUPLEX : directed, random);
  }

  private Instance randomStart(Random random) {
    Instance network = randomNetwork(nodes, random);
    Instance sized =
        maxCapacity == 1
            ? network
            : new SizedNetworks(unused -> network, 1, maxCapacity, List.of())
                .generate(random.nextLong());
    return duplex ? prepared(sized, true) : sized;
  }

  /** Tells {@code found} of each new hardest finding, with the steps taken so far. */
  public Outcome search(Trials trials, ObjLongConsumer<Finding> found) {
    List<MarkovChain> chains =
        IntStream.range(0, CHAINS).mapToObj(i -> new MarkovChain(this, i)).toList();
    Random random = Seeds.random(seed);
    Finding hardest = null;
    long done = 0;
    boolean cutShort = false;
    for (int round = 1; done < steps && !cutShort && trials.failures() < MAX_FAILURES; round++) {
      long share = Math.min(steps - done, (long) CHAINS * Math.min(MAX_ROUND_STEPS, round * round));
      boolean finished =
          Workers.run(jobs, CHAINS, i -> chains.get((int) i).walk((share + i) / CHAINS, trials));
      done = chains.stream().mapToLong(chain -> chain.steps).sum();
      cutShort = !finished || trials.isOver();
      Finding roundBest =
          chains.stream()
              .flatMap(w -> Optional.ofNullable(w.best).stream())
              .max(HARDER)
              .orElse(null);
      if (roundBest != null && (hardest == null || HARDER.compare(roundBest, hardest) > 0)) {
        hardest = roundBest;
        found.accept(roundBest, done);
      }
      if (round % ROUNDS_PER_RESAMPLING == 0 && !cutShort) {
        List<MarkovChain> ranked = new ArrayList<>(chains);
        ranked.sort(Comparator.comparingDouble(chain -> -chain.score));
        ranked.get(CHAINS - 1).copyState(ranked.get(random.nextInt(CHAINS / 2)));
      }
    }
    return new Outcome(Optional.ofNullable(hardest), done, cutShort);
  }

  /** A random network of the paper's kind, with any number of receivers and any density. */
  public static Instance randomNetwork(int nodes, Random random) {
    int receivers = 1 + random.nextInt(Math.max(1, 3 * nodes / 4 - 1));
    double senders = nodes - receivers;
    double maxDensity = (senders * (senders - 1) / 2 + senders * receivers) / nodes;
    double density = Math.min(maxDensity, 1.5 + 2.5 * random.nextDouble());
    return new RandomNetworks(nodes, receivers, density).generate(random.nextLong());
  }

  private static final class MarkovChain {
    private final Hardness hardness;
    private final Random random;
    private final Mutations mutations;
    private final double temperature;
    private final Supplier<Instance> origin;
    private Instance current;
    private double score;
    private volatile @Nullable Finding best;
    private volatile long steps;

    MarkovChain(Hardener search, int index) {
      hardness = search.hardness;
      random = Seeds.random(Seeds.derive(search.seed, index));
      mutations = search.mutations(random);
      temperature =
          MIN_TEMPERATURE
              * StrictMath.pow(MAX_TEMPERATURE / MIN_TEMPERATURE, index / (CHAINS - 1.0));
      origin = () -> search.start.orElseGet(() -> search.randomStart(random));
      current = origin.get();
    }

    /** With no gap to follow, a walk drifts towards trivial networks, so it often restarts. */
    private Instance propose() {
      boolean restart = score == 0 && random.nextInt(MEAN_STEPS_TO_RESTART) == 0;
      return mutations.neighbour(restart ? origin.get() : current);
    }

    /** Capacities can add up to more layers than any algorithm takes. */
    private static boolean hasTooManyLayers(Instance instance) {
      return instance.layers().isUnlimited()
          && instance.linkCount() > Limits.LAYERS
          && Collections.max(instance.maxFlows()) > Limits.LAYERS;
    }

    void copyState(MarkovChain other) {
      current = other.current;
      score = other.score;
    }

    /** The threshold is drawn first, so that a bound can reject a network unsolved. */
    void walk(long count, Trials trials) {
      long end = steps + count;
      for (long step = steps;
          step < end && !trials.isOver() && trials.failures() < MAX_FAILURES;
          step++) {
        Instance next = step == 0 ? current : propose();
        double threshold = score + temperature * StrictMath.log(1 - random.nextDouble());
        Finding finding =
            hasTooManyLayers(next)
                ? null
                : hardness.judge(next, Math.max(0, threshold), trials).orElse(null);
        if (finding != null) {
          current = next;
          score = finding.score();
          Finding known = best;
          best = known == null || HARDER.compare(finding, known) > 0 ? finding : known;
        }
        steps = finding == null && trials.isOver() ? step : step + 1;
      }
    }
  }
}
