package org.layerbench.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.STABLE;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.layerbench.json.JsonOutput;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.text.TextFile;

/** Spec files and the built-in specs. Reading throws {@code BadInputException} at any fault. */
@API(status = STABLE)
public final class Specs {
  /** The names of the built-in specs. */
  public static final List<String> BUILT_IN =
      List.of("paper", "paper-graded", "coding", "signalling", "paper-cost");

  static final int FORMAT = 1;

  private Specs() {}

  /** The built-in spec of that name, or else the spec in that file. */
  public static StudySpec find(String nameOrFile, Consumer<String> warnings) {
    if (BUILT_IN.contains(nameOrFile)) {
      return new SpecReader(builtInText(nameOrFile), Path.of(nameOrFile), warnings).read();
    }
    Path file = Path.of(nameOrFile);
    if (!Files.exists(file)) {
      throw BadInputException.in(file, "no such file, and " + notBuiltIn(nameOrFile));
    }
    return read(file, warnings);
  }

  /** Folders that the spec names are taken from where the file is. */
  public static StudySpec read(Path file, Consumer<String> warnings) {
    return new SpecReader(TextFile.read(file, warnings), file, warnings).read();
  }

  /** A built-in spec as a file would hold it. */
  public static String builtInText(String name) {
    if (!BUILT_IN.contains(name)) {
      throw BadInputException.in(name, notBuiltIn(name));
    }
    try (InputStream in = Specs.class.getResourceAsStream(name + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String notBuiltIn(String name) {
    return "no built-in spec has this name.%s Built in: %s."
        .formatted(Spelling.suggest(name, BUILT_IN), String.join(", ", BUILT_IN));
  }

  /** The spec as a study stores it: each folder of instances is named by its copy. */
  public static String storedText(StudySpec spec) {
    return JsonOutput.text(
        json -> {
          json.writeNumberField("format", FORMAT);
          json.writeStringField("name", spec.name());
          json.writeStringField("description", spec.description());
          writeAlgorithms(spec, json);
          json.writeNumberField("runs", spec.runs());
          json.writeNumberField("seed", spec.seed());
          json.writeNumberField(
              "timeLimit", BigDecimal.valueOf(spec.timeLimit().toNanos(), 9).stripTrailingZeros());
          if (spec.costs().isPresent()) {
            json.writeBooleanField("leastCost", true);
            json.writeNumberField("costWork", spec.costs().get().work());
          }
          json.writeArrayFieldStart("sweeps");
          for (Sweep sweep : spec.sweeps()) {
            write(sweep, json);
          }
          json.writeEndArray();
        });
  }

  private static void writeAlgorithms(StudySpec spec, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("algorithms");
    for (String name : spec.algorithms()) {
      String label = spec.labels().get(name);
      if (label == null) {
        json.writeString(name);
      } else {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("label", label);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void write(Sweep sweep, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", sweep.name());
    json.writeStringField("title", sweep.title());
    if (sweep.source() instanceof Source.Folder folder) {
      json.writeStringField("folder", folder.copyPath());
    } else if (sweep.source() instanceof Source.Generated generated) {
      json.writeStringField("family", generated.family().name());
    } else if (sweep.source() instanceof Source.Topologies topologies) {
      json.writeStringField("topologies", topologies.copyPath());
      json.writeObjectFieldStart("import");
      topologies.rule().write(json);
      json.writeEndObject();
    }
    if (!(sweep.source() instanceof Source.Folder)) {
      json.writeObjectFieldStart("parameters");
      values(sweep, name -> !Sweep.isCoding(name), json);
      json.writeEndObject();
    }
    values(sweep, Sweep::isCoding, json);
    json.writeArrayFieldStart("figures");
    for (Sweep.Plot plot : sweep.plots()) {
      json.writeStartObject();
      json.writeStringField("measure", plot.measure().toString());
      if (!plot.label().isEmpty()) {
        json.writeStringField("label", plot.label());
      }
      if (plot.at().isPresent()) {
        json.writeNumberField("at", plot.at().get());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void values(Sweep sweep, Predicate<String> wanted, JsonGenerator json)
      throws IOException {
    for (Map.Entry<String, List<BigDecimal>> entry : sweep.values().entrySet()) {
      if (wanted.test(entry.getKey())) {
        json.writeArrayFieldStart(entry.getKey());
        for (BigDecimal value : entry.getValue()) {
          json.writeNumber(value);
        }
        json.writeEndArray();
      }
    }
  }
}
