package org.layerbench.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.deployment.Coefficients;
import org.layerbench.label.Labels;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/** Reads one solution file. Only {@code links} or {@code labels} is required. */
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
          "id",
          "costBound",
          "costAmong",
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
          "cost",
          "counters",
          "field",
          "links",
          "labels");
  private static final List<String> LINK_FIELDS =
      List.of("link", "layers", "inputs", "coefficients");
  private static final List<String> LABEL_FIELDS = List.of("from", "to", "label", "count", "link");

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
  private @Nullable Labels labels;
  private OptionalLong cost = OptionalLong.empty();
  private final Map<String, Long> counters = new LinkedHashMap<>();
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
    if ((links == null) == (labels == null)) {
      throw in.errorAt(
          start,
          links == null
              ? "the solution has no \"links\" and no \"labels\"."
              : "the solution has both \"links\" and \"labels\". Give one of them.");
    }
    boolean decodes = interiorDecoding || SolutionJson.decodesByName(algorithm);
    return new StatedSolution(
        instance,
        algorithm,
        status,
        decodes ? Decoding.INTERIOR : Decoding.RECEIVERS_ONLY,
        Optional.ofNullable(rates),
        new Code(links == null ? List.of() : links),
        coefficients.result(),
        Optional.ofNullable(labels),
        cost,
        counters);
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
      case "labels" -> labels = new Labels(in.list("\"labels\"", () -> new LabelReader().read()));
      case "cost" -> cost = OptionalLong.of(in.whole("\"cost\"", Long.MAX_VALUE));
      case "counters" -> readCounters();
      case "paths" ->
          throw in.error(
              "a solution has no \"paths\". Give the links on them \"labels\", the highest layer"
                  + " that each may carry, as in"
                  + " {\"labels\": [{\"from\": \"s\", \"to\": \"a\", \"label\": 2}]}.");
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

  /** Keeps the whole numbers. A program may note anything else there, which is passed over. */
  private void readCounters() {
    if (in.token() != JsonToken.START_OBJECT) {
      in.skip();
      return;
    }
    in.anyFields(name -> counter().ifPresent(value -> counters.put(name, value)));
  }

  private OptionalLong counter() {
    if (!in.token().isNumeric()) {
      in.skip();
      return OptionalLong.empty();
    }
    try {
      return OptionalLong.of(in.whole("a counter", Long.MAX_VALUE));
    } catch (BadInputException notWhole) {
      return OptionalLong.empty();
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

  private void countLink() {
    if (linkCount++ == Limits.LINKS) {
      throw in.error("the code is past the limit of " + Limits.LINKS + " links.");
    }
  }

  private LinkCode link() {
    countLink();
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
      case "label", "from", "to" ->
          throw in.error(
              "field \"" + field + "\" belongs to an entry of \"labels\", not of \"links\".");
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

  /** Reads one entry of {@code labels}. */
  private final class LabelReader {
    private final String entry = "entry " + (linkCount + 1) + " of \"labels\"";
    private @Nullable Long link;
    private @Nullable String from;
    private @Nullable String to;
    private @Nullable Integer label;
    private @Nullable Integer count;

    Labels.Entry read() {
      countLink();
      int line = in.line();
      in.object(entry, this::field);
      int highest = in.required(label, line, entry, "label");
      if (link == null) {
        return new Labels.Between(
            in.required(from, line, entry, "from"),
            in.required(to, line, entry, "to"),
            highest,
            count == null ? 1 : count);
      }
      if (from != null || to != null || count != null) {
        throw in.errorAt(
            line, entry + " has a \"link\", and so takes no \"from\", \"to\" or \"count\".");
      }
      return new Labels.OnLink(link, highest);
    }

    private void field(String field) {
      String what = "\"" + field + "\" in " + entry;
      switch (field) {
        case "link" -> link = in.whole(what, Long.MAX_VALUE);
        case "from" -> from = in.text(what);
        case "to" -> to = in.text(what);
        case "label" -> label = in.integer(what);
        case "count" -> count = in.integer(what);
        default ->
            throw in.error(
                "%s has an unknown field %s. Known: %s."
                    .formatted(entry, Spelling.quote(field), String.join(", ", LABEL_FIELDS)));
      }
    }
  }
}
