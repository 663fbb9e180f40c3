package org.layerbench.spec;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.layerbench.importer.Capacities;
import org.layerbench.importer.Directions;
import org.layerbench.importer.ImportOptions;
import org.layerbench.importer.Importer;
import org.layerbench.importer.RateOptions;
import org.layerbench.importer.TerminalDraw;
import org.layerbench.json.JsonOutput;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.text.BadInputException;
import org.layerbench.text.EnumWord;
import org.layerbench.text.HeapLimitError;
import org.layerbench.text.TextFile;
import org.layerbench.topology.Topology;
import org.layerbench.topology.TopologyFile;

/**
 * How a sweep makes instances of topology files: the {@code import} object of a spec.
 *
 * @param randomSource whether the source is drawn, or is the best-connected node
 */
public record ImportRule(
    boolean duplex,
    boolean randomSource,
    Directions directions,
    Optional<String> capacity,
    RateOptions rates,
    OptionalInt layers,
    List<Integer> layerRates) {
  static final ImportRule DEFAULT =
      new ImportRule(
          false,
          true,
          Directions.AS_STATED,
          Optional.empty(),
          RateOptions.of(Map.of()),
          OptionalInt.empty(),
          List.of());

  private static final Pattern OPTION = Pattern.compile("--([a-z]+(?:-[a-z]+)*)");
  private static final String COUNT = "receivers";
  private static final String SHARE = "receiver-share";

  /** Copies the layer rates. */
  public ImportRule {
    layerRates = List.copyOf(layerRates);
  }

  /**
   * The options of an import that has no source or receivers yet.
   *
   * @throws BadInputException if the rule's fields do not go together
   */
  ImportOptions options() {
    Optional<Layers> inUnits =
        Optional.of(Layers.of(layers, layerRates)).filter(it -> !it.isUnlimited());
    var capacities = new Capacities(capacity, Optional.empty(), 1);
    return new ImportOptions(
        Optional.empty(),
        List.of(),
        0,
        0,
        directions,
        capacities,
        inUnits,
        false,
        duplex,
        false,
        rates);
  }

  /** The spec's field for an option of {@code import}: {@code unitRate} for {@code unit-rate}. */
  static String field(String option) {
    return Pattern.compile("-(.)")
        .matcher(option)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  /** A message of {@code import}, with the spec's fields in place of the options that have one. */
  static String withFields(String message) {
    return OPTION
        .matcher(message)
        .replaceAll(
            option -> {
              String field = field(option.group(1));
              return ImportRuleReader.FIELDS.contains(field) ? '"' + field + '"' : option.group();
            });
  }

  /** Requires one parameter, which gives the receivers as a number or as a share of the nodes. */
  static void check(Map<String, BigDecimal> parameters) {
    if (parameters.size() != 1
        || !(parameters.containsKey(COUNT) || parameters.containsKey(SHARE))) {
      throw new BadInputException(
          "topologies take one of two \"parameters\": \"%s\", such as 10, or \"%s\", such as 0.5."
              .formatted(COUNT, SHARE));
    }
    BigDecimal count = parameters.getOrDefault(COUNT, BigDecimal.ONE);
    if (count.signum() <= 0 || count.scale() > 0) {
      throw new BadInputException(
          "\"" + COUNT + "\" is " + count + ", but must be a whole number above 0.");
    }
    BigDecimal share = parameters.getOrDefault(SHARE, BigDecimal.ONE);
    if (share.signum() <= 0 || share.compareTo(BigDecimal.ONE) > 0) {
      throw new BadInputException(
          "\"" + SHARE + "\" is " + share + ", but must be above 0 and at most 1.");
    }
  }

  /**
   * One draw of source and receivers on a file.
   *
   * @throws BadInputException if the file cannot be imported under this rule
   */
  Instance draw(Path file, Map<String, BigDecimal> parameters, long seed) {
    Topology topology = TopologyFile.read(file, warning -> {});
    var nodes = BigDecimal.valueOf(topology.ids().size());
    BigDecimal wanted =
        parameters.getOrDefault(
            COUNT, nodes.multiply(parameters.getOrDefault(SHARE, BigDecimal.ONE)));
    int receivers = wanted.min(nodes).setScale(0, RoundingMode.CEILING).intValueExact();
    try {
      ImportOptions drawn = TerminalDraw.of(topology, options(), randomSource, receivers, seed);
      return Importer.run(topology, TextFile.stem(file), drawn, warning -> {}).instance();
    } catch (BadInputException e) {
      throw new BadInputException(withFields(e.getMessage()));
    } catch (OutOfMemoryError e) {
      throw HeapLimitError.of(file, e);
    }
  }

  /** Writes the fields that {@link ImportRuleReader} reads. */
  void write(JsonGenerator json) throws IOException {
    json.writeBooleanField("duplex", duplex);
    json.writeStringField("source", randomSource ? "random" : "best-connected");
    json.writeStringField("directions", EnumWord.of(directions));
    if (capacity.isPresent()) {
      json.writeStringField("capacity", capacity.get());
    }
    for (Map.Entry<String, String> option : rates.written().entrySet()) {
      json.writeStringField(field(option.getKey()), option.getValue());
    }
    if (layers.isPresent()) {
      json.writeNumberField("layers", layers.getAsInt());
    }
    if (!layerRates.isEmpty()) {
      JsonOutput.numbers(json, "layerRates", layerRates);
    }
  }
}
