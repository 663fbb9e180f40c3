package org.layerbench.json;

import static org.apiguardian.api.API.Status.STABLE;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.HeapLimitError;
import org.layerbench.text.TextFile;

/** The instance file (docs/formats.md). Reading throws {@code BadInputException} at any fault. */
@API(status = STABLE)
public final class InstanceJson {
  static final int FORMAT = 1;

  private static final Pattern SOLUTION_START =
      Pattern.compile(
          "\\A\\s*\\{\\s*(\"format\"\\s*:\\s*\\d+\\s*,\\s*)?\"(instance|algorithm|labels)\"\\s*:");
  private static final int SOLUTION_START_BYTES = 200;

  private InstanceJson() {}

  /** Reads a file, dropping its warnings. */
  public static Instance read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads a file. An instance that states no name is named after the file.
   *
   * @param warnings is told of what is legal but probably a mistake, such as a misspelt node
   */
  public static Instance read(Path file, Consumer<String> warnings) {
    return HeapLimitError.naming(
        file,
        () -> parse(TextFile.read(file, warnings), file.toString(), TextFile.stem(file), warnings));
  }

  /**
   * Reads an instance from text.
   *
   * @param origin names the text in messages
   * @param fallbackName the name of an instance that states none
   */
  public static Instance parse(
      String text, String origin, String fallbackName, Consumer<String> warnings) {
    return new InstanceReader(text, origin, fallbackName).read(warnings);
  }

  /** Whether the file begins as a solution does. False if it cannot be read. */
  public static boolean isSolution(Path file) {
    try {
      return SOLUTION_START.matcher(TextFile.start(file, SOLUTION_START_BYTES)).find();
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes the file atomically: a failure leaves any earlier file as it was. */
  public static void write(Instance instance, Path file) {
    AtomicFile.write(file, out -> JsonOutput.write(out, json -> fields(instance, json)));
  }

  /** The JSON that {@link #write} would put in a file. */
  public static String text(Instance instance) {
    return JsonOutput.text(json -> fields(instance, json));
  }

  static void terminalsAndLayers(
      String source, List<String> receivers, Layers layers, boolean cycles, JsonGenerator json)
      throws IOException {
    json.writeStringField("source", source);
    json.writeArrayFieldStart("receivers");
    for (String receiver : receivers) {
      json.writeString(receiver);
    }
    json.writeEndArray();
    if (layers.limit().isPresent()) {
      json.writeNumberField("layers", layers.limit().getAsInt());
    }
    if (!layers.rates().isEmpty()) {
      JsonOutput.numbers(json, "layerRates", layers.rates());
    }
    if (!layers.bitRates().isEmpty()) {
      JsonOutput.numbers(json, "bitRates", layers.bitRates());
    }
    if (cycles) {
      json.writeBooleanField("cycles", true);
    }
  }

  private static void fields(Instance instance, JsonGenerator json) throws IOException {
    json.writeNumberField("format", FORMAT);
    json.writeStringField("name", instance.name());
    if (!instance.note().isEmpty()) {
      json.writeStringField("note", instance.note());
    }
    terminalsAndLayers(
        instance.source(), instance.receivers(), instance.layers(), instance.allowsCycles(), json);
    json.writeArrayFieldStart("edges");
    for (Edge edge : instance.edges()) {
      json.writeStartObject();
      json.writeStringField("from", edge.from());
      json.writeStringField("to", edge.to());
      if (edge.capacity() != 1) {
        json.writeNumberField("capacity", edge.capacity());
      }
      if (edge.cost() != 1) {
        json.writeNumberField("cost", edge.cost());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
