package org.layerbench.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.layerbench.deployment.Coefficients;
import org.layerbench.text.BadInputException;

/** The {@code field} of a solution file and the {@code coefficients} of its links. */
final class CoefficientsJson {
  private final JsonInput in;
  private final Map<Long, Coefficients.OfLink> links = new HashMap<>();
  private final Map<String, Integer> field = new HashMap<>();
  private int fieldLine;
  private int firstCoefficientsLine;

  /** Collects the coefficients of one file as they are read. */
  CoefficientsJson(JsonInput in) {
    this.in = in;
  }

  static void writeField(Coefficients coefficients, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("field");
    json.writeNumberField("bits", coefficients.bits());
    json.writeNumberField("polynomial", coefficients.polynomial());
    json.writeEndObject();
  }

  static void writeLink(Coefficients.OfLink link, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("coefficients");
    if (!link.layers().isEmpty()) {
      JsonOutput.numbers(json, "layers", link.layers());
    }
    if (!link.inputs().isEmpty()) {
      JsonOutput.numbers(json, "inputs", link.inputs());
    }
    json.writeEndObject();
  }

  void readField() {
    fieldLine = in.line();
    in.object(
        "\"field\"",
        name -> field.put(known(name, "bits", "polynomial"), in.integer("\"" + name + "\"")));
  }

  Coefficients.OfLink readLink() {
    if (firstCoefficientsLine == 0) {
      firstCoefficientsLine = in.line();
    }
    Map<String, List<Integer>> lists = new HashMap<>();
    in.object(
        "\"coefficients\"",
        name ->
            lists.put(
                known(name, "layers", "inputs"),
                in.list("\"" + name + "\"", () -> in.integer("a coefficient"))));
    return new Coefficients.OfLink(
        lists.getOrDefault("layers", List.of()), lists.getOrDefault("inputs", List.of()));
  }

  /** A link's number may follow its coefficients in the file, so it is given afterwards. */
  void add(long link, Coefficients.OfLink coefficients) {
    links.put(link, coefficients);
  }

  /** What the whole file stated. Whether that fits the code is checked later. */
  Optional<Coefficients> result() {
    if (fieldLine == 0) {
      if (firstCoefficientsLine > 0) {
        throw in.errorAt(
            firstCoefficientsLine,
            "a link has \"coefficients\", but the solution has no \"field\".");
      }
      return Optional.empty();
    }
    int bits = in.required(field.get("bits"), fieldLine, "the field", "bits");
    int polynomial = in.required(field.get("polynomial"), fieldLine, "the field", "polynomial");
    try {
      return Optional.of(new Coefficients(bits, polynomial, links));
    } catch (BadInputException e) {
      throw in.errorAt(fieldLine, String.valueOf(e.getMessage()));
    }
  }

  private String known(String name, String... names) {
    if (!List.of(names).contains(name)) {
      throw in.unknownField(name, List.of(names));
    }
    return name;
  }
}
