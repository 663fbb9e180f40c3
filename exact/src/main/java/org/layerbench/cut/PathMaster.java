package org.layerbench.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.Lemma;
import org.layerbench.sat.Range;

/**
 * {@link CutGeneration} over the codes made of paths. A link's label is the highest level that it
 * may carry. Lemmas 3 and 4 of docs/certificates.md prove the constraints.
 *
 * <p>A cut gives each node v a threshold h(v), which is r at a receiver with the rate r. If U(r) is
 * the number of units up to layer r, then at least U(r) - U(h(source)) links (u, v) must have a
 * label above h(u) and at most h(v). {@link LabelledFlows} finds the cuts.
 *
 * <p>Where nodes may decode, its own variables are the level up to which each node does, with 0 for
 * none: decoding only the lowest level gains nothing over mixing. A cut then holds only while no
 * node behind it decodes a level that the source could not get across.
 */
public final class PathMaster extends CutGeneration {
  private static final long MAX_KEPT_THRESHOLDS = 20_000_000;

  private final LinkRoles roles;
  private final LabelledFlows flows;
  private final int[] labels;
  private final int[] rates;
  private final Decoding decoding;

  /** The nodes that may gain by decoding, and by node the level up to which each does. */
  private final int[] decoders;

  private final int[] decoded;
  private final int[] zeros;

  /** By node, the number of values that its level can take. */
  private final int[] decodable;

  /** The cuts that the master of the next level may {@link #inherit}. */
  private final List<Axiom.Cut> cuts = new ArrayList<>();

  private PathMaster(
      Network network,
      Subproblem subproblem,
      LinkRoles roles,
      Decoding decoding,
      int[] decodable,
      boolean recording) {
    super(
        network,
        subproblem,
        IntStream.range(0, network.linkCount())
            .map(link -> roles.isLabelled(link) ? subproblem.levels().size() : 1),
        IntStream.range(0, decodable.length)
            .map(node -> network.isServed(node) ? 1 : decodable[node]),
        true,
        !network.isMostlyParallel(),
        recording);
    this.roles = roles;
    this.decoding = decoding;
    flows = new LabelledFlows(network, roles, subproblem, decoding);
    labels = new int[network.linkCount()];
    rates = new int[network.receiverCount()];
    decoders = IntStream.range(0, decodable.length).filter(node -> decodable[node] > 1).toArray();
    decoded = new int[network.nodeCount()];
    zeros = new int[network.nodeCount()];
    this.decodable = decodable;
    for (int link = 0; link < labels.length; link++) {
      if (roles.isLabelled(link) && isFree(link)) {
        master.prioritise(link, 1);
      }
    }
  }

  /** Whether the link may have any label, whatever those of the links before it. */
  private boolean isFree(int link) {
    CapacityGraph graph = network.capacityGraph();
    int tail = network.tail(link);
    return tail == network.source()
        || IntStream.range(graph.inStart(tail), graph.inEnd(tail))
            .anyMatch(edge -> roles.isWide(graph.link(edge, 0)));
  }

  /**
   * With capacities a node hears most labels, so this rule is left out: it would exclude little.
   */
  @Override
  void addInputRule(int link) {
    int tail = network.tail(link);
    if (!isFree(link)) {
      takeAnInputsLabel(
          link,
          subproblem.levels().size(),
          label ->
              decodable[tail] > 1
                  ? List.of(Range.atLeast(decodedBy(tail), Math.max(1, label)))
                  : List.of());
    }
  }

  /**
   * The master problem, unless it is too large for memory.
   *
   * @param subproblem one whose lowest level every receiver with a positive bound must reach
   * @param decoding with {@link Decoding#INTERIOR}, every layer from the lowest level up must be a
   *     level, and the network must have no cycles
   * @param recording whether to record the refutation, for a {@link RefutationText}
   */
  public static Optional<PathMaster> of(
      Network network, Subproblem subproblem, Decoding decoding, boolean recording) {
    if (!fits(network, subproblem)) {
      return Optional.empty();
    }
    int[] decodable = new int[network.nodeCount()];
    Arrays.fill(decodable, 1);
    if (decoding == Decoding.INTERIOR) {
      int[] layers = network.decodableLayers();
      Arrays.setAll(decodable, node -> Math.max(1, subproblem.levelsUpTo(layers[node])));
    }
    int units = network.layers().units(subproblem.top());
    var roles = new LinkRoles(network, units, node -> decodable[node] > 1);
    return Optional.of(new PathMaster(network, subproblem, roles, decoding, decodable, recording));
  }

  /** Whether the master problem fits in memory. */
  public static boolean fits(Network network, Subproblem subproblem) {
    return fits(network, subproblem.levels().size(), !network.isMostlyParallel());
  }

  /** The variable for the level that a node decodes. A receiver's is its rate. */
  private int decodedBy(int node) {
    return network.isServed(node) ? rateOf(network.receiverAt(node)) : rateOf(rates.length) + node;
  }

  @Override
  void addViolatedCuts() {
    Arrays.setAll(labels, master::value);
    Arrays.setAll(rates, receiver -> master.value(rateOf(receiver)));
    Arrays.stream(decoders).forEach(node -> decoded[node] = master.value(decodedBy(node)));
    addCuts();
  }

  private void addCuts() {
    flows.setDecoded(decoded);
    flows.setLabels(labels, rates);
    receivers.forEach(receiver -> serve(network.receiver(receiver), rates[receiver]));
    for (int node : decoders) {
      if (decoded[node] > 0 && !network.isServed(node)) {
        serve(node, decoded[node]);
      }
    }
  }

  private void serve(int sink, int level) {
    if (!flows.route(sink, level)) {
      int[] threshold = flows.thresholds(sink, level);
      List<Range> conditions = new ArrayList<>(List.of(Range.exactly(decodedBy(sink), level)));
      if (decoders.length > 0) {
        int atSource = flows.sourceThreshold(level);
        threshold[network.source()] = atSource;
        Arrays.stream(decoders)
            .filter(node -> node != sink && threshold[node] > atSource)
            .forEach(
                node -> conditions.add(new Range(decodedBy(node), 0, Math.max(0, atSource - 1))));
      }
      addCut(conditions, sink, level, threshold);
    }
  }

  /** A private link always counts. No wide link is ever in a violated cut. */
  private void addCut(List<Range> conditions, int sink, int level, int[] threshold) {
    int[] nodes =
        IntStream.iterate(
                nextPositive(threshold, 0),
                node -> node >= 0,
                node -> nextPositive(threshold, node + 1))
            .toArray();
    var cut =
        new Axiom.Cut(
            sink, level, nodes, Arrays.stream(nodes).map(node -> threshold[node]).toArray());
    int needed = flows.unitsBelow(level + 1) - flows.unitsBelow(threshold[network.source()]);
    List<Range> crossing = new ArrayList<>();
    for (int head : nodes) {
      for (int link = network.inStart(head); link < network.inEnd(head); link++) {
        int below = threshold[network.tail(link)];
        if (below < threshold[head] && roles.isLabelled(link)) {
          crossing.add(new Range(link, below, threshold[head] - 1));
        } else if (below < threshold[head]) {
          needed--;
        }
      }
    }
    master.require(conditions, needed, crossing, cut);
    boolean hasNextLevel = subproblem.top() < network.top();
    if (hasNextLevel && (long) cuts.size() * threshold.length < MAX_KEPT_THRESHOLDS) {
      cuts.add(cut);
    }
  }

  /** The next node with a threshold, or -1. Most have none, and this skips them many at a time. */
  private int nextPositive(int[] threshold, int from) {
    int offset = Arrays.mismatch(threshold, from, zeros.length, zeros, from, zeros.length);
    return offset < 0 ? -1 : from + offset;
  }

  /**
   * Takes over the cuts whose rate is still a level. Any thresholds give a valid cut, so one that
   * is no level any more drops to the next. This spares finding the lower levels' conflicts again.
   */
  @Override
  public void inherit(CutGeneration earlier) {
    if (earlier instanceof PathMaster old && decoding == Decoding.RECEIVERS_ONLY) {
      List<Integer> layers = old.subproblem.levels();
      int[] renamed =
          IntStream.concat(IntStream.of(0), layers.stream().mapToInt(subproblem::levelsUpTo))
              .toArray();
      for (Axiom.Cut cut : old.cuts) {
        int level = subproblem.levels().indexOf(layers.get(cut.level()));
        if (level >= 0) {
          int[] threshold = new int[network.nodeCount()];
          for (int i = 0; i < cut.nodes().length; i++) {
            threshold[cut.nodes()[i]] = renamed[cut.thresholds()[i]];
          }
          addCut(
              List.of(Range.exactly(decodedBy(cut.sink()), level)), cut.sink(), level, threshold);
        }
      }
    }
  }

  @Override
  long flowSteps() {
    return flows.steps();
  }

  @Override
  int labelFor(int layer) {
    return subproblem.levelIndexOf(layer);
  }

  @Override
  public Rates offerTo(Proof proof) {
    return decoding == Decoding.INTERIOR
        ? proof.offer(flows.code(rates))
        : proof.offer(flows.routes(rates));
  }

  /**
   * The conflict graph. Its vertices are the receivers that can reach a counted level, once for
   * each such level. Two are adjacent if the master shows that no solution has both, and a vertex
   * that none has is adjacent to itself. This changes where the search starts.
   *
   * @param lemmas takes the clause for each conflict, if the master records
   */
  public List<BitSet> conflictGraph(Budget budget, Consumer<Lemma> lemmas) {
    // The two extreme assignments yield cuts for every receiver, also those not yet in trouble.
    master.restart();
    Arrays.fill(decoded, 0);
    receivers.forEach(each -> rates[each] = subproblem.levelsUpTo(network.bound(each)) - 1);
    for (int label : List.of(0, subproblem.levels().size() - 1)) {
      Arrays.fill(labels, label);
      addCuts();
    }
    addRulesOfNewLinks();
    List<BitSet> graph = master.exclusions(counted(), lemmas);
    charge(budget);
    return graph;
  }

  /** The receiver of each vertex of the {@link #conflictGraph}. */
  public int[] receiverByVertex() {
    return counted().stream().mapToInt(term -> term.variable() - rateOf(0)).toArray();
  }

  /** Makes the search try first to serve these vertices of the {@link #conflictGraph}. */
  public void favour(int[] vertices) {
    master.restart();
    List<Range> all = counted();
    for (int vertex : Arrays.stream(vertices).sorted().toArray()) {
      favour(all.get(vertex));
    }
  }

  /** The empty clause, if the master records and has found it. */
  public Optional<Lemma> refutation() {
    return master.refutation();
  }
}
