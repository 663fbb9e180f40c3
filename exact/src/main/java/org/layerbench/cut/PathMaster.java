package org.layerbench.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.Code;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.sat.Lemma;
import org.layerbench.sat.Range;

/**
 * {@link CutGeneration} over the codes made of paths. A link's label is the highest level that it
 * may carry. Lemmas 3 and 4 of docs/certificates.md prove the constraints.
 */
public final class PathMaster extends CutGeneration {
  /** Activities decay so fast that none is worth this many conflicts. */
  private static final int FAVOUR = 100;

  private final LinkRoles roles;
  private final LabelledFlows flows;
  private final int[] labels;
  private final int[] rates;

  private PathMaster(Network network, Subproblem subproblem, LinkRoles roles, boolean recording) {
    super(
        network,
        subproblem,
        IntStream.range(0, network.linkCount())
            .map(link -> roles.isLabelled(link) ? subproblem.levels().size() : 1),
        IntStream.empty(),
        true,
        recording);
    this.roles = roles;
    flows = new LabelledFlows(network, roles, subproblem);
    labels = new int[network.linkCount()];
    rates = new int[network.receiverCount()];
    for (int link : IntStream.range(0, labels.length).filter(roles::isLabelled).toArray()) {
      if (network.tail(link) == network.source() || inputs(link).anyMatch(roles::isWide)) {
        master.prioritise(link, 1);
      } else {
        takeAnInputsLabel(link, subproblem.levels().size());
      }
      ascendWithinEdge(link, subproblem.levels().size());
    }
  }

  /**
   * The master problem, unless it is too large for memory.
   *
   * @param subproblem one whose lowest level every receiver with a positive bound must reach
   * @param recording whether to record the refutation, for a {@link CertificateText}
   */
  public static Optional<PathMaster> of(Network network, Subproblem subproblem, boolean recording) {
    if (!fits(network, subproblem.levels().size())) {
      return Optional.empty();
    }
    var roles = new LinkRoles(network, network.layers().units(subproblem.top()));
    return Optional.of(new PathMaster(network, subproblem, roles, recording));
  }

  @Override
  void addViolatedCuts() {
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
      int end = threshold[head] > 0 ? network.inEnd(head) : 0;
      for (int link = network.inStart(head); link < end; link++) {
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

  @Override
  long flowSteps() {
    return flows.steps();
  }

  @Override
  int labelFor(int layer) {
    return subproblem.levelsUpTo(layer - 1);
  }

  /** Each receiver's paths in the code that was found. */
  public Route[] routes() {
    return flows.routes(rates);
  }

  @Override
  public Code code() {
    return Routes.code(network, routes());
  }

  /**
   * The conflict graph. Its vertices are the receivers that can reach a counted level, once for each
   * such level. Two are adjacent if the master shows that no solution has both, and a vertex that
   * none has is adjacent to itself. This changes where the search starts.
   */
  public List<BitSet> conflictGraph(Budget budget) {
    // The two extreme assignments yield cuts for every receiver, also those not yet in trouble.
    master.restart();
    receivers.forEach(each -> rates[each] = subproblem.levelsUpTo(network.bound(each)) - 1);
    for (int label : List.of(0, subproblem.levels().size() - 1)) {
      Arrays.fill(labels, label);
      addCuts();
    }
    List<BitSet> graph = master.exclusions(counted());
    charge(budget);
    return graph;
  }

  /** Makes the search try first to serve these vertices of the {@link #conflictGraph}. */
  public void favour(int[] vertices) {
    master.restart();
    List<Range> all = counted();
    for (int vertex : Arrays.stream(vertices).sorted().toArray()) {
      master.prefer(all.get(vertex).variable(), all.get(vertex).min());
      master.prioritise(all.get(vertex).variable(), FAVOUR);
    }
  }

  Optional<Lemma> refutation() {
    return master.refutation();
  }
}
