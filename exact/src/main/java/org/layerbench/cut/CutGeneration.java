package org.layerbench.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.sat.DomainSolver;
import org.layerbench.sat.DomainSolver.Outcome;
import org.layerbench.sat.Lemma;
import org.layerbench.sat.Range;

/**
 * Solves a {@link Subproblem} over the codes made of paths, by logic-based Benders decomposition.
 *
 * <p>The master problem has a label for each link and a rate for each receiver, and no flows. For
 * each full assignment, one max-flow a receiver says whether it gets its rate. If not, the minimum
 * cut becomes a constraint of the master (Lemma 4 of docs/certificates.md). Two rules remove
 * assignments that are no better than others (Lemma 3): a link takes the label of some link that
 * enters its tail, and the labels of an edge's links ascend.
 *
 * <p>The number of cuts is exponential at worst. It works with cycles. Deterministic, and not
 * thread-safe.
 */
public final class CutGeneration {
  /** Links times levels, and nodes times levels, beyond which the master would take over 1 GB. */
  private static final long MAX_START_SIZE = 1_000_000;

  /** The {@link DomainSolver#size} at which a search stops for good, for the same reason. */
  private static final long MAX_SIZE = 40_000_000;

  /** Looking at an arc takes less time than a step of the solver. */
  private static final int FLOW_STEPS_PER_STEP = 3;

  /** Activities decay so fast that none is worth this many conflicts. */
  private static final int FAVOUR = 100;

  private final Network network;
  private final Subproblem subproblem;
  private final int levelCount;
  private final List<Integer> receivers;
  private final LinkRoles roles;
  private final LabelledFlows flows;
  private final DomainSolver master;
  private final int[] labels;
  private final int[] rates;
  private long charged;

  /**
   * The master problem, with the held counts and no demand on the value.
   *
   * @param recording whether to record a {@link #refutation}
   */
  public CutGeneration(Network network, Subproblem subproblem, boolean recording) {
    this.network = network;
    this.subproblem = subproblem;
    levelCount = subproblem.levels().size();
    receivers = network.neediestFirst();
    roles = new LinkRoles(network, network.layers().units(subproblem.top()));
    flows = new LabelledFlows(network, roles, subproblem);
    labels = new int[network.linkCount()];
    rates = new int[network.receiverCount()];

    int[] sizes = new int[labels.length + rates.length];
    Arrays.setAll(sizes, link -> link < labels.length && roles.isLabelled(link) ? levelCount : 1);
    receivers.forEach(each -> sizes[rateOf(each)] = maxLevel(each) + 1);
    master = new DomainSolver(sizes, recording);
    for (int link = 0; link < labels.length; link++) {
      if (roles.isLabelled(link)) {
        takeAnInputsLabel(link);
        ascendWithinEdge(link);
      }
    }
    for (int level = 0; level < subproblem.held().size(); level++) {
      master.require(null, subproblem.held().get(level), reaching(level), new Axiom.Count(level));
    }
  }

  /** Whether the master problem fits in memory. */
  public static boolean fits(Network network, Subproblem subproblem) {
    long size = Math.max(network.linkCount(), network.nodeCount());
    long inputs = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      inputs += (long) network.inDegree(node) * network.outDegree(node);
    }
    int levels = subproblem.levels().size();
    return size * levels <= MAX_START_SIZE && inputs * levels <= MAX_SIZE / 4;
  }

  /** The master's variable for a receiver's rate. That for a link's label is the link's index. */
  private int rateOf(int receiver) {
    return labels.length + receiver;
  }

  private void takeAnInputsLabel(int link) {
    int tail = network.tail(link);
    if (tail == network.source() || inputs(link).anyMatch(roles::isWide)) {
      master.prioritise(link, 1);
      return;
    }
    for (int level = 0; level < levelCount; level++) {
      int label = level;
      List<Range> same = inputs(link).mapToObj(input -> Range.exactly(input, label)).toList();
      master.require(Range.exactly(link, level), 1, same, new Axiom.Input(link, level));
    }
  }

  private IntStream inputs(int link) {
    return IntStream.range(network.inStart(network.tail(link)), network.inEnd(network.tail(link)));
  }

  private void ascendWithinEdge(int link) {
    if (link + 1 < labels.length && edgeOf(link) == edgeOf(link + 1)) {
      for (int level = 1; level < levelCount; level++) {
        List<Range> next = List.of(Range.atLeast(link + 1, level));
        master.require(Range.atLeast(link, level), 1, next, new Axiom.Order(link, level));
      }
    }
  }

  private int edgeOf(int link) {
    return network.instance().edgeOf(network.number(link));
  }

  private List<Range> reaching(int level) {
    return receivers.stream().map(receiver -> Range.atLeast(rateOf(receiver), level)).toList();
  }

  /** From now on, seeks at least this value. */
  public void requireValue(int value) {
    master.restart();
    master.require(null, value, counted(), new Axiom.Count(levelCount - 1));
  }

  /** The statements "this receiver reaches this level" that each add 1 to the value. */
  private List<Range> counted() {
    return IntStream.range(subproblem.held().size(), levelCount)
        .mapToObj(this::reaching)
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The conflict graph. Its vertices are the receivers that can reach a counted level, once for
   * each such level. Two are adjacent if the master shows that no solution has both, and a vertex
   * that none has is adjacent to itself. This changes where the search starts.
   */
  public List<BitSet> conflictGraph(Budget budget) {
    // The two extreme assignments yield cuts for every receiver, also those not yet in trouble.
    master.restart();
    receivers.forEach(each -> rates[each] = maxLevel(each));
    for (int label : List.of(0, levelCount - 1)) {
      Arrays.fill(labels, label);
      addCuts();
    }
    List<BitSet> graph = master.exclusions(vertices());
    charge(budget);
    return graph;
  }

  private List<Range> vertices() {
    return counted().stream()
        .filter(it -> it.min() <= maxLevel(it.variable() - rateOf(0)))
        .toList();
  }

  private int maxLevel(int receiver) {
    return subproblem.levelsUpTo(network.bound(receiver)) - 1;
  }

  /** Makes the search try first to serve these vertices of the {@link #conflictGraph}. */
  public void favour(int[] vertices) {
    master.restart();
    List<Range> all = vertices();
    for (int vertex : Arrays.stream(vertices).sorted().toArray()) {
      master.prefer(all.get(vertex).variable(), all.get(vertex).min());
      master.prioritise(all.get(vertex).variable(), FAVOUR);
    }
  }

  /** Makes the search try the labels and rates of a code first. */
  public void startFrom(Code code, Rates its) {
    master.restart();
    int[] label = CodeLabels.of(network, code);
    for (int link = 0; link < label.length; link++) {
      if (label[link] == 0) {
        label[link] = inputs(link).map(input -> label[input]).max().orElse(subproblem.top());
      }
      master.prefer(link, Math.min(levelCount - 1, subproblem.levelsUpTo(label[link] - 1)));
    }
    receivers.forEach(
        each -> master.prefer(rateOf(each), subproblem.levelsUpTo(its.get(each)) - 1));
  }

  /** Searches on, until there is an answer, the budget is spent or the master {@link #isFull}. */
  public Outcome solve(Budget budget) {
    Outcome outcome =
        master.solve(
            this::addViolatedCuts,
            () -> {
              charge(budget);
              return budget.isSpent() || isFull();
            });
    charge(budget);
    return outcome;
  }

  /** Whether the master has outgrown its memory, so that it cannot go on. */
  public boolean isFull() {
    return master.size() > MAX_SIZE;
  }

  private void charge(Budget budget) {
    long steps = master.steps() + flows.steps() / FLOW_STEPS_PER_STEP;
    budget.spend(steps - charged);
    charged = steps;
  }

  private void addViolatedCuts() {
    Arrays.setAll(labels, master::value);
    Arrays.setAll(rates, receiver -> master.value(rateOf(receiver)));
    addCuts();
  }

  private void addCuts() {
    flows.setLabels(labels, rates);
    for (int receiver : receivers) {
      if (!flows.route(receiver, rates[receiver])) {
        addCut(receiver, rates[receiver], flows.thresholds(receiver, rates[receiver]));
      }
    }
  }

  /** A private link always counts. No wide link is ever in a violated cut. */
  private void addCut(int receiver, int level, int[] threshold) {
    int needed = flows.unitsBelow(level + 1) - flows.unitsBelow(threshold[network.source()]);
    List<Range> crossing = new ArrayList<>();
    for (int head = 0; head < threshold.length; head++) {
      for (int link = network.inStart(head);
          threshold[head] > 0 && link < network.inEnd(head);
          link++) {
        int below = threshold[network.tail(link)];
        if (below < threshold[head] && roles.isLabelled(link)) {
          crossing.add(new Range(link, below, threshold[head] - 1));
        } else if (below < threshold[head]) {
          needed--;
        }
      }
    }
    master.require(
        Range.exactly(rateOf(receiver), level),
        needed,
        crossing,
        new Axiom.Cut(receiver, level, threshold));
  }

  /** Each receiver's paths, after {@link Outcome#SATISFIED}. */
  public Route[] routes() {
    return flows.routes(rates);
  }

  Optional<Lemma> refutation() {
    return master.refutation();
  }
}
