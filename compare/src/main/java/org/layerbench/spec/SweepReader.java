package org.layerbench.spec;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.layerbench.generate.Families;
import org.layerbench.json.JsonInput;
import org.layerbench.report.Measure;
import org.layerbench.spec.Sweep.Plot;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** Reads one sweep of a spec, and checks each of its settings. */
final class SweepReader {
  private static final List<String> FIELDS =
      List.of(
          "name",
          "title",
          "family",
          "parameters",
          "folder",
          "topologies",
          "import",
          Sweep.FIELD_BITS,
          Sweep.PACKETS,
          "figures");
  private static final List<String> PLOT_FIELDS = List.of("measure", "label", "at");
  private static final int MAX_SETTINGS = 10_000;
  private static final int MAX_DIGITS = 18;

  private final JsonInput json;
  private final Path specFile;
  private final Consumer<String> warnings;
  private final Map<String, List<BigDecimal>> parameters = new LinkedHashMap<>();
  private final Map<String, List<BigDecimal>> coding = new TreeMap<>();
  private @Nullable String name;
  private @Nullable String title;
  private @Nullable Source source;
  private @Nullable Path topologies;
  private @Nullable ImportRule rule;
  private String sourceName = "";
  private List<Plot> plots =
      Arrays.stream(Measure.values())
          .filter(measure -> measure != Measure.RATE_BY_MAX_FLOW)
          .map(measure -> new Plot(measure, "", Optional.empty()))
          .toList();

  SweepReader(JsonInput json, Path specFile, Consumer<String> warnings) {
    this.json = json;
    this.specFile = specFile;
    this.warnings = warnings;
  }

  Sweep read() {
    int line = json.line();
    json.object("a sweep", this::field);
    if (topologies != null) {
      source =
          Source.Topologies.read(topologies, Objects.requireNonNullElse(rule, ImportRule.DEFAULT));
    } else if (rule != null) {
      throw json.errorAt(line, "\"import\" needs \"topologies\".");
    }
    if (source == null) {
      throw json.errorAt(
          line, "the sweep has neither \"family\" nor \"folder\" nor \"topologies\".");
    }
    Map<String, List<BigDecimal>> values = new LinkedHashMap<>(parameters);
    values.putAll(coding);
    String called = Objects.requireNonNullElse(name, sourceName);
    var sweep = new Sweep(called, Objects.requireNonNullElse(title, called), source, values, plots);
    return located(line, () -> checked(sweep));
  }

  private void field(String field) {
    String what = Spelling.quote(field);
    switch (field) {
      case "name" -> name = json.text(what);
      case "title" -> title = json.text(what);
      case "family", "folder", "topologies" -> source(field, json.text(what));
      case "import" -> rule = new ImportRuleReader(json).read();
      case "parameters" -> json.object(what, this::parameter);
      case Sweep.FIELD_BITS, Sweep.PACKETS ->
          coding.put(field, values(what, () -> plain(BigDecimal.valueOf(json.integer(what)))));
      case "figures" -> plots = json.list(what, this::plot);
      default -> throw json.unknownField(field, FIELDS);
    }
  }

  private void source(String kind, String text) {
    if (source != null || topologies != null) {
      throw json.error("a sweep takes only one of \"family\", \"folder\" and \"topologies\".");
    }
    if (kind.equals("family")) {
      source = located(json.line(), () -> new Source.Generated(Families.named(text)));
      sourceName = text;
      return;
    }
    Path folder;
    try {
      folder = specFile.resolveSibling(text);
    } catch (InvalidPathException e) {
      throw json.error(Spelling.quote(text) + " cannot be the name of a folder.");
    }
    if (!Files.isDirectory(folder)) {
      throw json.error(
          "there is no folder %s. A relative path starts where the spec is.".formatted(folder));
    }
    if (kind.equals("topologies")) {
      topologies = folder;
    } else {
      source = Source.Folder.read(folder, warnings);
    }
    sourceName = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  private void parameter(String key) {
    String what = Spelling.quote(key);
    if (Sweep.isCoding(key)) {
      throw json.error(what + " belongs beside \"parameters\", not in it.");
    }
    parameters.put(key, values(what, () -> number(what)));
  }

  /** One number, or a list of different ones. */
  private List<BigDecimal> values(String what, Supplier<BigDecimal> one) {
    List<BigDecimal> values =
        json.token() == JsonToken.START_ARRAY ? json.list(what, one) : List.of(one.get());
    if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
      throw json.error(what + " must list at least one value, and each value once.");
    }
    return values;
  }

  private BigDecimal number(String what) {
    BigDecimal value = json.number(what).stripTrailingZeros();
    if (Math.abs((long) value.scale()) > MAX_DIGITS) {
      throw json.error(what + " is past the limit of " + MAX_DIGITS + " digits.");
    }
    return plain(value);
  }

  /** The one form of a number, so that 20, 20.0 and 2e1 are equal. */
  private static BigDecimal plain(BigDecimal value) {
    return new BigDecimal(value.stripTrailingZeros().toPlainString());
  }

  private Plot plot() {
    if (json.token() != JsonToken.START_OBJECT) {
      return new Plot(measure(), "", Optional.empty());
    }
    int line = json.line();
    List<Measure> measure = new ArrayList<>();
    var label = new StringBuilder();
    List<BigDecimal> at = new ArrayList<>();
    json.object(
        "a figure",
        field -> {
          switch (field) {
            case "measure" -> measure.add(measure());
            case "label" -> label.append(json.text("\"label\""));
            case "at" -> at.add(number("\"at\""));
            default -> throw json.unknownField(field, PLOT_FIELDS);
          }
        });
    if (measure.isEmpty()) {
      throw json.errorAt(line, "the figure has no \"measure\".");
    }
    return new Plot(measure.get(0), label.toString(), at.stream().findFirst());
  }

  private Measure measure() {
    String word = json.text("a measure");
    List<String> known = Arrays.stream(Measure.values()).map(Measure::toString).toList();
    if (!known.contains(word)) {
      throw json.error(
          "unknown measure %s.%s Known: %s."
              .formatted(
                  Spelling.quote(word), Spelling.suggest(word, known), String.join(", ", known)));
    }
    return List.of(Measure.values()).get(known.indexOf(word));
  }

  private Sweep checked(Sweep sweep) {
    if (sweep.name().isBlank() || sweep.name().contains("/")) {
      throw new BadInputException("a sweep's name must not be empty or hold a \"/\".");
    }
    if (sweep.source() instanceof Source.Folder && !parameters.isEmpty()) {
      throw new BadInputException("a folder takes no \"parameters\".");
    }
    if (coding.containsKey(Sweep.PACKETS) && !coding.containsKey(Sweep.FIELD_BITS)) {
      throw new BadInputException("\"packets\" needs \"fieldBits\".");
    }
    if (sweep.values().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b)
        > MAX_SETTINGS) {
      throw new BadInputException("the sweep is past the limit of " + MAX_SETTINGS + " settings.");
    }
    for (Setting setting : sweep.settings()) {
      setting.coding();
      if (sweep.source() instanceof Source.Generated generated) {
        generated.family().with(setting.parameters());
      } else if (sweep.source() instanceof Source.Topologies) {
        ImportRule.check(setting.parameters());
      }
    }
    List<BigDecimal> along =
        sweep.swept().stream().findFirst().map(sweep.values()::get).orElse(List.of());
    if (!plots.stream().flatMap(plot -> plot.at().stream()).allMatch(along::contains)) {
      throw new BadInputException(
          "a figure's \"at\" must be a value of the first swept parameter: " + along + ".");
    }
    return sweep;
  }

  /** Gives a fault that knows nothing of the spec its place there. */
  private <T> T located(int line, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw json.errorAt(line, e.getMessage());
    }
  }
}
