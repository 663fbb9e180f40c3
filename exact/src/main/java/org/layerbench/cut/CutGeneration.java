package org.layerbench.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.DomainSolver;
import org.layerbench.sat.DomainSolver.Outcome;
import org.layerbench.sat.Range;

/**
 * Solves a {@link Subproblem} by logic-based Benders decomposition (Hooker and Ottosson, 2003).
 *
 * <p>The <em>master problem</em> has a label for each link and a rate for each receiver, and no
 * flows. For each full assignment, max-flows say whether the receivers get their rates. Where one
 * does not, the minimum cut becomes a constraint of the master. Two rules remove assignments that
 * are no better than others: a link takes the label of some link that enters its tail, and the
 * labels of an edge's links ascend. A subclass says what a label means, and so which codes are
 * searched.
 *
 * <p>The number of cuts is exponential at worst. It works with cycles. Deterministic, and not
 * thread-safe.
 */
public abstract sealed class CutGeneration permits PathMaster, SessionMaster {
  /** Links times labels, and nodes times labels, beyond which the master would take over 1 GB. */
  static final long MAX_START_SIZE = 500_000;

  /** The {@link DomainSolver#size} at which a search stops for good, for the same reason. */
  private static final long MAX_SIZE = 40_000_000;

  /** Looking at an arc takes less time than a step of the solver, or one of local search. */
  private static final int FLOW_STEPS_PER_STEP = 3;

  /** Activities decay so fast that none is worth this many conflicts. */
  private static final int FAVOUR = 100;

  final Network network;
  final Subproblem subproblem;

  /** Its variables are the links' labels, then the receivers' rates, then a subclass's own. */
  final DomainSolver master;

  /** The receivers that can get a layer. */
  final List<Integer> receivers;

  /** The value of a rate variable that stands for the lowest level: 1 if 0 stands for nothing. */
  private final int lowest;

  private long charged;

  /**
   * A master problem with the held counts, and no demand on the value.
   *
   * @param labelCounts how many labels each link may have
   * @param ownSizes the sizes of a subclass's further variables
   * @param allServed whether every receiver has at least the lowest level
   * @param inputRule whether {@link #takeAnInputsLabel} may be used
   */
  CutGeneration(
      Network network,
      Subproblem subproblem,
      IntStream labelCounts,
      IntStream ownSizes,
      boolean allServed,
      boolean inputRule,
      boolean recording) {
    this.network = network;
    this.subproblem = subproblem;
    receivers = network.neediestFirst();
    lowest = allServed ? 0 : 1;
    IntStream rateCounts =
        network.bounds().stream().mapToInt(it -> Math.max(1, lowest + subproblem.levelsUpTo(it)));
    int[] sizes = IntStream.concat(IntStream.concat(labelCounts, rateCounts), ownSizes).toArray();
    master = new DomainSolver(sizes, inputRule ? 0 : network.linkCount(), recording);
    for (int level = 0; level < subproblem.held().size(); level++) {
      master.require(
          List.of(), subproblem.held().get(level), reaching(level), new Axiom.Count(level));
    }
  }

  /** Whether a master problem with that many labels fits in memory. */
  static boolean fits(Network network, long labels, boolean inputRule) {
    long inputs = 0;
    for (int node = 0; inputRule && node < network.nodeCount(); node++) {
      inputs += (long) network.inDegree(node) * network.outDegree(node);
    }
    return Math.max(network.linkCount(), network.nodeCount()) * labels <= MAX_START_SIZE
        && inputs * labels <= MAX_SIZE / 4;
  }

  /** Adds the rule that the link takes the label of an input, if that holds for it. */
  abstract void addInputRule(int link);

  /** A link gets its rules only once a cut or another rule names it. Most never do. */
  final void addRulesOfNewLinks() {
    master.forEachNewlyActive(
        bound -> {
          int link = bound.variable();
          if (link < network.linkCount() && bound.min() == 0) {
            addInputRule(link);
          } else if (link < network.linkCount() && isOnEdgeOfNext(link)) {
            List<Range> next = List.of(Range.atLeast(link + 1, bound.min()));
            master.require(List.of(bound), 1, next, new Axiom.Order(link, bound.min()));
          }
        });
  }

  /** Adds some cuts that the master's full assignment violates, if there are any. */
  abstract void addViolatedCuts();

  /** The steps that the max-flows have taken. */
  abstract long flowSteps();

  /** The label to try first on a link whose highest layer is this one. */
  abstract int labelFor(int layer);

  /** Offers the code that was found, after {@link Outcome#SATISFIED}. Returns its rates. */
  public abstract Rates offerTo(Proof proof);

  final int rateOf(int receiver) {
    return network.linkCount() + receiver;
  }

  final Range reaches(int receiver, int level) {
    return Range.atLeast(rateOf(receiver), lowest + level);
  }

  final IntStream inputs(int link) {
    return IntStream.range(network.inStart(network.tail(link)), network.inEnd(network.tail(link)));
  }

  /** The link has the label of some link that enters its tail, unless an exception holds for it. */
  final void takeAnInputsLabel(int link, int labels, IntFunction<List<Range>> exceptions) {
    for (int label = 0; label < labels; label++) {
      List<Range> terms = new ArrayList<>(exceptions.apply(label));
      for (int input : inputs(link).toArray()) {
        terms.add(Range.exactly(input, label));
      }
      master.require(List.of(Range.exactly(link, label)), 1, terms, new Axiom.Input(link, label));
    }
  }

  final boolean isOnEdgeOfNext(int link) {
    return link + 1 < network.linkCount() && edgeOf(link) == edgeOf(link + 1);
  }

  private int edgeOf(int link) {
    return network.instance().edgeOf(network.number(link));
  }

  private List<Range> reaching(int level) {
    return receivers.stream()
        .filter(receiver -> level < subproblem.levelsUpTo(network.bound(receiver)))
        .map(receiver -> reaches(receiver, level))
        .toList();
  }

  /** The statements "this receiver reaches this level" that each add 1 to the value. */
  final List<Range> counted() {
    return IntStream.range(subproblem.held().size(), subproblem.levels().size())
        .mapToObj(this::reaching)
        .flatMap(List::stream)
        .toList();
  }

  /** Takes over what still holds from the same kind of master of an earlier level. */
  public void inherit(CutGeneration earlier) {}

  /**
   * Makes the search first try to give the highest level to all who could have it. It then gives up
   * only those that it must, and so passes the required value by far, where it would otherwise gain
   * one receiver at a time.
   */
  final void favourAll() {
    master.restart();
    for (Range rate : reaching(subproblem.levels().size() - 1)) {
      favour(rate);
    }
  }

  /** Makes the search try first to make this statement on a rate true. */
  final void favour(Range rate) {
    master.prefer(rate.variable(), rate.min());
    master.prioritise(rate.variable(), FAVOUR);
  }

  /** From now on, seeks at least this value. */
  public final void requireValue(int value) {
    master.restart();
    master.require(List.of(), value, counted(), new Axiom.Count(subproblem.levels().size() - 1));
  }

  /** Makes the search try the labels and rates of a code first. */
  public final void startFrom(Code code, Rates its) {
    master.restart();
    int[] layer = CodeLabels.of(network, code);
    for (int link = 0; link < layer.length; link++) {
      if (layer[link] == 0) {
        int heard = inputs(link).map(input -> layer[input]).max().orElse(0);
        layer[link] = heard > 0 ? heard : subproblem.top();
      }
      master.prefer(link, labelFor(Math.min(layer[link], subproblem.top())));
    }
    for (int receiver : receivers) {
      master.prefer(rateOf(receiver), lowest + subproblem.levelsUpTo(its.get(receiver)) - 1);
    }
  }

  /** Searches on, until there is an answer, the budget is spent or the master {@link #isFull}. */
  public final Outcome solve(Budget budget) {
    addRulesOfNewLinks();
    Outcome outcome =
        master.solve(
            () -> {
              addViolatedCuts();
              addRulesOfNewLinks();
            },
            () -> {
              charge(budget);
              return budget.isSpent() || isFull();
            });
    charge(budget);
    return outcome;
  }

  /** Whether the master has outgrown its memory, so that it cannot go on. */
  public final boolean isFull() {
    return master.size() > MAX_SIZE;
  }

  final void charge(Budget budget) {
    long steps = master.steps() + flowSteps() / FLOW_STEPS_PER_STEP;
    budget.spend(steps - charged);
    charged = steps;
  }
}
