package org.layerbench.importer;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.layerbench.orientation.Arcs;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;
import org.layerbench.topology.Topology;

/** Draws a source and receivers on any topology, so that one rule serves a whole collection. */
public final class TerminalDraw {
  private TerminalDraw() {}

  /**
   * The options with a source, and with random receivers that it can reach. The draw is the same
   * with and without {@code duplex}.
   *
   * @param randomSource whether to draw the source among the nodes that reach the best-connected
   *     node and are reached by it; otherwise it is that node
   * @param receivers how many to draw; all nodes that the source reaches if those are fewer
   * @throws BadInputException if the options do not fit the topology, or no link has capacity
   */
  public static ImportOptions of(
      Topology topology, ImportOptions options, boolean randomSource, int receivers, long seed) {
    var reader = new CapacityReader(topology, options, warning -> {});
    var pairing = new LinkPairing(topology, options.directions());
    Arcs inUnits = pairing.arcs(reader.capacities(reader.unit));
    // With a stream, the draw must not depend on which links its share leaves a unit.
    Arcs arcs = reader.stream.isPresent() ? pairing.arcs(reader.presence()) : inUnits;
    int best =
        Terminals.bestConnected(inUnits, Set.of())
            .orElseGet(
                () ->
                    Terminals.bestConnected(arcs, Set.of())
                        .orElseThrow(
                            () ->
                                BadInputException.in(topology.origin(), "no link has capacity.")));
    int[] component = arcs.strongComponents();
    int[] candidates =
        IntStream.range(0, arcs.nodeCount())
            .filter(node -> component[node] == component[best])
            .toArray();
    int source = randomSource ? Terminals.draw(candidates, 1, Seeds.derive(seed, 1))[0] : best;
    int[] reached = Terminals.reachable(arcs, source);
    int[] drawn = Terminals.draw(reached, Math.min(receivers, reached.length), seed);
    return new ImportOptions(
        Optional.of(topology.ids().get(source)),
        IntStream.of(drawn).mapToObj(topology.ids()::get).toList(),
        0,
        seed,
        options.directions(),
        options.capacities(),
        options.layers(),
        options.namesFromIds(),
        options.duplex(),
        false,
        options.rates());
  }
}
