package org.layerbench.importer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.layerbench.text.BadInputException;
import org.layerbench.topology.Topology;

/**
 * A link attribute that may give speeds, and the places in which a file states its unit: in another
 * attribute of the link, such as {@code LinkSpeedUnits}; in its name, such as {@code Bandwidth
 * (Mbps)}; or in an attribute of the graph, such as {@code capacity_unit}.
 */
final class SpeedAttribute {
  /** The names under which files have speeds, in the order of preference. */
  private static final List<String> USUAL =
      List.of(
          "capacity",
          "linkspeedraw",
          "bandwidth",
          "preinstalledcapacity",
          "modulecapacity",
          "linkspeed",
          "speed",
          "bw",
          "datarate");

  private static final Pattern BRACKETS =
      Pattern.compile("(.*?)[(\\[]\\h*(?:in\\h+)?(\\d[\\d.]*+\\h?)?(\\p{L}[^()\\[\\]]*)[)\\]]");
  private static final Pattern WORD_START = Pattern.compile("(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ZERO = Pattern.compile("[-+]?[0.,]++([eE][-+]?\\d++)?[\\h\\p{L}/]*");
  private static final int MAX_NAME_LENGTH = 200;

  final String name;

  private final Topology topology;
  private final String stem;
  private final Optional<String> unitInName;
  private final Optional<String> unitAttribute;

  SpeedAttribute(Topology topology, String name) {
    this.topology = topology;
    this.name = name;
    String[] parts = name.length() > MAX_NAME_LENGTH ? new String[] {name} : splitOffUnit(name);
    stem = key(parts[0].replaceFirst("(?i)[\\h_]in[\\h_]*$", ""));
    unitInName = parts.length > 1 ? Optional.of(parts[1]) : Optional.empty();
    unitAttribute =
        topology.attributes().stream()
            .filter(this::namesOwnUnit)
            .findFirst()
            .or(() -> topology.attributes().stream().filter(this::holdsUnits).findFirst());
  }

  /** The attributes with the usual names of a speed, the likeliest first. */
  static List<SpeedAttribute> usual(Topology topology) {
    List<SpeedAttribute> all =
        topology.attributes().stream()
            .filter(name -> USUAL.stream().anyMatch(key(name)::startsWith))
            .map(name -> new SpeedAttribute(topology, name))
            .toList();
    return USUAL.stream().flatMap(usual -> all.stream().filter(a -> a.stem.equals(usual))).toList();
  }

  /** Whether some link has a value other than 0. */
  boolean hasSpeed() {
    return IntStream.range(0, topology.linkCount())
        .anyMatch(l -> value(l).filter(text -> !ZERO.matcher(text).matches()).isPresent());
  }

  Optional<String> value(int link) {
    return topology.attribute(link, name);
  }

  /** The link attribute that holds the unit of each value. */
  Optional<String> unitAttribute() {
    return unitAttribute;
  }

  /**
   * The bit/s of the unit that the file states for all links.
   *
   * @throws BadInputException if that unit cannot be read
   */
  Optional<BigDecimal> fileUnit() {
    return unitInName
        .or(() -> graphUnits(true).stream().findFirst())
        .or(() -> graphUnits(false).stream().filter(SpeedAttribute::isRateUnit).findFirst())
        .map(WrittenRate::unit);
  }

  private List<String> graphUnits(boolean own) {
    return topology.graphUnits().entrySet().stream()
        .filter(entry -> own ? namesOwnUnit(entry.getKey()) : namesAnyUnit(entry.getKey()))
        .map(entry -> entry.getValue())
        .toList();
  }

  private boolean namesOwnUnit(String other) {
    return key(other).equals(stem + "unit") || key(other).equals(stem + "units");
  }

  private static boolean namesAnyUnit(String other) {
    return key(other).matches("(capacity|bandwidth|speed|rate|bw)?units?");
  }

  /** Whether an attribute such as "unit" has units of rates, and not of lengths. */
  private boolean holdsUnits(String other) {
    return namesAnyUnit(other)
        && !stem.equals("linkspeedraw")
        && IntStream.range(0, topology.linkCount())
            .anyMatch(
                l -> topology.attribute(l, other).filter(SpeedAttribute::isRateUnit).isPresent());
  }

  /** A lone m is for metres. */
  private static boolean isRateUnit(String text) {
    return WrittenRate.isUnit(text) && !text.strip().matches("mi?");
  }

  /** The name alone, or the name's stem and the unit that follows it. */
  private static String[] splitOffUnit(String name) {
    Matcher brackets = BRACKETS.matcher(name);
    if (brackets.matches() && isRateUnit(brackets.group(3))) {
      String count = brackets.group(2) == null ? "" : brackets.group(2);
      return new String[] {brackets.group(1), count + brackets.group(3)};
    }
    for (Matcher start = WORD_START.matcher(name); start.find(); ) {
      String rest = name.substring(start.start());
      if (rest.length() > 2 && WrittenRate.isUnit(rest)) {
        return new String[] {name.substring(0, start.start()), rest};
      }
    }
    return new String[] {name};
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }
}
