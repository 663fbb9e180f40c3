package org.layerbench.importer;

import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.layerbench.json.InstanceHeader;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.InvalidInstanceException;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.orientation.Arcs;
import org.layerbench.orientation.NodeOrders;
import org.layerbench.orientation.Orientation;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/**
 * Makes an instance of a topology: capacities, source, receivers and, unless its cycles are kept,
 * an acyclic orientation.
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
    var capacities = new CapacityReader(topology, options.capacities());
    int[] units = capacities.read(warnings);
    if (!exportedWithCycles) {
      pairing.warn(duplex, warnings);
    }
    Arcs arcs = pairing.arcs(units);
    List<Integer> named = namedReceivers();
    Optional<String> namedSource = options.source().or(() -> header.map(InstanceHeader::source));
    int source =
        namedSource.isPresent() ? names.find(namedSource.get(), "source") : choose(arcs, named);
    int[] receivers = named.isEmpty() ? draw(arcs, source) : distinct(named, source);

    Optional<int[]> written = NodeOrders.asWritten(arcs);
    boolean isDag = written.isPresent() && 2 * arcs.oneWayCount() == arcs.arcCount();
    Orientation orientation = isDag || duplex ? null : new Orientation(arcs, source, receivers);
    int[] order = orientation == null ? written.orElse(new int[0]) : orientation.search();
    if (!duplex && pairing.isUnstated() && written.isPresent() && turnsAny(arcs, order)) {
      warn(
          "the file does not say that its links are directed, so some are turned round."
              + " As written they form a DAG, which --directed keeps.");
    }

    List<Edge> edges = edges(units, order);
    completeAndWarn(edges, arcs, order, source, receivers);
    Instance instance = instance(fallbackName, edges, source, receivers);
    checkFlows(instance);
    return new Imported(
        instance,
        pairing.linkCount(),
        namedSource.isEmpty(),
        capacities.describe(),
        orientation != null,
        orientation == null ? instance.maxFlows() : orientation.unorientedFlows(),
        layersUnrounded(instance, units, order));
  }

  /** The receivers' max-flow bounds in bit/s, from the same edges in a much finer unit. */
  private List<Integer> layersUnrounded(Instance instance, int[] units, int[] order) {
    Layers layers = instance.layers();
    Capacities rule = options.capacities();
    if (layers.bitRates().isEmpty() || rule.unitRate().isEmpty()) {
      return List.of();
    }
    int widest = Math.max(rule.fallback(), Arrays.stream(units).max().orElse(0));
    int parts = Math.max(1, Limits.CAPACITY / (widest + 1));
    var finer =
        new Capacities(
            rule.attribute(),
            rule.unitRate(),
            rule.fallback() * parts,
            rule.scale().multiply(BigDecimal.valueOf(parts)));
    List<Edge> edges = edges(new CapacityReader(topology, finer).read(warning -> {}), order);
    edges.addAll(instance.edges().subList(edges.size(), instance.edges().size()));
    List<Integer> fitting = new ArrayList<>();
    for (long flow : instance.withNetwork(instance.receivers(), edges).maxFlows()) {
      double bitRate = rule.unitRate().get().doubleValue() * flow / parts;
      fitting.add(
          (int)
              IntStream.rangeClosed(1, layers.count())
                  .filter(l -> layers.bitRate(l) <= bitRate)
                  .count());
    }
    return fitting;
  }

  private List<Integer> namedReceivers() {
    if (options.randomReceivers() > 0) {
      return List.of();
    }
    List<String> words =
        options.receivers().isEmpty()
            ? header.map(InstanceHeader::receivers).orElse(List.of())
            : options.receivers();
    List<Integer> named = names.findAll(words, "receiver");
    if (named.isEmpty()) {
      throw error(
          "name the receivers with --receivers A,B, or draw them with --random-receivers N.");
    }
    return named;
  }

  private int choose(Arcs arcs, List<Integer> receivers) {
    return Terminals.bestConnected(arcs, new HashSet<>(receivers))
        .orElseThrow(
            () ->
                error(
                    "no node can be the source: no link has capacity, but for those of named receivers. If the capacities are all 0, choose another --capacity or a smaller --unit-rate."));
  }

  private int[] draw(Arcs arcs, int source) {
    int[] candidates = Terminals.reachable(arcs, source);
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
  private List<Edge> edges(int[] capacities, int[] order) {
    List<Edge> edges = new ArrayList<>();
    if (duplex) {
      for (int link = 0; link < capacities.length; link++) {
        if (topology.from(link) != topology.to(link) || exportedWithCycles) {
          edges.add(edge(topology.from(link), topology.to(link), capacities[link]));
          if (pairing.isTwoWay(link)) {
            edges.add(edge(topology.to(link), topology.from(link), capacities[link]));
          }
        }
      }
      return edges;
    }
    Arcs arcs = pairing.arcs(capacities);
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      if (arcs.exists(arc) && arcs.isForward(arc, order)) {
        edges.add(edge(arcs.tail(arc), arcs.head(arc), arcs.capacity(arc)));
      }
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
    warnOfUnreached(arcs, source, linked);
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

  private Instance instance(String fallbackName, List<Edge> edges, int source, int[] receivers) {
    String name =
        header
            .filter(stated -> options.source().isEmpty() && options.receivers().isEmpty())
            .filter(stated -> options.randomReceivers() == 0 && !stated.name().isEmpty())
            .map(InstanceHeader::name)
            .orElse(fallbackName);
    Layers layers =
        options.layers().or(() -> header.map(InstanceHeader::layers)).orElse(Layers.unlimited());
    List<String> receiverNames = Arrays.stream(receivers).mapToObj(names::name).toList();
    try {
      return new Instance(name, names.name(source), receiverNames, edges, layers, duplex)
          .withNote(header.map(InstanceHeader::note).orElse(""));
    } catch (InvalidInstanceException e) {
      throw error(e.getMessage());
    }
  }

  private void checkFlows(Instance instance) {
    List<Long> flows = instance.maxFlows();
    for (int i = 0; i < flows.size(); i++) {
      String receiver = "receiver " + Spelling.quote(instance.receivers().get(i));
      if (instance.layers().isUnlimited() && flows.get(i) > Limits.LAYERS) {
        throw error(
            ("%s has a max-flow of %s, which is past the limit of %s layers."
                    + " Count in a larger unit with --unit-rate, or give --layers.")
                .formatted(receiver, flows.get(i), Limits.LAYERS));
      }
      if (flows.get(i) == 0) {
        warn(receiver + " is unreachable: the source cannot reach it, so its rate is 0.");
      } else if (instance.layers().within(flows.get(i)) == 0) {
        warn(receiver + " has a max-flow too small for the first layer, so its rate is 0.");
      }
    }
  }

  private void warnOf(String what, int count, Stream<String> cases) {
    if (count > 0) {
      String listed = cases.limit(MAX_LISTED).collect(Collectors.joining(", "));
      warn(
          what
              + ": "
              + listed
              + (count > MAX_LISTED ? " and " + (count - MAX_LISTED) + " more." : "."));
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
