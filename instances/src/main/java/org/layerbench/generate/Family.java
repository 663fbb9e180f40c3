package org.layerbench.generate;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** A kind of generated network, as {@code generate} and studies name it. */
@API(status = STABLE)
public final class Family {
  private static final Parameter MIN_CAPACITY =
      Parameter.whole("min-capacity", "The smallest capacity of an edge.", 1);
  private static final Parameter MAX_CAPACITY =
      Parameter.whole("max-capacity", "The largest capacity; each edge's is drawn uniformly.", 1);

  private static final Parameter MAX_COST =
      Parameter.whole(
          "max-cost", "The largest cost of a link; each edge's is drawn uniformly from 1.", 1);

  /** The key for the number of layers in the stream. */
  @API(status = INTERNAL)
  public static final String LAYERS = "layers";

  private final String name;
  private final String description;
  private final List<Parameter> parameters;
  private final Function<Values, Generator> maker;
  private final boolean sized;

  /** The values given for a family's parameters, with the fallbacks behind them. */
  final class Values {
    private final Map<String, BigDecimal> given;

    private Values(Map<String, BigDecimal> given) {
      this.given = given;
    }

    int whole(Parameter parameter) {
      BigDecimal value = value(parameter);
      try {
        return value.intValueExact();
      } catch (ArithmeticException e) {
        throw new BadInputException(
            "%s is %s, but must be a whole number below the limit of %s."
                .formatted(parameter.name(), value, Integer.MAX_VALUE));
      }
    }

    double real(Parameter parameter) {
      return value(parameter).doubleValue();
    }

    List<Integer> layerRates() {
      List<Integer> rates = new ArrayList<>();
      while (given.containsKey(rateKey(rates.size() + 1))) {
        rates.add(whole(Parameter.whole(rateKey(rates.size() + 1), "")));
      }
      return rates;
    }

    private BigDecimal value(Parameter parameter) {
      BigDecimal value = given.get(parameter.name());
      return value != null
          ? value
          : parameter
              .fallback()
              .orElseThrow(
                  () -> new BadInputException(name + " needs \"" + parameter.name() + "\"."));
    }
  }

  Family(
      String name,
      String description,
      List<Parameter> parameters,
      Function<Values, Generator> maker) {
    this(name, description, parameters, maker, false);
  }

  private Family(
      String name,
      String description,
      List<Parameter> parameters,
      Function<Values, Generator> maker,
      boolean sized) {
    this.sized = sized;
    this.name = name;
    this.description = description;
    this.parameters = parameters;
    this.maker = maker;
  }

  /** This family of unit edges and unit layers, with parameters for capacities and layer rates. */
  Family sized() {
    List<Parameter> all = new ArrayList<>(parameters);
    all.addAll(List.of(MIN_CAPACITY, MAX_CAPACITY));
    return new Family(
        name,
        description,
        List.copyOf(all),
        v ->
            new SizedNetworks(
                maker.apply(v), v.whole(MIN_CAPACITY), v.whole(MAX_CAPACITY), v.layerRates()),
        true);
  }

  /** Whether {@link #with} also accepts the keys of {@link #rateKey}, from layer 1 with no gap. */
  public boolean takesLayerRates() {
    return sized;
  }

  /** The key for the units of a layer, such as {@code rate-2}. */
  public static String rateKey(int layer) {
    return "rate-" + layer;
  }

  /** The word that selects this family on the command line and in a study. */
  public String name() {
    return name;
  }

  /** One sentence for the help text. */
  public String description() {
    return description;
  }

  /**
   * The parameters whose names {@link #with} accepts as keys. It also accepts {@code layers}, which
   * sets the number of layers in the stream unless it is listed here with a meaning of its own.
   */
  public List<Parameter> parameters() {
    return Stream.concat(parameters.stream(), Stream.of(MAX_COST)).toList();
  }

  /** Whether the key only sets the costs or the layers of networks that otherwise stay the same. */
  @API(status = INTERNAL)
  public boolean keepsNetworks(String key) {
    return key.equals(MAX_COST.name())
        || (key.equals(LAYERS) && parameters.stream().noneMatch(own -> own.name().equals(LAYERS)));
  }

  /**
   * The generator for these parameter values. A parameter that is left out takes its fallback.
   *
   * @throws BadInputException if a value is unknown, missing or out of range
   */
  public Generator with(Map<String, BigDecimal> values) {
    List<String> known = new ArrayList<>(parameters().stream().map(Parameter::name).toList());
    if (keepsNetworks(LAYERS)) {
      known.add(LAYERS);
    }
    for (int layer = 1; sized && (layer == 1 || values.containsKey(rateKey(layer - 1))); layer++) {
      known.add(rateKey(layer));
    }
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        throw new BadInputException(
            "%s has no parameter %s.%s Its parameters: %s."
                .formatted(
                    name,
                    Spelling.quote(key),
                    Spelling.suggest(key, known),
                    String.join(", ", known)));
      }
    }
    var given = new Values(values);
    Generator generator = withCosts(maker.apply(given), new RandomCosts(given.whole(MAX_COST)));
    if (!keepsNetworks(LAYERS) || !values.containsKey(LAYERS)) {
      return generator;
    }
    int count =
        Layers.of(OptionalInt.of(given.whole(Parameter.whole(LAYERS, ""))), given.layerRates())
            .count();
    return seed -> withLayers(generator.generate(seed), count);
  }

  private static Generator withCosts(Generator generator, RandomCosts costs) {
    if (costs.maxCost() == 1) {
      return generator;
    }
    return seed -> {
      Instance instance = costs.addTo(generator.generate(seed), seed);
      return instance.withName(instance.name() + "-cost" + costs.maxCost());
    };
  }

  /** A family that draws its layer rates may have drawn fewer than {@code count}. */
  private static Instance withLayers(Instance instance, int count) {
    List<Integer> rates = instance.layers().rates();
    var limit = OptionalInt.of(rates.isEmpty() ? count : Math.min(count, rates.size()));
    return instance.withLayers(Layers.of(limit, rates)).withName(instance.name() + "-l" + count);
  }
}
