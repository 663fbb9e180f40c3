package org.layerbench.json;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CostBound;
import org.layerbench.algorithm.Options;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.deployment.Coefficients;
import org.layerbench.network.Instance;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.EnumWord;
import org.layerbench.text.TextFile;

/** The solution file (docs/formats.md). Reading throws {@code BadInputException} at any fault. */
@API(status = STABLE)
public final class SolutionJson {
  static final int FORMAT = 1;

  private static final Set<String> DECODE_BY_NAME = Set.of("min-cut", "exact-decoding");

  private SolutionJson() {}

  /**
   * Reads a file without checking its code; {@link StatedSolution#check} does that.
   *
   * @param warnings is told of doubts about the file's encoding
   */
  public static StatedSolution read(Path file, Consumer<String> warnings) {
    return parse(TextFile.read(file, warnings), file.toString());
  }

  /** Reads a solution from text; {@code origin} names the text in messages. */
  public static StatedSolution parse(String text, String origin) {
    return new SolutionReader(text, origin).read();
  }

  /** Writes the file atomically: a failure leaves any earlier file as it was. */
  public static void write(Solution solution, Path file) {
    AtomicFile.write(file, out -> JsonOutput.write(out, json -> fields(solution, json)));
  }

  /** Writes the file atomically, with coefficients for the solution's code. */
  public static void write(Solution solution, Coefficients coefficients, Path file) {
    AtomicFile.write(
        file,
        out -> JsonOutput.write(out, json -> fields(solution, Optional.of(coefficients), json)));
  }

  /** The JSON that {@link #write(Solution, Path)} would put in a file. */
  public static String text(Solution solution) {
    return JsonOutput.text(json -> fields(solution, json));
  }

  /** Whether the format lets this algorithm decode inside the network without saying so. */
  static boolean decodesByName(String algorithm) {
    return DECODE_BY_NAME.contains(Options.nameOf(algorithm));
  }

  /** Writes the solution's fields into an object that is open. */
  public static void fields(Solution solution, JsonGenerator json) throws IOException {
    fields(solution, Optional.empty(), json);
  }

  /** The same with any coefficients, which must have no {@link Coefficients#faults}. */
  @API(status = INTERNAL)
  public static void fields(
      Solution solution, Optional<Coefficients> coefficients, JsonGenerator json)
      throws IOException {
    List<String> faults = coefficients.map(each -> each.faults(solution)).orElse(List.of());
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException("the coefficients do not fit: " + faults.get(0));
    }
    Instance instance = solution.instance();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("instance", instance.name());
    json.writeStringField("algorithm", solution.algorithm());
    json.writeStringField("status", solution.status().toString());
    if (solution.bound().isPresent()) {
      bound(solution.bound().get(), solution.status(), json);
    }
    if (solution.isCertified()) {
      json.writeBooleanField("certified", true);
    }
    if (solution.among().isLimited()) {
      json.writeStringField("among", solution.among().toString());
    }
    if (solution.onAcyclicPart()) {
      json.writeBooleanField("acyclicPart", true);
    }
    if (solution.hasLoop()) {
      json.writeBooleanField("loop", true);
    }
    if (solution.timeLimitReached()) {
      json.writeBooleanField("timeLimitReached", true);
    }
    if (solution.decoding() == Decoding.INTERIOR && !decodesByName(solution.algorithm())) {
      json.writeBooleanField("interiorDecoding", true);
    }
    json.writeNumberField(
        "seconds", BigDecimal.valueOf(solution.seconds()).setScale(6, RoundingMode.HALF_UP));
    json.writeNumberField("cost", solution.cost());
    if (solution.costBound().isPresent()) {
      costBound(solution.costBound().get(), json);
    }
    perReceiver(json, "rates", instance, solution.rates().values());
    if (!instance.layers().bitRates().isEmpty()) {
      perReceiver(
          json,
          "bitRates",
          instance,
          solution.rates().values().stream().map(instance.layers()::bitRate).toList());
    }
    perReceiver(json, "maxFlow", instance, instance.maxFlows());
    if (!instance.layers().isUnlimited()) {
      perReceiver(json, "maxLayers", instance, instance.maxLayers());
    }
    if (!solution.counters().isEmpty()) {
      JsonOutput.counters(json, solution.counters());
    }
    if (coefficients.isPresent()) {
      CoefficientsJson.writeField(coefficients.get(), json);
    }
    json.writeArrayFieldStart("links");
    for (LinkCode link : solution.code().links()) {
      link(link, coefficients.map(each -> each.links().get(link.link())), json);
    }
    json.writeEndArray();
  }

  private static void bound(Bound bound, Status status, JsonGenerator json) throws IOException {
    json.writeStringField("objective", EnumWord.of(bound.objective()));
    if (status == Status.OPTIMAL) {
      json.writeStringField("proof", EnumWord.of(bound.proof()));
    } else {
      JsonOutput.numbers(json, "upperBound", bound.rates().values());
    }
  }

  /** Writes the bound, and its class unless it holds for all codes. */
  @API(status = INTERNAL)
  public static void costBound(CostBound bound, JsonGenerator json) throws IOException {
    json.writeNumberField("costBound", bound.cost());
    if (bound.among().isLimited()) {
      json.writeStringField("costAmong", bound.among().toString());
    }
  }

  private static void perReceiver(
      JsonGenerator json, String field, Instance instance, List<? extends Number> values)
      throws IOException {
    json.writeObjectFieldStart(field);
    for (int i = 0; i < values.size(); i++) {
      json.writeNumberField(instance.receivers().get(i), values.get(i).longValue());
    }
    json.writeEndObject();
  }

  private static void link(
      LinkCode link, Optional<Coefficients.OfLink> coefficients, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("link", link.link());
    if (link.layers().isPresent()) {
      LayerRange range = link.layers().get();
      JsonOutput.numbers(json, "layers", List.of(range.first(), range.last()));
    }
    if (!link.inputs().isEmpty()) {
      JsonOutput.numbers(json, "inputs", link.inputs());
    }
    if (coefficients.isPresent()) {
      CoefficientsJson.writeLink(coefficients.get(), json);
    }
    json.writeEndObject();
  }
}
