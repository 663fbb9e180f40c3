package org.layerbench.spec;

import com.fasterxml.jackson.core.JsonToken;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.layerbench.importer.Directions;
import org.layerbench.importer.RateOptions;
import org.layerbench.json.JsonInput;
import org.layerbench.text.BadInputException;
import org.layerbench.text.EnumWord;
import org.layerbench.text.Spelling;

/** Reads the {@code import} object of a sweep. */
final class ImportRuleReader {
  static final List<String> FIELDS =
      Stream.concat(
              Stream.of("duplex", "source", "directions", "capacity", "layers", "layerRates"),
              RateOptions.NAMES.stream().map(ImportRule::field))
          .toList();

  private final JsonInput json;
  private final Map<String, String> rates = new HashMap<>();
  private boolean duplex;
  private boolean randomSource = true;
  private Directions directions = Directions.AS_STATED;
  private Optional<String> capacity = Optional.empty();
  private OptionalInt layers = OptionalInt.empty();
  private List<Integer> layerRates = List.of();

  ImportRuleReader(JsonInput json) {
    this.json = json;
  }

  ImportRule read() {
    int line = json.line();
    json.object("\"import\"", this::field);
    try {
      var rule =
          new ImportRule(
              duplex,
              randomSource,
              directions,
              capacity,
              RateOptions.of(rates),
              layers,
              layerRates);
      rule.options();
      return rule;
    } catch (BadInputException e) {
      throw json.errorAt(line, ImportRule.withFields(e.getMessage()));
    }
  }

  private void field(String field) {
    String what = Spelling.quote(field);
    switch (field) {
      case "duplex" -> duplex = json.flag(what);
      case "source" ->
          randomSource =
              choice(what, List.of("random", "best-connected"), word -> word).equals("random");
      case "directions" -> directions = choice(what, List.of(Directions.values()), EnumWord::of);
      case "capacity" -> capacity = Optional.of(json.text(what));
      case "layers" -> layers = OptionalInt.of(json.integer(what));
      case "layerRates" -> layerRates = json.list(what, () -> json.integer("a layer's rate"));
      default -> rates.put(rateOption(field), rateText(what, field.matches("stream|ladder")));
    }
  }

  private String rateOption(String field) {
    return RateOptions.NAMES.stream()
        .filter(option -> ImportRule.field(option).equals(field))
        .findFirst()
        .orElseThrow(() -> json.unknownField(field, FIELDS));
  }

  /** The value as the command line has it. */
  private String rateText(String what, boolean mayBeList) {
    return mayBeList && json.token() == JsonToken.START_ARRAY
        ? String.join(",", json.list(what, () -> json.text("a bit rate")))
        : json.text(what);
  }

  private <T> T choice(String what, List<T> choices, Function<T, String> word) {
    List<String> words = choices.stream().map(word).toList();
    int index = words.indexOf(json.text(what));
    if (index < 0) {
      throw json.error(what + " must be one of " + String.join(", ", words) + ".");
    }
    return choices.get(index);
  }
}
