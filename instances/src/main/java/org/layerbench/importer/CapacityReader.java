package org.layerbench.importer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;
import org.layerbench.text.BitRates;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/**
 * Applies an import's options to a topology's links: it gives each link a speed and a capacity.
 * {@link CapacityMessages} says what it did.
 */
final class CapacityReader {
  private static final Pattern ROUTING = Pattern.compile("(?i).*(weight|cost|metric).*");
  private static final BigDecimal MAX_UNITS = BigDecimal.valueOf(Limits.CAPACITY);

  final Topology topology;
  final RateOptions rates;
  final Optional<SpeedAttribute> attribute;
  final LinkSpeeds speeds;

  /** The stream in the largest unit that keeps to the padding, or in the one that was given. */
  final Optional<BitStream> stream;

  /** The part of each speed that the stream may use. */
  final BigDecimal share;

  /** Whether values are divided by a unit and rounded down, or must be whole. */
  final boolean rounds;

  /** The bit/s of one unit, before any search for a smaller one. */
  final BigDecimal unit;

  /** The speed of a link without a value. If it is empty, that link has {@link #fallback} units. */
  final Optional<BigDecimal> assumedSpeed;

  final int fallback;

  private final Consumer<String> warnings;

  CapacityReader(Topology topology, ImportOptions options, Consumer<String> warnings) {
    this.topology = topology;
    this.warnings = warnings;
    rates = options.rates();
    Capacities rule = options.capacities();
    stream = stream(options);
    share = rule.scale().multiply(rates.share);
    Optional<WrittenRate> unitRate =
        rates.unitRate.or(
            () -> rule.unitRate().map(value -> new WrittenRate(value, WrittenRate.Unit.NONE)));
    rounds = stream.isPresent() || unitRate.isPresent();
    Optional<String> divider =
        stream.map(given -> rates.streamOption()).or(() -> unitRate.map(given -> "--unit-rate"));
    var choice = new AttributeChoice(topology, rates, divider);
    attribute =
        rule.attribute().isEmpty()
            ? choice.usual(warnings)
            : rule.attribute().filter(name -> !name.equals(Capacities.NONE)).map(choice::named);
    speeds = attribute.map(found -> read(found, rule)).orElseGet(() -> new LinkSpeeds(topology));
    unit = stream.map(given -> BigDecimal.valueOf(given.unit())).orElseGet(() -> unit(unitRate));
    Optional<WrittenRate> count =
        rates.defaultCapacity.filter(rate -> rate.unit() == WrittenRate.Unit.NONE);
    fallback = count.map(rate -> rate.value().intValueExact()).orElse(rule.fallback());
    boolean counted = count.isPresent() || stream.isEmpty() || rule.fallback() != 1;
    assumedSpeed = rates.defaultRate().or(() -> counted ? Optional.empty() : speeds.slowest());
  }

  private static Optional<BitStream> stream(ImportOptions options) {
    if (options.rates().hasStream()) {
      return Optional.of(BitStream.fit(options.rates().bitRates, options.rates().maxPadding));
    }
    List<Long> bitRates = options.layers().map(Layers::bitRates).orElse(List.of());
    return options
        .capacities()
        .unitRate()
        .filter(unit -> !bitRates.isEmpty() && unit.stripTrailingZeros().scale() <= 0)
        .map(unit -> new BitStream(bitRates, unit.longValue()));
  }

  private LinkSpeeds read(SpeedAttribute found, Capacities rule) {
    if (ROUTING.matcher(found.name).matches()) {
      warn(
          Spelling.quote(found.name)
              + " is used as you asked, but is often a routing weight, which is no capacity.");
    }
    // No share is above 1, so such a scale has the file's unit in it.
    if (rule.scale().compareTo(BigDecimal.ONE) > 0) {
      return new LinkSpeeds(topology, found, Optional.empty(), rates.capacityUnit);
    }
    Optional<BigDecimal> stated = fileUnit(found);
    if (stated.isPresent()
        && rates.capacityUnit.filter(given -> given.compareTo(stated.get()) != 0).isPresent()) {
      warn(
          "the file has %s in units of %s, but --capacity-unit makes that %s."
              .formatted(
                  found.name,
                  BitRates.exact(stated.get()),
                  BitRates.exact(rates.capacityUnit.orElseThrow())));
    }
    return new LinkSpeeds(
        topology, found, found.unitAttribute(), rates.capacityUnit.or(() -> stated));
  }

  /** A unit that cannot be read is a fault only where values must be turned into bit/s. */
  private Optional<BigDecimal> fileUnit(SpeedAttribute found) {
    try {
      return found.fileUnit();
    } catch (BadInputException e) {
      boolean needed =
          stream.isPresent()
              || rates.unitRate.filter(rate -> rate.unit() != WrittenRate.Unit.NONE).isPresent();
      if (needed && rates.capacityUnit.isEmpty()) {
        throw error(
            "the unit of %s is not clear: %s Or give it with --capacity-unit, as in 1M for Mbit/s."
                .formatted(Spelling.quote(found.name), e.getMessage()));
      }
      return Optional.empty();
    }
  }

  /**
   * A unit rate without "bit/s" may count as the file's numbers do: among Mbit/s, 1000 and 1k are 1
   * Gbit/s. Two signs speak for that: some link then gets a unit, and the number is too small to be
   * bit/s. A bare number needs one of them, and one with a prefix both.
   */
  private BigDecimal unit(Optional<WrittenRate> unitRate) {
    BigDecimal ofFile =
        speeds.soleUnit().filter(sole -> rates.capacityUnit.isEmpty()).orElse(BigDecimal.ONE);
    if (unitRate.isEmpty()) {
      return ofFile;
    }
    BigDecimal value = unitRate.get().value();
    BigDecimal asInFile = value.multiply(ofFile);
    boolean fits = speeds.fastest().multiply(share).compareTo(asInFile) >= 0;
    boolean small = value.compareTo(ofFile) < 0;
    return switch (unitRate.get().unit()) {
      case NONE -> fits || small ? asInFile : value;
      case PREFIX -> fits && small ? asInFile : value;
      case FULL -> value;
    };
  }

  /** Each link's capacity where one unit is {@code perUnit} bit/s. */
  int[] capacities(BigDecimal perUnit) {
    return IntStream.range(0, topology.linkCount()).map(link -> capacity(link, perUnit)).toArray();
  }

  /** 1 for each link that has any speed, however small, and else 0. */
  int[] presence() {
    return IntStream.range(0, topology.linkCount()).map(l -> usable(l, unit).signum()).toArray();
  }

  /** The bit/s that the stream may use on the link. */
  BigDecimal usable(int link, BigDecimal perUnit) {
    return speeds
        .of(link)
        .or(() -> assumedSpeed)
        .map(speed -> speed.compareTo(WrittenRate.INFINITE) < 0 ? speed.multiply(share) : speed)
        .orElseGet(() -> perUnit.multiply(BigDecimal.valueOf(fallback)));
  }

  int capacity(int link, BigDecimal perUnit) {
    BigDecimal usable = usable(link, perUnit);
    if (usable.compareTo(perUnit.multiply(MAX_UNITS.add(BigDecimal.ONE))) >= 0) {
      // A stream has far fewer units than the limit, so it loses nothing by this.
      if (stream.isPresent() || usable.compareTo(WrittenRate.INFINITE) == 0) {
        return Limits.CAPACITY;
      }
      throw error(
          link,
          "is past the limit of %s units. Count in a larger unit with --unit-rate."
              .formatted(Limits.CAPACITY));
    }
    BigDecimal units = usable.divide(perUnit, 0, RoundingMode.DOWN);
    if (!rounds && units.multiply(perUnit).compareTo(usable) != 0) {
      throw error(link, "is not a whole number. Say what makes one unit with --unit-rate.");
    }
    return units.intValue();
  }

  private void warn(String message) {
    warnings.accept(topology.origin() + ": " + message);
  }

  private BadInputException error(String cause) {
    return BadInputException.in(topology.origin(), cause);
  }

  private BadInputException error(int link, String fault) {
    String value =
        attribute
            .flatMap(found -> found.value(link).map(v -> found.name + " " + Spelling.quote(v)))
            .orElse("--default-capacity");
    return BadInputException.at(topology.origin(), topology.line(link), value + " " + fault);
  }
}
