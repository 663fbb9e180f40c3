package org.layerbench.importer;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.layerbench.json.InstanceHeader;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.InvalidInstanceException;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.network.SizeLimit;
import org.layerbench.network.ZeroRates;
import org.layerbench.orientation.Arcs;
import org.layerbench.orientation.NodeOrders;
import org.layerbench.orientation.Orientation;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/**
 * Makes an instance of a topology: capacities, costs, source, receivers and, unless its cycles are
 * kept, an acyclic orientation.
 */
@API(status = STABLE)
public final class Importer {
  private static final int MAX_LISTED = 5;

  private final Topology topology;
  private final ImportOptions options;
  private final Consumer<String> warnings;
  private final Optional<InstanceHeader> header;
  private final NodeNames names;
  private final LinkPairing pairing;
  private final CapacityReader capacities;
  private final LinkCosts costs;

  /** Whether the file is an instance with cycles that Layerbench wrote. */
  private final boolean exportedWithCycles;

  private final boolean duplex;

  private Importer(Topology topology, ImportOptions options, Consumer<String> warnings) {
    this.topology = topology;
    this.options = options;
    this.warnings = warnings;
    this.header = topology.header();
    this.names = new NodeNames(topology, options.namesFromIds(), warnings);
    this.pairing = new LinkPairing(topology, options.directions());
    this.exportedWithCycles = header.filter(InstanceHeader::cycles).isPresent();
    this.duplex = options.duplex() || exportedWithCycles;
    this.capacities = new CapacityReader(topology, options, warnings);
    this.costs = new LinkCosts(topology, options.rates(), names, warnings);
  }

  /**
   * Makes the instance. The same topology and options always give the same one.
   *
   * @param name the instance's name, unless the file is an export that states its own
   * @param warnings is told of everything that is left out or assumed
   * @throws BadInputException if the options do not fit the topology
   */
  public static Imported run(
      Topology topology, String name, ImportOptions options, Consumer<String> warnings) {
    return new Importer(topology, options, warnings).run(name);
  }

  private Imported run(String fallbackName) {
    int[] units = capacities.capacities(capacities.unit);
    if (capacities.stream.isEmpty()) {
      new CapacityMessages(capacities, capacities.unit, units).requireSomeCapacity();
    }
    Arcs arcs = pairing.arcs(units);
    List<Integer> named = namedReceivers();
    Optional<String> namedSource = options.source().or(() -> header.map(InstanceHeader::source));
    int source =
        namedSource.isPresent() ? names.find(namedSource.get(), "source") : choose(arcs, named);
    int[] receivers = named.isEmpty() ? draw(arcs, source) : distinct(named, source);

    Optional<int[]> written = NodeOrders.asWritten(arcs);
    boolean isDag = written.isPresent() && 2 * arcs.oneWayCount() == arcs.arcCount();
    boolean orients = !isDag && !duplex;
    int[] order =
        orients ? new Orientation(arcs, source, receivers).search() : written.orElse(new int[0]);
    Optional<BitStream> stream = capacities.stream;
    List<Integer> unrounded = List.of();
    if (stream.isPresent()) {
      order = orients ? betterOrder(order, source, receivers) : order;
      var search = new UnitSearch(capacities, kept(order), source, receivers);
      stream = Optional.of(search.best());
      unrounded = Arrays.stream(search.layersUnrounded(stream.get())).boxed().toList();
    }
    BigDecimal unit = stream.map(Importer::unit).orElse(capacities.unit);
    if (unit.compareTo(capacities.unit) != 0) {
      units = capacities.capacities(unit);
      arcs = pairing.arcs(units);
    }

    var messages = new CapacityMessages(capacities, unit, units);
    messages.report(warnings);
    warnOfDirections(arcs, written.isPresent(), order);
    List<Edge> edges = edges(kept(order), units);
    completeAndWarn(edges, arcs, order, source, receivers);
    Instance instance = instance(fallbackName, edges, source, receivers, stream);
    checkFlows(instance, source, receivers, messages.describe());
    var imported =
        new Imported(
            instance,
            pairing.linkCount(),
            namedSource.isEmpty(),
            messages.describe(),
            orients,
            orients
                ? Arrays.stream(arcs.maxFlows(source, receivers, arc -> true)).boxed().toList()
                : instance.maxFlows(),
            unrounded,
            costs.describe());
    return imported.withOriginInNote(messages.assumes() || options.rates().cost.isPresent());
  }

  /**
   * The first unit may hide from the orientation that slow links add up to a layer. An order found
   * in a smaller unit is taken if more layers fit in it.
   */
  private int[] betterOrder(int[] order, int source, int[] receivers) {
    KeptLinks all = KeptLinks.duplex(topology, pairing, false);
    BigDecimal finer = unit(new UnitSearch(capacities, all, source, receivers).best());
    if (finer.compareTo(capacities.unit) == 0) {
      return order;
    }
    Arcs arcs = pairing.arcs(capacities.capacities(finer));
    int[] other = new Orientation(arcs, source, receivers).search();
    return new UnitSearch(capacities, kept(other), source, receivers).totalUnrounded()
            > new UnitSearch(capacities, kept(order), source, receivers).totalUnrounded()
        ? other
        : order;
  }

  private static BigDecimal unit(BitStream stream) {
    return BigDecimal.valueOf(stream.unit());
  }

  private void warnOfDirections(Arcs arcs, boolean dagAsWritten, int[] order) {
    if (!exportedWithCycles) {
      pairing.warn(duplex, warnings);
    }
    if (!duplex && pairing.isUnstated() && dagAsWritten && turnsAny(arcs, order)) {
      warn(
          "the file does not say that its links are directed, so some are turned round."
              + " As written they form a DAG, which --directed keeps.");
    }
  }

  /** The links that have any speed, although it may be less than one unit. */
  private Arcs presentArcs() {
    return pairing.arcs(capacities.presence());
  }

  private List<Integer> namedReceivers() {
    if (options.randomReceivers() > 0 || options.allReceivers()) {
      return List.of();
    }
    List<String> words =
        options.receivers().isEmpty()
            ? header.map(InstanceHeader::receivers).orElse(List.of())
            : options.receivers();
    List<Integer> named = names.findAll(words, "receiver");
    if (named.isEmpty()) {
      throw error(
          "name the receivers with --receivers A,B, draw them with --random-receivers N, or take --all-receivers.");
    }
    return named;
  }

  private int choose(Arcs arcs, List<Integer> receivers) {
    Set<Integer> excluded = new HashSet<>(receivers);
    OptionalInt best = Terminals.bestConnected(arcs, excluded);
    return (best.isPresent() ? best : Terminals.bestConnected(presentArcs(), excluded))
        .orElseThrow(
            () ->
                error(
                    "no node can be the source: no link has capacity, but for those of named receivers. Name it with --source."));
  }

  /**
   * With a stream, nodes behind links of less than one unit are drawn if the others are too few.
   */
  private int[] draw(Arcs arcs, int source) {
    int[] candidates = Terminals.reachable(arcs, source);
    boolean tooFew = capacities.stream.isPresent() && candidates.length < options.randomReceivers();
    if (options.allReceivers() || tooFew) {
      candidates = Terminals.reachable(presentArcs(), source);
    }
    if (options.allReceivers()) {
      if (candidates.length == 0) {
        throw error(
            "source %s reaches no other node. Name another with --source."
                .formatted(names.describe(source)));
      }
      return candidates;
    }
    if (candidates.length < options.randomReceivers()) {
      throw error(
          "%s receivers are asked for, but source %s reaches only %s other nodes."
              .formatted(options.randomReceivers(), names.describe(source), candidates.length));
    }
    return Terminals.draw(candidates, options.randomReceivers(), options.seed());
  }

  private int[] distinct(List<Integer> receivers, int source) {
    Set<Integer> seen = new HashSet<>();
    for (int node : receivers) {
      if (node == source || !seen.add(node)) {
        String fault = node == source ? " is the source." : " is named twice.";
        throw error("receiver " + names.describe(node) + fault);
      }
    }
    return receivers.stream().mapToInt(Integer::intValue).toArray();
  }

  private static boolean turnsAny(Arcs arcs, int[] order) {
    return IntStream.range(0, arcs.arcCount() / 2).anyMatch(e -> !arcs.isForward(2 * e, order));
  }

  /** With duplex, every direction of each link in file order; otherwise those that run forward. */
  private KeptLinks kept(int[] order) {
    return duplex
        ? KeptLinks.duplex(topology, pairing, exportedWithCycles)
        : KeptLinks.forward(topology, pairing, order);
  }

  private List<Edge> edges(KeptLinks kept, int[] units) {
    List<Edge> edges = new ArrayList<>();
    int[] perLink = costs.of(kept);
    for (int i = 0; i < kept.size(); i++) {
      edges.add(edge(kept.tail(i), kept.head(i), units[kept.link(i)]).withCost(perLink[i]));
    }
    return edges;
  }

  /** Adds an empty edge for each terminal that has none, and tells of what is left out. */
  private void completeAndWarn(
      List<Edge> edges, Arcs arcs, int[] order, int source, int[] receivers) {
    List<Integer> against = new ArrayList<>();
    boolean[] linked = new boolean[arcs.nodeCount()];
    for (int arc = 0; arc < arcs.arcCount(); arc += 2) {
      if (duplex || arcs.isForward(arc, order) || arcs.exists(Arcs.opposite(arc))) {
        linked[arcs.tail(arc)] = true;
        linked[arcs.head(arc)] = true;
      } else {
        against.add(arc);
      }
    }
    if (arcs.start(source) == arcs.end(source)) {
      throw error("source " + names.describe(source) + " has no link to another node.");
    }
    for (int receiver : receivers) {
      if (!linked[receiver] || !linked[source]) {
        // An instance knows a node only by its edges.
        edges.add(edge(source, receiver, 0));
        linked[source] = true;
        linked[receiver] = true;
      }
    }
    warnOf(
        "directed links that close a cycle are left out (--undirected lets them turn round, and --duplex keeps them)",
        against.size(),
        against.stream().map(arc -> quoted(arcs.tail(arc)) + " -> " + quoted(arcs.head(arc))));
    int[] alone = IntStream.range(0, linked.length).filter(node -> !linked[node]).toArray();
    warnOf(
        "nodes without a link are left out",
        alone.length,
        Arrays.stream(alone).mapToObj(this::quoted));
    warnOfUnreached(presentArcs(), source, linked);
  }

  private void warnOfUnreached(Arcs arcs, int source, boolean[] linked) {
    boolean[] unreached = linked.clone();
    Arrays.stream(arcs.reach(source)).forEach(node -> unreached[node] = false);
    int[] nodes = IntStream.range(0, linked.length).filter(node -> unreached[node]).toArray();
    warnOf(
        "nodes that the source cannot reach are kept, but carry nothing",
        nodes.length,
        Arrays.stream(nodes).mapToObj(this::quoted));
  }

  private Edge edge(int from, int to, int capacity) {
    return new Edge(names.name(from), names.name(to), capacity);
  }

  private Instance instance(
      String fallbackName,
      List<Edge> edges,
      int source,
      int[] receivers,
      Optional<BitStream> stream) {
    String name =
        header
            .filter(stated -> options.source().isEmpty() && options.receivers().isEmpty())
            .filter(stated -> options.randomReceivers() == 0 && !options.allReceivers())
            .filter(stated -> !stated.name().isEmpty())
            .map(InstanceHeader::name)
            .orElse(fallbackName);
    Layers layers =
        options
            .layers()
            .or(() -> stream.map(BitStream::layers))
            .or(() -> header.map(InstanceHeader::layers))
            .orElse(Layers.unlimited());
    List<String> receiverNames = Arrays.stream(receivers).mapToObj(names::name).toList();
    try {
      return new Instance(name, names.name(source), receiverNames, edges, layers, duplex)
          .withNote(header.map(InstanceHeader::note).orElse(""));
    } catch (InvalidInstanceException e) {
      throw error(e.getMessage());
    }
  }

  private void checkFlows(Instance instance, int source, int[] receivers, String how) {
    List<Long> flows = instance.maxFlows();
    var reached = new BitSet();
    Arrays.stream(presentArcs().reach(source)).forEach(reached::set);
    for (int i = 0; i < flows.size(); i++) {
      String receiver = Spelling.quote(instance.receivers().get(i));
      if (instance.layers().isUnlimited() && flows.get(i) > Limits.LAYERS) {
        String advice =
            flows.get(i) >= Limits.CAPACITY
                ? "Give the stream's layers with --layers."
                : "Count in a larger unit with --unit-rate, or give --layers.";
        throw error(
            "receiver %s has a max-flow of %s, which is past the limit of %s layers. %s (Capacities: %s.)"
                .formatted(receiver, flows.get(i), Limits.LAYERS, advice, how));
      }
    }
    ZeroRates.warn(instance, i -> reached.get(receivers[i]), (text, first) -> warn(text));
    SizeLimit.passedBy(instance)
        .ifPresent(
            limit ->
                warn(
                    "solve and compare will refuse the instance: "
                        + limit.message("\"layers\" in its file")));
  }

  private void warnOf(String what, int count, Stream<String> cases) {
    if (count > 0) {
      warn(what + ": " + Spelling.firstOf(cases, count, MAX_LISTED) + ".");
    }
  }

  private String quoted(int node) {
    return Spelling.quote(names.name(node));
  }

  private void warn(String message) {
    warnings.accept(topology.origin() + ": " + message);
  }

  private BadInputException error(String cause) {
    return BadInputException.in(topology.origin(), cause);
  }
}
