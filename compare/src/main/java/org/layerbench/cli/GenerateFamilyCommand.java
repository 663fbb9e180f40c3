package org.layerbench.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layerbench.generate.Family;
import org.layerbench.generate.Generator;
import org.layerbench.generate.Parameter;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.network.SizeLimit;
import org.layerbench.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code generate FAMILY}, with one option for each of the family's parameters. */
final class GenerateFamilyCommand extends Subcommand {
  private static final String LAYER_RATES = "--layer-rates";

  @Option(
      names = "--count",
      paramLabel = "C",
      order = 1,
      defaultValue = "1",
      converter = Converters.Positive.class,
      description = "How many networks, with seeds S, S+1, ... (default: ${DEFAULT-VALUE}).")
  private int count;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 2,
      defaultValue = "1",
      description = "The first network's seed (default: ${DEFAULT-VALUE}).")
  private long seed;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      order = 3,
      required = true,
      description = "The folder for the instance files.")
  private Path folder;

  private final Family family;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();
  private @Nullable OptionSpec layerRates;

  private GenerateFamilyCommand(Family family) {
    this.family = family;
  }

  static CommandLine of(Family family) {
    var command = new GenerateFamilyCommand(family);
    CommandSpec spec = CommandSpec.forAnnotatedObject(command).name(family.name());
    var example = new StringBuilder("  layerbench generate " + family.name());
    for (Parameter parameter : family.parameters()) {
      OptionSpec option = option(parameter);
      command.options.put(parameter.name(), option);
      spec.addOption(option);
      if (option.required()) {
        example.append(" --" + parameter.name() + (command.options.size() == 1 ? " 40" : " 10"));
      }
    }
    if (family.keepsNetworks(Family.LAYERS)) {
      OptionSpec layers =
          option(
                  new Parameter(
                      Family.LAYERS, "The number of layers in the stream.", true, Optional.empty()))
              .toBuilder()
              .required(false)
              .paramLabel("K")
              .build();
      command.options.put(Family.LAYERS, layers);
      spec.addOption(layers);
    }
    if (family.takesLayerRates()) {
      spec.addOption(
          OptionSpec.builder(LAYER_RATES)
              .paramLabel("R")
              .type(int[].class)
              .splitRegex(",")
              .order(0)
              .description("The units of each layer, such as 1,3,10. Default: 1 each.")
              .build());
      command.layerRates = spec.findOption(LAYER_RATES);
    }
    spec.usageMessage().description(family.description()).footer(example + " --count 5 -o nets");
    return new CommandLine(spec);
  }

  private static OptionSpec option(Parameter parameter) {
    return OptionSpec.builder("--" + parameter.name())
        .paramLabel(parameter.whole() ? "N" : "X")
        .type(BigDecimal.class)
        .converters(GenerateFamilyCommand::number)
        .required(parameter.fallback().isEmpty())
        .order(0)
        .description(
            parameter.description()
                + parameter.fallback().map(value -> " Default: " + value + ".").orElse(""))
        .build();
  }

  private static BigDecimal number(String text) {
    if (!text.matches("-?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})")) {
      throw new TypeConversionException("'" + text + "' is not a number, such as 40 or 3.7");
    }
    return new BigDecimal(text);
  }

  @Override
  public Integer call() {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    var note = new StringBuilder("layerbench generate " + family.name());
    options.forEach(
        (name, option) -> {
          BigDecimal value = option.getValue();
          if (value != null) {
            values.put(name, value);
            note.append(" --" + name + " " + value.toPlainString());
          }
        });
    int[] rates = layerRates == null ? null : layerRates.<int[]>getValue();
    for (int i = 0; rates != null && i < rates.length; i++) {
      values.put(Family.rateKey(i + 1), BigDecimal.valueOf(rates[i]));
      note.append(i == 0 ? " " + LAYER_RATES + " " : ",").append(rates[i]);
    }
    Generator generator = family.with(values);
    Map<Path, SizeLimit> refused = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      if (Thread.currentThread().isInterrupted()) {
        return INTERRUPTED;
      }
      Instance instance = generator.generate(seed + i);
      String command = note + " --seed " + (seed + i) + " -o .";
      Path file = folder.resolve(instance.name() + ".json");
      InstanceJson.write(instance.withNote((instance.note() + " " + command).strip()), file);
      out().println(file);
      SizeLimit.passedBy(instance).ifPresent(limit -> refused.put(file, limit));
    }
    warning(refused).ifPresent(this::warn);
    return DONE;
  }

  /** One warning for all the files, with advice that mends each of them. */
  static Optional<String> warning(Map<Path, SizeLimit> refused) {
    String others =
        refused.size() > 1 ? " and " + Spelling.count(refused.size() - 1, "more file") : "";
    return refused.entrySet().stream()
        .min(Comparator.comparingInt(file -> file.getValue().layersThatFit()))
        .map(
            file ->
                "solve and compare will refuse %s%s: %s"
                    .formatted(file.getKey(), others, file.getValue().message("--layers")));
  }
}
