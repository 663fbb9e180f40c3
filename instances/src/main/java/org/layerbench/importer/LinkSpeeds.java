package org.layerbench.importer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layerbench.text.BadInputException;
import org.layerbench.topology.Topology;

/**
 * The values of one attribute in bit/s, exactly. A value's own unit counts first, then the unit
 * that its link states, and then the one for all links. A value without any is taken for bit/s.
 */
final class LinkSpeeds {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[\\d.]*+,\\d{1,2}");
  private static final int MAX_REMEMBERED = 1 << 12;

  private final Topology topology;
  private final @Nullable BigDecimal[] speeds;

  /** The units in which bare numbers were read; 1 stands for bit/s and for none. */
  private final Set<BigDecimal> unitsOfBare = new TreeSet<>();

  private final Set<WrittenRate.Unit> written = new HashSet<>();
  private Optional<BigDecimal> largestWithoutUnit = Optional.empty();

  /** No link has a speed. */
  LinkSpeeds(Topology topology) {
    this.topology = topology;
    speeds = new BigDecimal[topology.linkCount()];
  }

  /**
   * @param unitAttribute the link attribute that holds each value's unit
   * @param commonUnit the bit/s of the unit for all links
   */
  LinkSpeeds(
      Topology topology,
      SpeedAttribute attribute,
      Optional<String> unitAttribute,
      Optional<BigDecimal> commonUnit) {
    this(topology);
    boolean dotsMayGroup = dotsMayGroup(topology, attribute.name);
    Map<List<String>, BigDecimal> known = new HashMap<>();
    for (int link = 0; link < speeds.length; link++) {
      String text = attribute.value(link).orElse(null);
      if (text == null) {
        continue;
      }
      if (known.size() == MAX_REMEMBERED) {
        known.clear();
      }
      int at = link;
      Optional<String> unit = unitAttribute.flatMap(name -> topology.attribute(at, name));
      speeds[link] =
          known.computeIfAbsent(
              List.of(text, unit.orElse("")),
              key -> {
                Optional<BigDecimal> outer =
                    unit.map(own -> unit(at, unitAttribute.orElseThrow(), own))
                        .or(() -> commonUnit);
                try {
                  return read(text, dotsMayGroup, outer);
                } catch (BadInputException e) {
                  throw error(at, attribute.name, e);
                }
              });
    }
  }

  /** Whether the file has decimal commas, so that the attribute's 1.000 could be a thousand. */
  static boolean dotsMayGroup(Topology topology, String attribute) {
    return topology.suggestsDecimalCommas()
        || IntStream.range(0, topology.linkCount())
            .anyMatch(
                l -> DECIMAL_COMMA.matcher(topology.attribute(l, attribute).orElse("")).matches());
  }

  private BigDecimal unit(int link, String name, String text) {
    try {
      return WrittenRate.unit(text);
    } catch (BadInputException e) {
      throw error(link, name, e);
    }
  }

  private BigDecimal read(String text, boolean dotsMayGroup, Optional<BigDecimal> outer) {
    WrittenRate rate = WrittenRate.parse(text, dotsMayGroup);
    if (rate.isInfinite() || rate.value().signum() == 0) {
      return rate.value();
    }
    written.add(rate.unit());
    if (rate.unit() == WrittenRate.Unit.NONE) {
      unitsOfBare.add(outer.orElse(BigDecimal.ONE));
      if (outer.isEmpty()) {
        largestWithoutUnit = Optional.of(largestWithoutUnit.orElse(rate.value()).max(rate.value()));
      }
    }
    return rate.in(outer.orElse(BigDecimal.ONE), text);
  }

  private BadInputException error(int link, String name, BadInputException cause) {
    return BadInputException.at(
        topology.origin(), topology.line(link), name + " " + cause.getMessage());
  }

  /** {@link WrittenRate#INFINITE} for a link without a limit, and empty for one without a value. */
  Optional<BigDecimal> of(int link) {
    return Optional.ofNullable(speeds[link]);
  }

  /** The slowest speed above 0. */
  Optional<BigDecimal> slowest() {
    return Arrays.stream(speeds)
        .filter(Objects::nonNull)
        .filter(speed -> speed.signum() > 0)
        .min(Comparator.naturalOrder());
  }

  /** The fastest finite speed; 0 if there is none. */
  BigDecimal fastest() {
    return Arrays.stream(speeds)
        .filter(Objects::nonNull)
        .filter(speed -> speed.compareTo(WrittenRate.INFINITE) < 0)
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** The bit/s of the unit, if all values are bare numbers in the same one. */
  Optional<BigDecimal> soleUnit() {
    return unitOfBareNumbers().filter(unit -> written.equals(Set.of(WrittenRate.Unit.NONE)));
  }

  /** The bit/s of the unit, if all bare numbers are in the same one. */
  Optional<BigDecimal> unitOfBareNumbers() {
    return unitsOfBare.stream().findFirst().filter(unit -> unitsOfBare.size() == 1);
  }

  /** The largest of the values above 0 for which nothing states a unit. */
  Optional<BigDecimal> largestWithoutUnit() {
    return largestWithoutUnit;
  }
}
