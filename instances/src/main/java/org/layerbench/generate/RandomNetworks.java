package org.layerbench.generate;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Limits;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;

/**
 * Random networks like those of the paper's section VI, which does not give its generator.
 *
 * <p>Nodes stand in a row: source, interior nodes, receivers. An interior node is fed by one of the
 * four nodes before it, and a receiver by any node that is not a receiver. An interior node that
 * then feeds nobody feeds one of the four after it. The remaining edges are drawn evenly from the
 * free forward pairs; receivers never send. Where the first three steps already make more than
 * {@code round(density * nodes)} edges, all of them stay.
 *
 * @param nodes all nodes, source and receivers included
 * @param receivers how many of the nodes are receivers
 * @param density edges for each node
 */
@API(status = STABLE)
public record RandomNetworks(int nodes, int receivers, double density) implements Generator {
  /** The density of most of the paper's experiments. */
  public static final double PAPER_DENSITY = 3.7;

  private static final int WINDOW = 4;

  /**
   * Checks that such a network exists.
   *
   * @throws BadInputException if the nodes cannot hold the receivers or the edges, or a limit is
   *     passed
   */
  public RandomNetworks {
    if (receivers < 1 || nodes <= receivers) {
      throw new BadInputException(
          "%s nodes cannot hold a source and %s receivers: give at least 1 receiver and more nodes."
              .formatted(nodes, receivers));
    }
    if (nodes > Limits.NODES) {
      throw new BadInputException(nodes + " nodes are past the limit of " + Limits.NODES + ".");
    }
    if (!(density > 0)) {
      throw new BadInputException("the density is " + density + ", but must be above 0.");
    }
    long senders = (long) nodes - receivers;
    long pairs = senders * (senders - 1) / 2 + senders * receivers;
    long edges = Math.round(density * nodes);
    if (edges > Limits.EDGES) {
      throw new BadInputException(edges + " edges are past the limit of " + Limits.EDGES + ".");
    }
    if (edges > pairs) {
      throw new BadInputException(
          ("density %s asks for %s edges, but %s nodes with %s receivers have room for only %s."
                  + " Lower the density or add nodes.")
              .formatted(density, edges, nodes, receivers, pairs));
    }
  }

  /**
   * The network for a seed, named {@code random-NODES-RECEIVERS-SEED}. Every edge has capacity 1.
   */
  @Override
  public Instance generate(long seed) {
    Random random = Seeds.random(seed);
    int senders = nodes - receivers;
    Set<Long> pairs = new TreeSet<>();
    boolean[] sends = new boolean[nodes];
    for (int to = 1; to < nodes; to++) {
      int from =
          to < senders ? to - 1 - random.nextInt(Math.min(WINDOW, to)) : random.nextInt(senders);
      pairs.add(pair(from, to));
      sends[from] = true;
    }
    for (int from = 1; from < senders; from++) {
      if (!sends[from]) {
        pairs.add(pair(from, from + 1 + random.nextInt(Math.min(WINDOW, nodes - 1 - from))));
      }
    }
    long wanted = Math.round(density * nodes);
    while (pairs.size() < wanted) {
      int from = random.nextInt(senders);
      int to = random.nextInt(nodes);
      if (from < to) {
        pairs.add(pair(from, to));
      }
    }
    List<String> names = IntStream.range(0, nodes).mapToObj(this::name).toList();
    List<Edge> edges = new ArrayList<>();
    for (long pair : pairs) {
      edges.add(new Edge(names.get((int) (pair / nodes)), names.get((int) (pair % nodes))));
    }
    String name = "random-" + nodes + "-" + receivers + "-" + seed;
    return new Instance(name, "s", names.subList(senders, nodes), edges);
  }

  private long pair(int from, int to) {
    return (long) from * nodes + to;
  }

  private String name(int node) {
    int senders = nodes - receivers;
    if (node == 0) {
      return "s";
    }
    return node < senders ? "v" + node : "t" + (node - senders + 1);
  }
}
