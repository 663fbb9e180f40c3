package org.layerbench.generate;

import java.util.List;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** The families of generated networks. */
public final class Families {
  private static final Parameter NODES =
      Parameter.whole("nodes", "All nodes, source and receivers included.");
  private static final Parameter RECEIVERS = Parameter.whole("receivers", "Receivers.");
  private static final Parameter DENSITY =
      Parameter.real("density", "Edges for each node.", RandomNetworks.PAPER_DENSITY);
  private static final Parameter MOST_NODES = Parameter.whole("nodes", "The most nodes.");
  private static final Parameter LAYER_RATES =
      Parameter.whole("layer-rates", "1 for layers of 1 to 3 units, 0 for 1 unit each.", 0);

  private static final List<Family> ALL =
      List.of(
          new Family(
              "random",
              "The paper's random networks.",
              List.of(NODES, RECEIVERS, DENSITY),
              v -> new RandomNetworks(v.whole(NODES), v.whole(RECEIVERS), v.real(DENSITY))),
          new Family(
              "irregular",
              "Networks with capacities, repeated edges and relaying receivers, for testing.",
              List.of(MOST_NODES, LAYER_RATES),
              v -> new IrregularNetworks(v.whole(MOST_NODES), v.whole(LAYER_RATES) != 0)));

  private Families() {}

  public static List<Family> all() {
    return ALL;
  }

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
