package org.layerbench.generate;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** The families of generated networks. */
@API(status = STABLE)
public final class Families {
  private static final Parameter NODES =
      Parameter.whole("nodes", "All nodes, source and receivers included.");
  private static final Parameter RECEIVERS = Parameter.whole("receivers", "Receivers.");
  private static final Parameter DENSITY =
      Parameter.real("density", "Edges for each node.", RandomNetworks.PAPER_DENSITY);
  private static final Parameter MAX_NODES = Parameter.whole("nodes", "The most nodes.");
  private static final Parameter LAYER_RATES =
      Parameter.whole("layer-rates", "1 for layers of 1 to 3 units, 0 for 1 unit each.", 0);
  private static final Parameter VERTICES =
      Parameter.whole("vertices", "The graph's vertices.", 30);
  private static final Parameter EDGES = Parameter.whole("edges", "The graph's edges.", 90);
  private static final Parameter COVER = Parameter.whole("cover", "The minimum cover's size.", 20);
  private static final Parameter LAYERS = Parameter.whole("layers", "The stream's layers.", 2);
  private static final Parameter DEPTH = Parameter.whole("depth", "Rows of relays.", 4);
  private static final Parameter WIDTH = Parameter.whole("width", "Relays in a row.", 5);
  private static final Parameter PARENTS =
      Parameter.whole("degree", "The most parents of a relay.", 3);
  private static final Parameter SOME_RECEIVERS = Parameter.whole("receivers", "Receivers.", 10);
  private static final Parameter RELAYS = Parameter.whole("relays", "Relays under the source.", 5);
  private static final Parameter MIN_RELAYS =
      Parameter.whole("least", "The fewest relays of a receiver.", 2);
  private static final Parameter MAX_RELAYS =
      Parameter.whole("most", "The most relays of a receiver.", 3);
  private static final Parameter CHANCE =
      Parameter.real("chance", "The chance that a set of relays has its receiver.", 1);
  private static final Parameter LENGTH = Parameter.whole("length", "Butterflies in the chain.", 3);
  private static final Parameter TAPS =
      Parameter.real("taps", "The chance that a butterfly has a receiver of one link.", 0.5);
  private static final Parameter ALPHA =
      Parameter.real("alpha", "How far edges reach, as a share of the diagonal.", 0.25);
  private static final Parameter BETA =
      Parameter.real("beta", "The chance of an edge between near nodes.", 0.4);
  private static final Parameter ATTACHMENTS =
      Parameter.whole("degree", "Edges from each new node to earlier ones.", 3);
  private static final Parameter DETOUR_LAYERS =
      Parameter.whole("layers", "Relays under the source, and so the most layers.");
  private static final Parameter DETOUR_RECEIVERS =
      Parameter.whole("receivers", "Receivers that hear every relay.");

  private static final List<Family> ALL =
      List.of(
          new Family(
                  "random",
                  "The paper's random networks.",
                  List.of(NODES, RECEIVERS, DENSITY),
                  v -> new RandomNetworks(v.whole(NODES), v.whole(RECEIVERS), v.real(DENSITY)))
              .sized(),
          new Family(
              "irregular",
              "Networks with capacities, repeated edges and relaying receivers, for testing.",
              List.of(MAX_NODES, LAYER_RATES),
              v -> new IrregularNetworks(v.whole(MAX_NODES), v.whole(LAYER_RATES) != 0)),
          new Family(
              "cover-random",
              "Vertex-cover networks of random graphs.",
              List.of(VERTICES, EDGES, LAYERS),
              v -> CoverNetworks.random(v.whole(VERTICES), v.whole(EDGES), v.whole(LAYERS))),
          new Family(
              "cover-planted",
              "Vertex-cover networks whose optimum is known without a solver.",
              List.of(VERTICES, COVER, EDGES, LAYERS),
              v ->
                  CoverNetworks.planted(
                      v.whole(VERTICES), v.whole(COVER), v.whole(EDGES), v.whole(LAYERS))),
          new Family(
                  "layered",
                  "Rows of relays, each fed by the row before it.",
                  List.of(DEPTH, WIDTH, PARENTS, SOME_RECEIVERS),
                  v ->
                      StagedNetworks.layered(
                          v.whole(DEPTH),
                          v.whole(WIDTH),
                          v.whole(PARENTS),
                          v.whole(SOME_RECEIVERS)))
              .sized(),
          new Family(
                  "combination",
                  "Combination networks: a receiver for each set of relays.",
                  List.of(RELAYS, MIN_RELAYS, MAX_RELAYS, CHANCE),
                  v ->
                      StagedNetworks.combination(
                          v.whole(RELAYS),
                          v.whole(MIN_RELAYS),
                          v.whole(MAX_RELAYS),
                          v.real(CHANCE)))
              .sized(),
          new Family(
                  "butterflies",
                  "A chain of butterflies.",
                  List.of(LENGTH, TAPS),
                  v -> StagedNetworks.butterflies(v.whole(LENGTH), v.real(TAPS)))
              .sized(),
          new Family(
                  "waxman",
                  "Waxman topologies, in which near nodes are joined more often.",
                  List.of(NODES, RECEIVERS, ALPHA, BETA),
                  v ->
                      InternetNetworks.waxman(
                          v.whole(NODES), v.whole(RECEIVERS), v.real(ALPHA), v.real(BETA)))
              .sized(),
          new Family(
                  "scale-free",
                  "Barabasi-Albert topologies, with a few well-connected hubs.",
                  List.of(NODES, RECEIVERS, ATTACHMENTS),
                  v ->
                      InternetNetworks.scaleFree(
                          v.whole(NODES), v.whole(RECEIVERS), v.whole(ATTACHMENTS)))
              .sized(),
          new Family(
              "detour",
              "Networks on which ML-MaxFlow gives one layer where all could be had.",
              List.of(DETOUR_LAYERS, DETOUR_RECEIVERS),
              v -> StagedNetworks.detour(v.whole(DETOUR_LAYERS), v.whole(DETOUR_RECEIVERS))));

  private Families() {}

  /** Every family, in a fixed order that begins with the paper's random networks. */
  public static List<Family> all() {
    return ALL;
  }

  /**
   * The family with this name, such as {@code waxman}.
   *
   * @throws BadInputException if there is none; the message lists the known names
   */
  public static Family named(String name) {
    List<String> names = ALL.stream().map(Family::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "unknown family %s.%s Known: %s."
              .formatted(
                  Spelling.quote(name), Spelling.suggest(name, names), String.join(", ", names)));
    }
    return ALL.get(names.indexOf(name));
  }
}
