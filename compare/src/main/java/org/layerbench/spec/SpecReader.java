package org.layerbench.spec;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.layerbench.batch.CostReducer;
import org.layerbench.json.JsonInput;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.text.TextFile;

/** Reads one spec. */
final class SpecReader {
  private static final List<String> FIELDS =
      List.of(
          "format",
          "name",
          "description",
          "algorithms",
          "runs",
          "seed",
          "timeLimit",
          "leastCost",
          "costWork",
          "sweeps");
  private static final List<String> ALGORITHM_FIELDS = List.of("name", "label");
  private static final int USUAL_RUNS = 100;

  private final JsonInput json;
  private final Path file;
  private final Consumer<String> warnings;
  private final Set<String> sweepNames = new HashSet<>();
  private final Map<String, String> labels = new HashMap<>();
  private String name;
  private String description = "";
  private List<String> algorithms = List.of();
  private int runs = USUAL_RUNS;
  private long seed = 1;
  private boolean leastCost;
  private Optional<Double> costWork = Optional.empty();
  private Duration timeLimit = Duration.ofMinutes(1);
  private List<Sweep> sweeps = List.of();

  SpecReader(String text, Path file, Consumer<String> warnings) {
    json = new JsonInput(text, file.toString());
    this.file = file;
    this.warnings = warnings;
    name = TextFile.stem(file);
  }

  StudySpec read() {
    int line = json.line();
    json.object("a spec", this::field);
    json.end();
    if (algorithms.isEmpty()) {
      throw json.errorAt(line, "the spec has no \"algorithms\".");
    }
    if (sweeps.isEmpty()) {
      throw json.errorAt(line, "the spec has no \"sweeps\". For an example: study spec paper");
    }
    if (costWork.isPresent() && !leastCost) {
      throw json.errorAt(
          line, "\"costWork\" limits the searches of \"leastCost\". Set that to true.");
    }
    try {
      return new StudySpec(
          name,
          description,
          algorithms,
          runs,
          seed,
          timeLimit,
          sweeps,
          labels,
          Optional.of(new CostReducer(costWork.orElse(CostReducer.USUAL_WORK)))
              .filter(it -> leastCost));
    } catch (BadInputException e) {
      throw json.errorAt(line, e.getMessage());
    }
  }

  private void field(String field) {
    String what = Spelling.quote(field);
    switch (field) {
      case "format" -> json.format(Specs.FORMAT);
      case "name" -> name = json.text(what);
      case "description" -> description = json.text(what);
      case "algorithms" -> algorithms = json.list(what, this::algorithm);
      case "runs" -> runs = runs(what);
      case "seed" -> seed = json.whole(what, Long.MAX_VALUE);
      case "timeLimit" -> timeLimit = seconds(what);
      case "leastCost" -> leastCost = json.flag(what);
      case "costWork" -> costWork = Optional.of(work(what));
      case "sweeps" -> sweeps = json.list(what, this::sweep);
      default -> throw json.unknownField(field, FIELDS);
    }
  }

  /** A name, or an object with a name and a label. */
  private String algorithm() {
    if (json.token() != JsonToken.START_OBJECT) {
      return json.text("an algorithm's name");
    }
    int line = json.line();
    Map<String, String> fields = new HashMap<>();
    json.object(
        "an algorithm",
        field -> {
          if (!ALGORITHM_FIELDS.contains(field)) {
            throw json.unknownField(field, ALGORITHM_FIELDS);
          }
          fields.put(field, json.text(Spelling.quote(field)).strip());
        });
    String algorithm = json.required(fields.get("name"), line, "the algorithm", "name");
    String label = fields.getOrDefault("label", "");
    if (!label.isEmpty() && !labels.computeIfAbsent(algorithm, unused -> label).equals(label)) {
      throw json.errorAt(line, Spelling.quote(algorithm) + " has two labels. Keep one.");
    }
    return algorithm;
  }

  private int runs(String what) {
    int count = json.integer(what);
    if (count < 1) {
      throw json.error(what + " is " + count + ", but must be at least 1.");
    }
    return count;
  }

  private double work(String what) {
    double work = json.number(what).doubleValue();
    if (work < 0 || Double.isInfinite(work)) {
      throw json.error(what + " must be an amount of work, such as 10 or 0.5.");
    }
    return work;
  }

  private Duration seconds(String what) {
    BigDecimal seconds = json.number(what);
    if (seconds.signum() < 0) {
      throw json.error(what + " is negative; give a number of seconds.");
    }
    return Duration.ofNanos(Math.round(seconds.doubleValue() * 1e9));
  }

  private Sweep sweep() {
    int line = json.line();
    Sweep sweep = new SweepReader(json, file, warnings).read();
    if (!sweepNames.add(sweep.name())) {
      throw json.errorAt(
          line,
          "two sweeps are called %s; give each its own \"name\"."
              .formatted(Spelling.quote(sweep.name())));
    }
    return sweep;
  }
}
