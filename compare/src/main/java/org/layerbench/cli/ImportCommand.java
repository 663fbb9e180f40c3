package org.layerbench.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.layerbench.importer.BitStream;
import org.layerbench.importer.Capacities;
import org.layerbench.importer.Directions;
import org.layerbench.importer.ImportOptions;
import org.layerbench.importer.Imported;
import org.layerbench.importer.Importer;
import org.layerbench.json.InstanceJson;
import org.layerbench.listing.ImportText;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;
import org.layerbench.topology.Topology;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "import",
    description =
        "Make an instance of a real topology, with its cycles or oriented from the source.",
    footer = {
      "  layerbench import Abilene.gml --source Chicago --receivers Denver,Houston -o net.json",
      "  layerbench import Geant2012.graphml --random-receivers 10 --duplex \\",
      "      --stream 95k,305k,1002k --share 0.1 -o video.json",
      "  layerbench import Geant2012.graphml --random-receivers 5 \\",
      "      --capacity LinkSpeedRaw --unit-rate 2.5G --layers 8 -o geant.json"
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "TOPOLOGY",
      description = "A topology file, in any of the formats that --input-format lists.")
  private Path topologyFile;

  @Option(
      names = "--source",
      paramLabel = "NODE",
      description = "An id or a label (default: the best-connected node).")
  private @Nullable String source;

  @Option(names = "--receivers", paramLabel = "A,B", description = "Ids or labels.")
  private List<String> receivers = new ArrayList<>();

  @Option(
      names = "--random-receivers",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Draw N receivers from the nodes that the source reaches.")
  private int randomReceivers;

  @Option(
      names = "--seed",
      paramLabel = "S",
      defaultValue = "1",
      description = "The seed of the draw (default: ${DEFAULT-VALUE}).")
  private long seed;

  @Option(
      names = "--capacity",
      paramLabel = "ATTRIBUTE",
      description = "The link attribute that gives capacities, or none (default: capacity).")
  private @Nullable String attribute;

  @Option(
      names = "--unit-rate",
      paramLabel = "RATE",
      converter = Rate.class,
      description = "The attribute's value for one unit of capacity, such as 155M or 1e9.")
  private @Nullable BigDecimal unitRate;

  @Option(
      names = "--default-capacity",
      paramLabel = "N",
      defaultValue = "1",
      description = "The capacity of a link without a value (default: ${DEFAULT-VALUE}).")
  private int defaultCapacity;

  @Option(
      names = "--layers",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "The number of layers in the stream (default: no limit).")
  private @Nullable Integer layers;

  @Option(
      names = "--layer-rates",
      paramLabel = "R",
      split = ",",
      converter = Converters.Positive.class,
      description = "The units that each layer takes (default: 1 each).")
  private List<Integer> layerRates = new ArrayList<>();

  @Option(
      names = "--stream",
      paramLabel = "RATE",
      split = ",",
      converter = Rate.class,
      description =
          "The layers' bit rates, such as 95k,305k,1002k, in place of --unit-rate and --layer-rates.")
  private List<BigDecimal> bitRates = new ArrayList<>();

  @Option(
      names = "--max-padding",
      paramLabel = "PERCENT",
      converter = Percent.class,
      description =
          "How much rounding to units may add to the stream (default: "
              + BitStream.USUAL_PADDING
              + ").")
  private @Nullable BigDecimal maxPadding;

  @Option(
      names = "--share",
      paramLabel = "PERCENT",
      converter = Percent.class,
      description = "The share of each link that the stream may use (default: 100).")
  private @Nullable BigDecimal share;

  @Option(
      names = "--capacity-unit",
      paramLabel = "RATE",
      converter = Rate.class,
      description = "What a value of 1 means in the file, such as 1M for Mbit/s (default: 1).")
  private @Nullable BigDecimal capacityUnit;

  @Option(
      names = "--duplex",
      description = "Keep both directions of each link, and any cycles, instead of orienting it.")
  private boolean duplex;

  @Option(names = "--directed", description = "Every link runs as it is written.")
  private boolean directed;

  @Option(names = "--undirected", description = "Every link can be used either way.")
  private boolean undirected;

  @Option(names = "--ids", description = "Name the instance's nodes by id, not by label.")
  private boolean ids;

  @Mixin private InputFormatOption input;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The instance file to write.")
  private Path output;

  @Override
  public Integer call() {
    Optional<BitStream> stream = stream();
    ImportOptions options = stream.map(options()::with).orElseGet(this::options);
    requireOutput(output, topologyFile);
    Topology topology = input.read(topologyFile, this::warn);
    Imported imported = Importer.run(topology, TextFile.stem(output), options, this::warn);
    Instance instance = imported.instance();
    if (topology.header().isEmpty()) {
      instance =
          instance.withNote(
              "Imported from %s. Capacities: %s."
                  .formatted(topologyFile.getFileName(), imported.capacities()));
    }
    InstanceJson.write(instance, output);
    emit(ImportText.write(topology, imported, stream), null);
    return DONE;
  }

  private Optional<BitStream> stream() {
    if (bitRates.isEmpty()) {
      if (maxPadding != null) {
        throw new BadInputException("--max-padding needs --stream.");
      }
      if (unitRate == null && (share != null || capacityUnit != null)) {
        throw new BadInputException("--share and --capacity-unit need --stream or --unit-rate.");
      }
      return Optional.empty();
    }
    if (unitRate != null || !layerRates.isEmpty() || layers != null) {
      throw new BadInputException(
          "--stream sets the unit and the layers, so leave out --unit-rate, --layer-rates and --layers.");
    }
    if (Capacities.NONE.equals(attribute)) {
      throw new BadInputException(
          "--stream needs the links' bit rates, so --capacity cannot be none.");
    }
    BigDecimal tooLarge = BigDecimal.valueOf(Limits.BIT_RATE + 1);
    List<Long> whole =
        bitRates.stream()
            .map(rate -> rate.min(tooLarge).setScale(0, RoundingMode.CEILING).longValue())
            .toList();
    return Optional.of(
        BitStream.fit(
            whole, maxPadding == null ? BitStream.USUAL_PADDING : maxPadding.doubleValue()));
  }

  private ImportOptions options() {
    BigDecimal scale = Objects.requireNonNullElse(capacityUnit, BigDecimal.ONE);
    scale = share == null ? scale : scale.multiply(share.movePointLeft(2));
    if (randomReceivers > 0 && !receivers.isEmpty()) {
      throw new BadInputException("give --receivers or --random-receivers, not both.");
    }
    if (directed && undirected) {
      throw new BadInputException("give --directed or --undirected, not both.");
    }
    Optional<Layers> stream = Optional.empty();
    if (layers != null || !layerRates.isEmpty()) {
      OptionalInt limit = layers == null ? OptionalInt.empty() : OptionalInt.of(layers);
      stream = Optional.of(Layers.of(limit, layerRates));
    }
    return new ImportOptions(
        Optional.ofNullable(source),
        receivers,
        randomReceivers,
        seed,
        directed ? Directions.DIRECTED : undirected ? Directions.UNDIRECTED : Directions.AS_STATED,
        new Capacities(
            Optional.ofNullable(attribute), Optional.ofNullable(unitRate), defaultCapacity, scale),
        stream,
        ids,
        duplex);
  }

  static final class Rate implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      try {
        return Capacities.rate(text);
      } catch (BadInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class Percent implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      if (!text.matches("(100(\\.0*)?|\\d{1,2}(\\.\\d{0,20})?|\\.\\d{1,20})%?")) {
        throw new TypeConversionException("'" + text + "' is not a percentage from 0 to 100");
      }
      return new BigDecimal(text.replace("%", ""));
    }
  }
}
