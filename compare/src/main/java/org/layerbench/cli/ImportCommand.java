package org.layerbench.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.layerbench.importer.Capacities;
import org.layerbench.importer.Directions;
import org.layerbench.importer.ImportOptions;
import org.layerbench.importer.Imported;
import org.layerbench.importer.Importer;
import org.layerbench.json.InstanceJson;
import org.layerbench.listing.ImportText;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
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
    description = "Make an instance of a real topology, and orient it from the source.",
    footer = {
      "  layerbench import Abilene.gml --source Chicago --receivers Denver,Houston -o net.json",
      "  layerbench import Geant2012.graphml --random-receivers 5 \\",
      "      --capacity LinkSpeedRaw --unit-rate 2.5G --layers 8 -o geant.json"
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "TOPOLOGY",
      description =
          "GraphML, GML, DOT, node-link JSON, SNDlib, Rocketfuel, BRITE, CSV or an edge list.")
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
    ImportOptions options = options();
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
    emit(ImportText.write(topology, imported), null);
    return DONE;
  }

  private ImportOptions options() {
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
            Optional.ofNullable(attribute), Optional.ofNullable(unitRate), defaultCapacity),
        stream,
        ids);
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
}
