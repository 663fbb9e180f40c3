package org.layerbench.importer;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Shell;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;
import org.layerbench.topology.TopologyFormat;

/** Chooses the link attribute that gives capacities. Where none does, it says what else to do. */
final class AttributeChoice {
  static final String GIVE_ONE_SPEED = "give every link one speed, as in --default-capacity 100M.";

  private static final String CAPACITY = "capacity";
  private static final String IS_ZERO = " is 0 or missing on every link";
  private static final int MAX_LISTED = 12;

  private final Topology topology;
  private final RateOptions rates;
  private final Optional<String> divider;

  /** The attributes that could be capacities. Those of Rocketfuel are known to be none. */
  private final List<String> candidates;

  /**
   * @param divider the option that divides speeds into units; empty if values count as they stand
   */
  AttributeChoice(Topology topology, RateOptions rates, Optional<String> divider) {
    this.topology = topology;
    this.rates = rates;
    this.divider = divider;
    candidates = topology.format() == TopologyFormat.ROCKETFUEL ? List.of() : topology.attributes();
  }

  /** The file's spelling of an attribute's name. */
  static Optional<String> find(Topology topology, String name) {
    return topology.attributes().stream().filter(name::equalsIgnoreCase).findFirst();
  }

  /** The attribute that the user has named. */
  SpeedAttribute named(String asked) {
    SpeedAttribute found =
        find(topology, asked)
            .filter(candidates::contains)
            .map(name -> new SpeedAttribute(topology, name))
            .orElseThrow(
                () ->
                    error(
                        "no link has the attribute "
                            + Spelling.quote(asked)
                            + ". "
                            + choices(asked)));
    if (!isUsable(found) && rates.defaultCapacity.isEmpty()) {
      String other = offerOther(topology, found.name);
      String none =
          " Use --capacity none" + (divider.isPresent() ? ", and " + GIVE_ONE_SPEED : ".");
      throw error(Spelling.quote(found.name) + IS_ZERO + "." + (other.isEmpty() ? none : other));
    }
    return found;
  }

  /** The first attribute that has a usual name, and is not 0 on every link. */
  Optional<SpeedAttribute> usual(Consumer<String> warnings) {
    List<SpeedAttribute> usual =
        SpeedAttribute.usual(topology).stream()
            .filter(one -> divider.isPresent() || one.name.equalsIgnoreCase(CAPACITY))
            .toList();
    Optional<SpeedAttribute> found = usual.stream().filter(this::isUsable).findFirst();
    Optional<String> zero =
        usual.stream()
            .limit(1)
            .filter(first -> !isUsable(first))
            .map(first -> Spelling.quote(first.name) + IS_ZERO)
            .findFirst();
    String start = topology.origin() + ": " + zero.map(cause -> cause + ", so ").orElse("");
    if (found.isPresent()) {
      if (zero.isPresent()) {
        warnings.accept(start + Spelling.quote(found.get().name) + " gives the speeds.");
      }
    } else if (divider.isPresent() && rates.defaultRate().isEmpty()) {
      throw error(divider.get() + " needs the links' speeds, but " + lack(zero));
    } else if (!candidates.stream().allMatch(rates.cost.orElse("")::equalsIgnoreCase)) {
      warnings.accept(
          start
              + "no link attribute is taken for a capacity; --capacity names one. "
              + choices(zero.isEmpty() ? CAPACITY : ""));
    }
    return found;
  }

  private String lack(Optional<String> zero) {
    return candidates.isEmpty()
        ? "the file has none. You can " + GIVE_ONE_SPEED
        : "%s. %s Name one with --capacity, or %s"
            .formatted(
                zero.orElse("no attribute has a usual name for them"), choices(""), GIVE_ONE_SPEED);
  }

  /** An instance that Layerbench wrote may well have no capacity at all. */
  private boolean isUsable(SpeedAttribute candidate) {
    return candidate.hasSpeed() || topology.header().isPresent();
  }

  /** A sentence with a leading space that offers another attribute, or "" if there is none. */
  static String offerOther(Topology topology, String name) {
    return SpeedAttribute.usual(topology).stream()
        .filter(other -> !other.name.equals(name) && other.hasSpeed())
        .findFirst()
        .map(other -> " The file has other speeds for --capacity " + Shell.quote(other.name) + ".")
        .orElse("");
  }

  /** Lists the links' attributes, with the one that is nearest to {@code wanted}. */
  private String choices(String wanted) {
    if (candidates.isEmpty()) {
      return "The links have no attribute that could be a capacity; a routing weight is none.";
    }
    return list(topology) + (wanted.isEmpty() ? "" : Spelling.suggest(wanted, candidates));
  }

  /** A sentence that names the links' attributes. */
  static String list(Topology topology) {
    List<String> names = topology.attributes();
    if (names.isEmpty()) {
      return "The links have no attributes.";
    }
    return names.stream()
        .limit(MAX_LISTED)
        .map(Spelling::quote)
        .collect(
            Collectors.joining(", ", "The links have ", names.size() > MAX_LISTED ? ", ..." : "."));
  }

  private BadInputException error(String cause) {
    return BadInputException.in(topology.origin(), cause);
  }
}
