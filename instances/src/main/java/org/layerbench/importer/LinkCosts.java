package org.layerbench.importer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/**
 * Applies {@code --cost} and {@code --cost-unit} to a topology's links. Without them, only a file
 * that Layerbench wrote has costs.
 */
final class LinkCosts {
  /** The attribute in which an instance file or an export has its costs. */
  static final String EXPORTED = "cost";

  private static final String DISTANCE = "distance";
  private static final BigDecimal MAX_COST = BigDecimal.valueOf(Limits.COST);

  private final Topology topology;
  private final Consumer<String> warnings;
  private final Optional<LinkValues> values;

  /** What values are divided by before they are rounded; empty if they must be whole. */
  private final Optional<BigDecimal> unit;

  /** Whether {@code --cost none} was given. */
  private final boolean dropped;

  LinkCosts(Topology topology, RateOptions options, NodeNames names, Consumer<String> warnings) {
    this.topology = topology;
    this.warnings = message -> warnings.accept(topology.origin() + ": " + message);
    dropped = options.cost.equals(Optional.of(Capacities.NONE));
    values =
        options
            .cost
            .or(() -> topology.header().flatMap(header -> AttributeChoice.find(topology, EXPORTED)))
            .filter(asked -> !dropped)
            .map(asked -> choose(asked, names));
    unit =
        options.costUnit.or(
            () -> values.filter(LinkLengths.class::isInstance).map(lengths -> BigDecimal.ONE));
  }

  private LinkValues choose(String asked, NodeNames names) {
    Optional<String> attribute = AttributeChoice.find(topology, asked);
    if (asked.equals(DISTANCE)) {
      NodePlaces places = NodePlaces.of(topology);
      if (attribute.isEmpty() || !places.byNode().isEmpty()) {
        if (attribute.isPresent()) {
          warnings.accept(
              "the costs come from the nodes' coordinates. For the links' attribute of that name, give --cost DISTANCE in capitals.");
        }
        return new LinkLengths(topology, places, names, warnings);
      }
    }
    return new AttributeValues(topology, attribute.orElseThrow(() -> unknown(asked)));
  }

  private BadInputException unknown(String asked) {
    boolean placed = !NodePlaces.of(topology).byNode().isEmpty();
    return BadInputException.in(
        topology.origin(),
        "no link has the attribute %s for --cost. %s%s%s"
            .formatted(
                Spelling.quote(asked),
                AttributeChoice.list(topology),
                Spelling.suggest(asked, topology.attributes()),
                placed ? " The nodes have coordinates for --cost distance." : ""));
  }

  /** The cost of each edge, which is that of its link. */
  int[] of(KeptLinks edges) {
    int[] costs = new int[edges.size()];
    if (values.isEmpty()) {
      Arrays.fill(costs, 1);
      return costs;
    }
    var roundedToZero = new BitSet();
    for (int edge = 0; edge < costs.length; edge++) {
      int link = edges.link(edge);
      BigDecimal value = values.get().of(link);
      costs[edge] = whole(link, value);
      roundedToZero.set(link, costs[edge] == 0 && value.signum() > 0);
    }
    if (!roundedToZero.isEmpty()) {
      warnings.accept(
          "rounding leaves %s with cost 0, the first on line %s. A smaller --cost-unit keeps more digits."
              .formatted(
                  Spelling.count(roundedToZero.cardinality(), "link"),
                  topology.line(roundedToZero.nextSetBit(0))));
    } else if (costs.length > 0 && Arrays.stream(costs).allMatch(cost -> cost == 0)) {
      warnings.accept("every link has cost 0, so every code has.");
    }
    return costs;
  }

  private int whole(int link, BigDecimal value) {
    BigDecimal cost = value.divide(unit.orElse(BigDecimal.ONE), 0, RoundingMode.HALF_UP);
    if (cost.compareTo(MAX_COST) > 0) {
      throw error(
          link,
          "gives a cost past the limit of %s. Divide the costs by more with --cost-unit."
              .formatted(Limits.COST));
    }
    if (unit.isEmpty() && cost.compareTo(value) != 0) {
      throw error(
          link,
          "is not a whole number, as a cost must be. Say what makes a cost of 1 with --cost-unit, such as 1 or 0.01.");
    }
    return cost.intValue();
  }

  /** Where the costs come from, in words; empty if neither the file nor an option says. */
  String describe() {
    String rounding =
        unit.map(
                by ->
                    by.compareTo(BigDecimal.ONE) == 0
                        ? ", rounded"
                        : ", divided by "
                            + by.stripTrailingZeros().toPlainString()
                            + " and rounded")
            .orElse("");
    return values
        .map(found -> found.describe() + rounding)
        .orElse(dropped ? "1 for each link" : "");
  }

  private BadInputException error(int link, String fault) {
    return BadInputException.at(
        topology.origin(), topology.line(link), values.orElseThrow().quote(link) + " " + fault);
  }
}
