package org.layerbench.json;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.deployment.Coefficients;
import org.layerbench.network.Limits;
import org.layerbench.text.Spelling;

/** Reads one solution file. Only {@code links} is required. */
final class SolutionReader {
  /** Fields that describe the run and have no bearing on whether the code is right. */
  private static final List<String> REMARKS =
      List.of(
          "objective",
          "proof",
          "certified",
          "among",
          "upperBound",
          "timeLimitReached",
          "acyclicPart",
          "loop",
          "bitRates",
          "seconds",
          "maxFlow",
          "maxLayers",
          "counters",
          "vertexCover",
          "codingNodes",
          "smallestFieldBits");

  private static final List<String> FIELDS =
      List.of(
          "format",
          "instance",
          "algorithm",
          "status",
          "interiorDecoding",
          "rates",
          "field",
          "links");
  private static final List<String> LINK_FIELDS =
      List.of("link", "layers", "inputs", "coefficients");

  private final JsonInput in;

  /** Inputs read before, by their low bits. A dense code names the same few millions of times. */
  private final @Nullable Long[] knownInputs = new Long[1 << 12];

  private final CoefficientsJson coefficients;
  private String instance = "";
  private String algorithm = "";
  private Status status = Status.HEURISTIC;
  private boolean interiorDecoding;
  private @Nullable Map<String, Integer> rates;
  private @Nullable List<LinkCode> links;
  private int linkCount;
  private @Nullable Long number;
  private @Nullable LayerRange layers;
  private List<Long> inputs = List.of();
  private Coefficients.@Nullable OfLink factors;

  SolutionReader(String text, String origin) {
    in = new JsonInput(text, origin);
    coefficients = new CoefficientsJson(in);
  }

  StatedSolution read() {
    int start = in.line();
    in.object("a solution", this::field);
    in.end();
    boolean decodes = interiorDecoding || SolutionJson.decodesByName(algorithm);
    return new StatedSolution(
        instance,
        algorithm,
        status,
        decodes ? Decoding.INTERIOR : Decoding.RECEIVERS_ONLY,
        Optional.ofNullable(rates),
        new Code(in.required(links, start, "the solution", "links")),
        coefficients.result());
  }

  private void field(String field) {
    switch (field) {
      case "format" -> in.format(SolutionJson.FORMAT);
      case "instance" -> instance = in.text("\"instance\"");
      case "algorithm" -> algorithm = in.text("\"algorithm\"");
      case "status" -> status = status();
      case "interiorDecoding" -> interiorDecoding = in.flag("\"interiorDecoding\"");
      case "rates" -> {
        Map<String, Integer> stated = new LinkedHashMap<>();
        in.object("\"rates\"", receiver -> stated.put(receiver, in.integer("a rate")));
        rates = stated;
      }
      case "field" -> coefficients.readField();
      case "links" -> links = in.list("\"links\"", this::link);
      case "name", "source", "edges" ->
          throw in.error("field \"" + field + "\" belongs to an instance; a solution is needed.");
      default -> {
        if (!REMARKS.contains(field)) {
          throw in.unknownField(field, Stream.concat(FIELDS.stream(), REMARKS.stream()).toList());
        }
        in.skip();
      }
    }
  }

  private Status status() {
    String word = in.text("\"status\"");
    return Arrays.stream(Status.values())
        .filter(known -> known.toString().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                in.error(
                    "\"status\" is %s, but must be one of %s."
                        .formatted(Spelling.quote(word), Arrays.toString(Status.values()))));
  }

  private LinkCode link() {
    if (linkCount++ == Limits.LINKS) {
      throw in.error("the code is past the limit of " + Limits.LINKS + " links.");
    }
    int line = in.line();
    number = null;
    layers = null;
    inputs = List.of();
    factors = null;
    in.object("a link", this::linkField);
    long link = in.required(number, line, "the link", "link");
    if (factors != null) {
      coefficients.add(link, factors);
    }
    return new LinkCode(link, Optional.ofNullable(layers), inputs);
  }

  private void linkField(String field) {
    switch (field) {
      case "link" -> number = in.whole("\"link\"", Long.MAX_VALUE);
      case "layers" -> {
        List<Integer> ends = in.list("\"layers\"", () -> in.integer("a layer"));
        if (ends.size() != 2) {
          throw in.error("\"layers\" must hold the first and the last layer, as in [1, 3].");
        }
        layers = new LayerRange(ends.get(0), ends.get(1));
      }
      case "inputs" -> inputs = in.list("\"inputs\"", this::input);
      case "coefficients" -> factors = coefficients.readLink();
      default -> throw in.unknownField(field, LINK_FIELDS);
    }
  }

  private Long input() {
    long link = in.whole("an input", Long.MAX_VALUE);
    int slot = Math.floorMod(link, knownInputs.length);
    Long known = knownInputs[slot];
    if (known == null || known != link) {
      known = link;
      knownInputs[slot] = known;
    }
    return known;
  }
}
