package org.layerbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.importer.BitStream;
import org.layerbench.importer.Capacities;
import org.layerbench.importer.Directions;
import org.layerbench.importer.ImportOptions;
import org.layerbench.importer.Imported;
import org.layerbench.importer.Importer;
import org.layerbench.importer.RateOptions;
import org.layerbench.json.InstanceJson;
import org.layerbench.listing.ImportText;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;
import org.layerbench.topology.Topology;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Make an instance of a real topology, with its cycles or oriented from the source.",
    footer = {
      "  layerbench import Abilene.gml --source Chicago --receivers Denver,Houston -o net.json",
      "  layerbench import Abilene.gml --all-receivers --duplex --cost distance -o km.json",
      "  layerbench import Geant2012.graphml --all-receivers --duplex \\",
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
      description =
          "An id or a label (default: the best-connected node, which reaches the most others"
              + " and among those has the most capacity).")
  private @Nullable String source;

  @Option(
      names = "--receivers",
      paramLabel = "A,B",
      description = "Ids or labels, which may hold commas. May be repeated.")
  private List<String> receivers = new ArrayList<>();

  @Option(
      names = "--random-receivers",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Draw N receivers from the nodes that the source reaches.")
  private int randomReceivers;

  @Option(
      names = "--all-receivers",
      description = "Every node that the source reaches over links with a speed above 0.")
  private boolean allReceivers;

  @Option(
      names = "--seed",
      paramLabel = "S",
      defaultValue = "1",
      description = "The seed of the draw (default: ${DEFAULT-VALUE}).")
  private long seed;

  @Option(
      names = "--capacity",
      paramLabel = "ATTRIBUTE",
      description =
          "The link attribute that gives capacities, or none (default: capacity, or with a rate the usual names of a speed).")
  private @Nullable String attribute;

  @Option(
      names = "--unit-rate",
      paramLabel = "RATE",
      description =
          "The rate of one unit of capacity, such as 155M or 1e9. Links are rounded down.")
  private @Nullable String unitRate;

  @Option(
      names = "--default-capacity",
      paramLabel = "RATE|N",
      description =
          "The speed of a link without one, such as 100M, to which --share applies,"
              + " or its number of units"
              + " (default: with a stream the slowest speed in the file, and otherwise 1 unit).")
  private @Nullable String defaultCapacity;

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
      description =
          "Each layer's own bit rate, such as 95k,305k,1002k, in place of --unit-rate and --layer-rates.")
  private List<String> stream = new ArrayList<>();

  @Option(
      names = "--ladder",
      paramLabel = "RATE",
      split = ",",
      description =
          "Like --stream, with running totals as in a DASH manifest, such as 95k,400k,1402k.")
  private List<String> ladder = new ArrayList<>();

  @Option(
      names = "--max-padding",
      paramLabel = "PERCENT",
      description =
          "How much rounding to units may add to the stream (default: "
              + BitStream.USUAL_PADDING
              + ").")
  private @Nullable String maxPadding;

  @Option(
      names = "--share",
      paramLabel = "PERCENT",
      description =
          "With a stream or --unit-rate: the share of each link that may be used (default: 100).")
  private @Nullable String share;

  @Option(
      names = "--capacity-unit",
      paramLabel = "RATE",
      description =
          "What a bare 1 means in the file, such as 1M for Mbit/s (default: as the file says, or 1).")
  private @Nullable String capacityUnit;

  @Option(
      names = "--cost",
      paramLabel = "ATTRIBUTE|distance",
      description =
          "Take each link's cost from an attribute, or from the distance between its ends (km for longitude and latitude); none drops an instance's costs.")
  private @Nullable String cost;

  @Option(
      names = "--cost-unit",
      paramLabel = "X",
      description = "Divide each cost by X and round it (default: an attribute must be whole).")
  private @Nullable String costUnit;

  @Option(
      names = "--duplex",
      description = "Keep both directions of each link, and any cycles, instead of orienting it.")
  private boolean duplex;

  @Option(
      names = "--directed",
      description = "Every link runs as it is written, whatever the file says.")
  private boolean directed;

  @Option(
      names = "--undirected",
      description = "Every link can be used either way, whatever the file says.")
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
      String made =
          instance.note().isEmpty()
              ? "Capacities: " + imported.capacities() + "."
              : instance.note();
      instance = instance.withNote("Imported from " + topologyFile.getFileName() + ". " + made);
    }
    InstanceJson.write(instance, output);
    emit(ImportText.write(topology, imported, options.rates()), null);
    return DONE;
  }

  private ImportOptions options() {
    if (randomReceivers > 0 && !receivers.isEmpty()) {
      throw new BadInputException("give --receivers or --random-receivers, not both.");
    }
    if (allReceivers && (randomReceivers > 0 || !receivers.isEmpty())) {
      throw new BadInputException(
          "give --all-receivers or %s, not both."
              .formatted(receivers.isEmpty() ? "--random-receivers" : "--receivers"));
    }
    if (directed && undirected) {
      throw new BadInputException("give --directed or --undirected, not both.");
    }
    OptionalInt limit = layers == null ? OptionalInt.empty() : OptionalInt.of(layers);
    Optional<Layers> inUnits =
        Optional.of(Layers.of(limit, layerRates)).filter(it -> !it.isUnlimited());
    return new ImportOptions(
        Optional.ofNullable(source),
        receivers,
        randomReceivers,
        seed,
        directed ? Directions.DIRECTED : undirected ? Directions.UNDIRECTED : Directions.AS_STATED,
        new Capacities(Optional.ofNullable(attribute), Optional.empty(), 1),
        inUnits,
        ids,
        duplex,
        allReceivers,
        rates());
  }

  private RateOptions rates() {
    Map<String, String> given = new HashMap<>();
    BiConsumer<String, @Nullable String> add =
        (name, value) -> given.compute(name, (key, absent) -> value);
    add.accept("stream", stream.isEmpty() ? null : String.join(",", stream));
    add.accept("ladder", ladder.isEmpty() ? null : String.join(",", ladder));
    add.accept("max-padding", maxPadding);
    add.accept("share", share);
    add.accept("unit-rate", unitRate);
    add.accept("capacity-unit", capacityUnit);
    add.accept("default-capacity", defaultCapacity);
    add.accept("cost", cost);
    add.accept("cost-unit", costUnit);
    return RateOptions.of(given);
  }
}
