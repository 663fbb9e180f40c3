package org.layerbench.importer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/** Applies {@link Capacities} to a topology's links, and says what it did. */
final class CapacityReader {
  private static final String CAPACITY = "capacity";
  private static final List<String> SPEEDS =
      List.of(CAPACITY, "LinkSpeedRaw", "bandwidth", "preInstalledCapacity");
  private static final Pattern ROUTING = Pattern.compile("(?i).*(weight|cost|metric).*");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[\\d.]*+,\\d{1,2}");
  private static final int MAX_LISTED = 12;
  private static final int MAX_REMEMBERED = 1 << 12;

  private final Topology topology;
  private final Capacities rule;
  private final Optional<String> attribute;

  CapacityReader(Topology topology, Capacities rule) {
    this.topology = topology;
    this.rule = rule;
    this.attribute = chooseAttribute();
  }

  /** One line on where the capacities come from. */
  String describe() {
    if (attribute.isEmpty()) {
      return rule.fallback() + " for each link";
    }
    return attribute.get()
        + (rule.scale().compareTo(BigDecimal.ONE) == 0
            ? ""
            : " times " + rule.scale().stripTrailingZeros().toPlainString())
        + rule.unitRate()
            .map(
                unit ->
                    " in units of " + unit.stripTrailingZeros().toPlainString() + ", rounded down")
            .orElse(" as the file gives it");
  }

  int[] read(Consumer<String> warnings) {
    int[] capacities = new int[topology.linkCount()];
    Arrays.fill(capacities, rule.fallback());
    if (attribute.isEmpty()) {
      if (rule.attribute().isEmpty() && !topology.attributes().isEmpty()) {
        warnings.accept(
            "%s: no link attribute is taken for a capacity; --capacity names one. %s"
                .formatted(topology.origin(), choices(CAPACITY)));
      }
      return capacities;
    }
    String name = attribute.get();
    if (ROUTING.matcher(name).matches()) {
      warnings.accept(
          "%s: %s is used as you asked, but is often a routing weight, which is no capacity."
              .formatted(topology.origin(), Spelling.quote(name)));
    }
    boolean dotsMayGroup =
        topology.suggestsDecimalCommas()
            || IntStream.range(0, capacities.length)
                .anyMatch(
                    l -> DECIMAL_COMMA.matcher(topology.attribute(l, name).orElse("")).matches());
    var missing = new BitSet();
    var empty = new BitSet();
    Map<String, Integer> known = new HashMap<>();
    for (int link = 0; link < capacities.length; link++) {
      String value = topology.attribute(link, name).orElse(null);
      if (value == null) {
        missing.set(link);
        continue;
      }
      if (known.size() == MAX_REMEMBERED) {
        known.clear();
      }
      try {
        capacities[link] = known.computeIfAbsent(value, text -> units(text, dotsMayGroup));
      } catch (BadInputException e) {
        throw BadInputException.at(
            topology.origin(), topology.line(link), name + " " + e.getMessage());
      }
      empty.set(link, capacities[link] == 0 && topology.header().isEmpty());
    }
    warn(missing, "is missing", rule.fallback(), warnings);
    warn(empty, "is less than one unit", 0, warnings);
    return capacities;
  }

  private void warn(BitSet links, String fault, int capacity, Consumer<String> warnings) {
    if (!links.isEmpty()) {
      warnings.accept(
          "%s:%s: %s %s on %s of %s links; each of those gets capacity %s."
              .formatted(
                  topology.origin(),
                  topology.line(links.nextSetBit(0)),
                  attribute.orElseThrow(),
                  fault,
                  links.cardinality(),
                  topology.linkCount(),
                  capacity));
    }
  }

  private int units(String text, boolean dotsMayGroup) {
    BigDecimal value = NumberWithUnit.parse(text, dotsMayGroup).multiply(rule.scale());
    BigDecimal units = value.divide(rule.unitRate().orElse(BigDecimal.ONE), 0, RoundingMode.DOWN);
    if (units.compareTo(BigDecimal.valueOf(Limits.CAPACITY)) > 0) {
      throw new BadInputException(
          "%s is past the limit of %s units. Count in a larger unit with --unit-rate."
              .formatted(Spelling.quote(text), Limits.CAPACITY));
    }
    if (rule.unitRate().isEmpty() && units.compareTo(value) != 0) {
      throw new BadInputException(
          Spelling.quote(text)
              + " is not a whole number. Say what makes one unit with --unit-rate.");
    }
    return units.intValue();
  }

  private Optional<String> chooseAttribute() {
    String asked = rule.attribute().orElse(null);
    if (Capacities.NONE.equals(asked)) {
      return Optional.empty();
    }
    List<String> wanted =
        asked != null ? List.of(asked) : rule.unitRate().isPresent() ? SPEEDS : List.of(CAPACITY);
    Optional<String> found =
        wanted.stream()
            .flatMap(name -> topology.attributes().stream().filter(name::equalsIgnoreCase))
            .findFirst();
    if (found.isEmpty() && (asked != null || rule.unitRate().isPresent())) {
      String cause =
          asked == null
              ? "--unit-rate needs --capacity, to name the attribute with a link's rate."
              : "no link has the attribute " + Spelling.quote(asked) + ".";
      throw BadInputException.in(topology.origin(), cause + " " + choices(wanted.get(0)));
    }
    return found;
  }

  private String choices(String wanted) {
    List<String> names = topology.attributes();
    if (names.isEmpty()) {
      return "The links have no attribute that could be a capacity; a routing weight is none.";
    }
    return names.stream()
            .limit(MAX_LISTED)
            .map(Spelling::quote)
            .collect(
                Collectors.joining(
                    ", ", "The links have ", names.size() > MAX_LISTED ? ", ..." : "."))
        + Spelling.suggest(wanted, names);
  }
}
