package org.layerbench.importer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;
import org.layerbench.text.BitRates;
import org.layerbench.topology.Topology;

/** Says what a {@link CapacityReader} did and assumed, and which option changes that. */
final class CapacityMessages {
  /** Bare numbers above this are plausible as bit/s. It is 100 Gbit/s in Mbit/s. */
  private static final int MAX_IN_LARGER_UNIT = 100_000;

  private final CapacityReader reader;
  private final Topology topology;
  private final BigDecimal unit;
  private final int[] capacities;
  private final int[] missing;

  /** For the capacities that the links have where one unit is {@code unit} bit/s. */
  CapacityMessages(CapacityReader reader, BigDecimal unit, int[] capacities) {
    this.reader = reader;
    this.topology = reader.topology;
    this.unit = unit;
    this.capacities = capacities;
    missing = links(link -> reader.speeds.of(link).isEmpty());
  }

  /** One line on where the capacities come from, with any speed that was assumed. */
  String describe() {
    if (reader.attribute.isEmpty()) {
      return reader.assumedSpeed.isPresent() && reader.rounds
          ? speed(reader.assumedSpeed.get()) + " for each link" + scaling("")
          : (missing.length == 0 ? reader.fallback : capacities[missing[0]]) + " for each link";
    }
    return name()
        + scaling(fileUnit())
        + (assumes()
            ? "; %s of %s links have no speed, and are assumed to have %s"
                .formatted(missing.length, capacities.length, assumption())
            : "");
  }

  /** Whether some link has a speed that the file does not state. */
  boolean assumes() {
    return missing.length > 0 && isInBits();
  }

  private String fileUnit() {
    return reader
        .attribute
        .flatMap(SpeedAttribute::unitAttribute)
        .or(
            () ->
                reader
                    .speeds
                    .unitOfBareNumbers()
                    .filter(sole -> sole.compareTo(BigDecimal.ONE) != 0 && reader.rounds)
                    .map(sole -> BitRates.exact(sole).replaceFirst("^1 ", "")))
        .map(stated -> " in " + stated)
        .orElse("");
  }

  /** What is done to a value, after {@code start}. */
  private String scaling(String start) {
    int order = reader.share.compareTo(BigDecimal.ONE);
    String share = order > 0 ? " times " + plain(reader.share) : "";
    String before = start + (order < 0 ? ", " + percent(reader.share) + "% of each link" : share);
    if (!reader.rounds) {
      return before + " as the file gives it";
    }
    return (before.isEmpty() ? "" : before + ",")
        + " in units of %s%s, rounded down"
            .formatted(plain(unit), isInBits() && !before.isEmpty() ? " bit/s" : "");
  }

  /** Whether the unit is known to be in bit/s, and not in whatever the file's numbers count. */
  private boolean isInBits() {
    return reader.stream.isPresent()
        || (reader.rounds
            && ((reader.speeds.largestWithoutUnit().isEmpty() && reader.attribute.isPresent())
                || reader.assumedSpeed.isPresent()
                || reader
                    .rates
                    .unitRate
                    .filter(r -> r.unit() != WrittenRate.Unit.NONE || isRawSpeed())
                    .isPresent()));
  }

  private String assumption() {
    if (reader.assumedSpeed.isEmpty()) {
      return "capacity %s, which is %s"
          .formatted(reader.fallback, BitRates.exact(reader.usable(missing[0], unit)));
    }
    return speed(reader.assumedSpeed.get())
        + (reader.rates.defaultCapacity.isEmpty() ? ", the slowest speed in the file" : "");
  }

  /**
   * Warns of links without a value, without a limit or without a unit of capacity.
   *
   * @throws BadInputException if the speeds were probably not read as they are meant
   */
  void report(Consumer<String> warnings) {
    if (reader.attribute.isEmpty() && !reader.rounds) {
      return;
    }
    refuseUnknownUnit();
    if (missing.length > 0 && reader.attribute.isPresent()) {
      String gets =
          isInBits()
              ? assumption() + ". --default-capacity RATE sets their speed"
              : "capacity " + capacities[missing[0]];
      warnings.accept(onLinks(missing, "is missing", gets));
    }
    if (topology.header().isPresent() && !reader.rounds) {
      // The capacities of an instance that Layerbench wrote are meant as they stand.
      return;
    }
    int[] infinite = links(l -> reader.speeds.of(l).equals(Optional.of(WrittenRate.INFINITE)));
    if (infinite.length > 0) {
      warnings.accept(onLinks(infinite, "is infinite", "the largest capacity, " + Limits.CAPACITY));
    }
    if (isAllZero()) {
      warnings.accept(topology.origin() + ": " + nothingFits());
      return;
    }
    int[] zero = links(l -> reader.speeds.of(l).filter(speed -> speed.signum() == 0).isPresent());
    if (zero.length > 0) {
      warnings.accept(
          onLinks(zero, "is 0", "capacity 0") + AttributeChoice.offerOther(topology, name()));
    }
    int[] slow = links(l -> capacities[l] == 0 && reader.usable(l, unit).signum() > 0);
    if (slow.length > 0) {
      warnings.accept(tooSlow(slow));
    }
  }

  /** Refuses a unit rate that leaves no link any capacity. */
  void requireSomeCapacity() {
    if (reader.rounds && isAllZero()) {
      throw BadInputException.in(topology.origin(), nothingFits());
    }
  }

  private boolean isAllZero() {
    return capacities.length > 0 && Arrays.stream(capacities).allMatch(units -> units == 0);
  }

  /** Bare numbers that are all too small for a unit are in Mbit/s or the like. */
  private void refuseUnknownUnit() {
    Optional<BigDecimal> largest = reader.speeds.largestWithoutUnit();
    BigDecimal factor = reader.share.max(BigDecimal.ONE);
    if (reader.stream.isPresent()
        && largest.filter(value -> value.multiply(factor).compareTo(unit) < 0).isPresent()
        && !isRawSpeed()
        && largest.get().compareTo(BigDecimal.valueOf(MAX_IN_LARGER_UNIT)) <= 0) {
      throw BadInputException.in(
          topology.origin(),
          ("the values of %s that have no unit go up to %s. As bit/s they are less than one unit of %s, so"
                  + " each of those links would get capacity 0. Say what they are in: --capacity-unit 1M"
                  + " for Mbit/s, or --capacity-unit 1 for bit/s.")
              .formatted(name(), plain(largest.get()), BitRates.exact(unit)));
    }
  }

  private String nothingFits() {
    BigDecimal fastest =
        IntStream.range(0, capacities.length)
            .mapToObj(link -> reader.usable(link, unit))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    if (fastest.signum() == 0) {
      return "every link gets capacity 0, since none has a speed above 0. Name another attribute with --capacity, or add --capacity none and "
          + AttributeChoice.GIVE_ONE_SPEED;
    }
    String why =
        "every link gets capacity 0: the fastest offers %s, and one unit is %s. "
            .formatted(amount(fastest), amount(unit));
    return why + remedy(fastest) + orFileUnit(links(link -> true));
  }

  private String tooSlow(int[] slow) {
    if (!isInBits()) {
      return onLinks(slow, "is less than one unit", "capacity 0");
    }
    BigDecimal slowest =
        Arrays.stream(slow)
            .mapToObj(link -> reader.usable(link, unit))
            .reduce(BigDecimal::min)
            .orElseThrow();
    return onLinks(slow, "leaves less than one unit of " + BitRates.exact(unit), "capacity 0")
        + " The slowest offers %s. ".formatted(BitRates.exact(slowest))
        + remedy(slowest)
        + orFileUnit(slow);
  }

  /** The option with which a link that now offers these bit/s carries the first layer. */
  private String remedy(BigDecimal offered) {
    BigDecimal atMost = offered.round(new MathContext(3, RoundingMode.DOWN));
    if (reader.stream.isEmpty()) {
      String rate = isInBits() ? BitRates.asOption(atMost) + "bit/s" : plain(atMost);
      return "It gets a unit with --unit-rate %s.".formatted(rate);
    }
    // In whole units of any size, the first layer takes no more than this.
    BigDecimal needed =
        BigDecimal.valueOf(reader.stream.get().bitRates().get(0))
            .multiply(BigDecimal.valueOf(100 + reader.rates.maxPadding).movePointLeft(2));
    BigDecimal share =
        reader.share.multiply(needed).divide(offered, new MathContext(2, RoundingMode.UP));
    return share.compareTo(BigDecimal.ONE) <= 0
        ? "It carries the first layer with --share %s.".formatted(percent(share))
        : "It needs a smaller first layer in %s.".formatted(reader.rates.streamOption());
  }

  private String orFileUnit(int[] links) {
    boolean mayBeBare =
        reader.attribute.isPresent()
            && !isRawSpeed()
            && reader
                .speeds
                .largestWithoutUnit()
                .filter(
                    largest ->
                        Arrays.stream(links)
                            .anyMatch(l -> reader.speeds.of(l).equals(Optional.of(largest))))
                .isPresent();
    return mayBeBare ? " If the file's numbers are in Mbit/s, add --capacity-unit 1M." : "";
  }

  private String onLinks(int[] links, String fault, String gets) {
    return "%s:%s: %s %s on %s of %s links; each of those gets %s."
        .formatted(
            topology.origin(),
            topology.line(links[0]),
            name(),
            fault,
            links.length,
            capacities.length,
            gets);
  }

  /** The Internet Topology Zoo defines this attribute as bit/s. */
  private boolean isRawSpeed() {
    return name().equalsIgnoreCase("LinkSpeedRaw");
  }

  private String name() {
    return reader.attribute.map(found -> found.name).orElse("--default-capacity");
  }

  private int[] links(IntPredicate test) {
    return IntStream.range(0, capacities.length).filter(test).toArray();
  }

  private String amount(BigDecimal value) {
    return isInBits() ? BitRates.exact(value) : plain(value);
  }

  private static String speed(BigDecimal value) {
    return value.compareTo(WrittenRate.INFINITE) == 0 ? "no limit" : BitRates.exact(value);
  }

  private static String percent(BigDecimal share) {
    return plain(share.movePointRight(2));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
