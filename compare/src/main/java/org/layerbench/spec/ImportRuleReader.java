package org.layerbench.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.layerbench.importer.Capacities;
import org.layerbench.importer.Directions;
import org.layerbench.json.JsonInput;
import org.layerbench.text.BadInputException;
import org.layerbench.text.EnumWord;
import org.layerbench.text.Spelling;

/** Reads the {@code import} object of a sweep. */
final class ImportRuleReader {
  private static final List<String> FIELDS =
      List.of(
          "duplex",
          "source",
          "directions",
          "capacity",
          "unitRate",
          "defaultCapacity",
          "layers",
          "layerRates");

  private final JsonInput json;
  private boolean duplex;
  private boolean randomSource = true;
  private Directions directions = Directions.AS_STATED;
  private Optional<String> capacity = Optional.empty();
  private Optional<String> unitRate = Optional.empty();
  private int defaultCapacity = 1;
  private OptionalInt layers = OptionalInt.empty();
  private List<Integer> layerRates = List.of();

  ImportRuleReader(JsonInput json) {
    this.json = json;
  }

  ImportRule read() {
    int line = json.line();
    json.object("\"import\"", this::field);
    try {
      Optional<BigDecimal> unit =
          unitRate.map(Capacities::rate).map(BigDecimal::stripTrailingZeros);
      var capacities = new Capacities(capacity, unit, defaultCapacity);
      return new ImportRule(duplex, randomSource, directions, capacities, layers, layerRates);
    } catch (BadInputException e) {
      throw json.errorAt(line, e.getMessage());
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
      case "unitRate" -> unitRate = Optional.of(json.text(what));
      case "defaultCapacity" -> defaultCapacity = json.integer(what);
      case "layers" -> layers = OptionalInt.of(json.integer(what));
      case "layerRates" -> layerRates = json.list(what, () -> json.integer("a layer's rate"));
      default -> throw json.unknownField(field, FIELDS);
    }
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
