package org.layerbench.importer;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.layerbench.network.Limits;
import org.layerbench.rows.Numerals;
import org.layerbench.text.BadInputException;
import org.layerbench.text.BitRates;
import org.layerbench.text.Spelling;

/**
 * The options of {@code import} that deal in rates and costs, as they are written on the command
 * line. They take precedence over {@link Capacities}. Immutable.
 */
@API(status = STABLE)
public final class RateOptions {
  /** The options' names. */
  @API(status = INTERNAL)
  public static final List<String> NAMES =
      List.of(
          "stream",
          "ladder",
          "max-padding",
          "share",
          "unit-rate",
          "capacity-unit",
          "default-capacity",
          "cost",
          "cost-unit");

  static final RateOptions NONE = of(Map.of());

  private static final String PERCENT = "(100(\\.0*)?|\\d{1,2}(\\.\\d{0,20})?|\\.\\d{1,20})%?";

  /** The bit/s of each layer alone; empty without a stream. */
  final List<Long> bitRates;

  final double maxPadding;

  /** As a fraction of 1. */
  final BigDecimal share;

  final Optional<WrittenRate> unitRate;
  final Optional<BigDecimal> capacityUnit;
  final Optional<WrittenRate> defaultCapacity;

  /** An attribute's name, {@code distance} or {@code none}. */
  final Optional<String> cost;

  final Optional<BigDecimal> costUnit;

  private final SortedMap<String, String> written;

  private RateOptions(Map<String, String> options) {
    written = Collections.unmodifiableSortedMap(new TreeMap<>(options));
    bitRates =
        read("stream", RateOptions::rates)
            .or(() -> read("ladder", text -> differences(rates(text))))
            .orElse(List.of());
    maxPadding =
        read("max-padding", text -> percent(text).doubleValue())
            .orElse((double) BitStream.USUAL_PADDING);
    share = read("share", text -> positive(percent(text)).movePointLeft(2)).orElse(BigDecimal.ONE);
    unitRate = read("unit-rate", RateOptions::unitRate);
    capacityUnit = read("capacity-unit", WrittenRate::unit);
    defaultCapacity = read("default-capacity", RateOptions::capacityOrRate);
    cost = read("cost", String::strip);
    costUnit = read("cost-unit", RateOptions::divisor);
  }

  /**
   * Reads options by their names without the dashes, as in {@code of(Map.of("stream", "500k,1.5M",
   * "share", "10"))}. The names are {@code stream}, {@code ladder}, {@code max-padding}, {@code
   * share}, {@code unit-rate}, {@code capacity-unit}, {@code default-capacity}, {@code cost} and
   * {@code cost-unit}.
   *
   * @throws BadInputException if a name is unknown or a value cannot be read
   */
  public static RateOptions of(Map<String, String> options) {
    for (String name : options.keySet()) {
      if (!NAMES.contains(name)) {
        throw new BadInputException(
            Spelling.quote(name)
                + " is no option on rates or costs."
                + Spelling.suggest(name, NAMES));
      }
    }
    return new RateOptions(options);
  }

  /** The options that were given. */
  @API(status = INTERNAL)
  public SortedMap<String, String> written() {
    return written;
  }

  /** Whether a stream in bit/s is given, for which the import chooses the unit. */
  @API(status = INTERNAL)
  public boolean hasStream() {
    return !bitRates.isEmpty();
  }

  /** The speed of links without one, if it is given as a rate and not as a number of units. */
  Optional<BigDecimal> defaultRate() {
    return defaultCapacity
        .filter(rate -> rate.unit() != WrittenRate.Unit.NONE)
        .map(WrittenRate::value);
  }

  /** The option by which the stream was given, for messages. */
  String streamOption() {
    return written.containsKey("ladder") ? "--ladder" : "--stream";
  }

  /** Refuses options that do not go with each other, or with the rest of an import's. */
  void check(Capacities capacities, boolean hasLayers) {
    refuseIf(
        costUnit.isPresent() && cost.orElse(Capacities.NONE).equals(Capacities.NONE),
        "--cost-unit needs an attribute or distance for --cost.");
    boolean hasUnit = unitRate.isPresent() || capacities.unitRate().isPresent();
    boolean hasDefaultRate = defaultRate().isPresent();
    if (!hasStream()) {
      refuseIf(written.containsKey("max-padding"), "--max-padding needs --stream or --ladder.");
      refuseIf(
          !hasUnit && (written.containsKey("share") || capacityUnit.isPresent()),
          "--share and --capacity-unit need --stream or --unit-rate, or else --ladder.");
      refuseIf(
          !hasUnit && hasDefaultRate && !defaultCapacity.orElseThrow().isInfinite(),
          "a rate for --default-capacity needs --stream, --ladder or --unit-rate. Without them, give a bare number of units.");
      return;
    }
    refuseIf(
        written.containsKey("stream") && written.containsKey("ladder"),
        "give --stream or --ladder, not both.");
    refuseIf(
        hasUnit || hasLayers,
        streamOption()
            + " sets the unit and the layers, so leave out --unit-rate, --layer-rates and --layers.");
    refuseIf(
        capacities.attribute().equals(Optional.of(Capacities.NONE)) && !hasDefaultRate,
        streamOption()
            + " needs the links' bit rates. With --capacity none, give them one, as in --default-capacity 100M.");
    BitStream.fit(bitRates, maxPadding);
  }

  private static void refuseIf(boolean fault, String message) {
    if (fault) {
      throw new BadInputException(message);
    }
  }

  private <T> Optional<T> read(String name, Function<String, T> parser) {
    try {
      return Optional.ofNullable(written.get(name)).map(parser);
    } catch (BadInputException e) {
      throw new BadInputException("--" + name + ": " + e.getMessage());
    }
  }

  private static List<Long> rates(String text) {
    BigDecimal tooLarge = BigDecimal.valueOf(Limits.BIT_RATE + 1);
    List<Long> rates =
        Pattern.compile(",")
            .splitAsStream(text)
            .map(rate -> WrittenRate.finite(rate).value().min(tooLarge))
            .map(rate -> rate.setScale(0, RoundingMode.CEILING).longValue())
            .toList();
    return new BitStream(rates, 1).bitRates();
  }

  private static List<Long> differences(List<Long> totals) {
    List<Long> own = new ArrayList<>();
    long below = 0;
    for (long total : totals) {
      refuseIf(
          total <= below,
          "running totals must rise, but %s follows %s. For each layer's own rate, use --stream."
              .formatted(BitRates.exact(total), BitRates.exact(below)));
      own.add(total - below);
      below = total;
    }
    return List.copyOf(own);
  }

  private static BigDecimal percent(String text) {
    refuseIf(!text.matches(PERCENT), Spelling.quote(text) + " is not a percentage from 0 to 100.");
    return new BigDecimal(text.replace("%", ""));
  }

  private static BigDecimal positive(BigDecimal value) {
    refuseIf(value.signum() == 0, "it must be above 0.");
    return value;
  }

  private static BigDecimal divisor(String text) {
    refuseIf(
        !Numerals.isNumber(text), Spelling.quote(text) + " is not a number, such as 100 or 0.01.");
    return positive(WrittenRate.finite(text).value());
  }

  private static WrittenRate unitRate(String text) {
    WrittenRate rate = WrittenRate.finite(text);
    positive(rate.value());
    return rate;
  }

  private static WrittenRate capacityOrRate(String text) {
    WrittenRate rate = WrittenRate.parse(text, false);
    refuseIf(
        rate.unit() == WrittenRate.Unit.NONE
            && (rate.value().stripTrailingZeros().scale() > 0
                || rate.value().compareTo(BigDecimal.valueOf(Limits.CAPACITY)) > 0),
        "a bare number counts whole units, up to the limit of %s. Write a rate with its unit, as in 2.5G."
            .formatted(Limits.CAPACITY));
    return rate;
  }

  /** Options are equal if they are written alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RateOptions that && written.equals(that.written);
  }

  /** Agrees with {@link #equals}. */
  @Override
  public int hashCode() {
    return written.hashCode();
  }

  /** The options' values, which are the same however they are spelt. */
  @Override
  public String toString() {
    Optional<String> fallback =
        defaultCapacity
            .map(rate -> plain(rate.value()) + (rate.unit() == WrittenRate.Unit.NONE ? "" : "bps"))
            .filter(text -> hasStream() || !text.equals("1"));
    return List.of(
                bitRates,
                maxPadding,
                plain(share),
                unitRate.map(rate -> plain(rate.value())),
                capacityUnit.map(RateOptions::plain),
                fallback)
            .toString()
        + cost.map(name -> " cost " + name).orElse("")
        + costUnit.map(by -> " / " + plain(by)).orElse("");
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toString();
  }
}
