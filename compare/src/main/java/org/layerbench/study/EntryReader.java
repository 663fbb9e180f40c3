package org.layerbench.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.CostBound;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.grade.CodeCost;
import org.layerbench.grade.Facts;
import org.layerbench.grade.LeastCost;
import org.layerbench.grade.Run;
import org.layerbench.text.BadInputException;

/**
 * Reads one line that {@link EntryJson} wrote. A report reads millions and no person types them, so
 * this works on Jackson's tokens and explains no fault.
 */
final class EntryReader {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final Rates NONE = Rates.of();

  private final JsonParser json;
  private int format;
  private String version = "";
  private String command = "";
  private String machine = "";
  private String program = "";
  private int attempt;
  private int task = -1;
  private long seed;
  private String instance = "";
  private String algorithm = "";
  private int nodes;
  private long links;
  private Rates maxLayers = NONE;
  private final List<Long> bitRates = new ArrayList<>();
  private Rates rates = NONE;
  private Optional<Rates> coded = Optional.empty();
  private Optional<Rates> bound = Optional.empty();
  private Status status = Status.HEURISTIC;
  private Decoding decoding = Decoding.RECEIVERS_ONLY;
  private Objective objective = Objective.FAIRNESS;
  private Bound.Proof proof = Bound.Proof.SOLVER;
  private @Nullable CodeClass among;
  private Optional<OptimumKind> seeks = Optional.empty();
  private boolean certified;
  private int linksUsed;
  private Optional<Long> cost = Optional.empty();
  private long bandwidth;
  private Optional<Long> costBound = Optional.empty();
  private CodeClass costAmong = CodeClass.ALL;
  private long leastCost = -1;
  private long costBoundForAll;
  private double costWork;
  private double seconds;
  private boolean timeLimitReached;
  private boolean loop;
  private final Map<String, Long> counters = new TreeMap<>();
  private @Nullable String error;
  private @Nullable String skipped;

  private EntryReader(JsonParser json) {
    this.json = json;
  }

  /** The entry, unless the line is damaged. {@code origin} names the journal in messages. */
  static Optional<JournalEntry> read(byte[] line, Object origin) {
    try (JsonParser json = FACTORY.createParser(line)) {
      return Optional.of(new EntryReader(json).entry(origin));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  private JournalEntry entry(Object origin) throws IOException {
    require(json.nextToken() == JsonToken.START_OBJECT);
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      field(field);
    }
    require(json.nextToken() == null);
    if (format > EntryJson.FORMAT) {
      throw BadInputException.in(
          origin,
          "the file has format %s, but this version of Layerbench reads format %s."
              .formatted(format, EntryJson.FORMAT));
    }
    if (format == EntryJson.FORMAT) {
      return new JournalEntry.Start(version, command, machine);
    }
    if (skipped != null) {
      return new JournalEntry.Skipped(instance, seed, skipped);
    }
    if (leastCost >= 0) {
      require(
          costBound.isPresent() && costBound.get() <= leastCost && costBoundForAll <= leastCost);
      var search =
          new LeastCost(
              rates,
              decoding,
              leastCost,
              costBound().orElseThrow(),
              costBoundForAll,
              costWork,
              timeLimitReached);
      return new JournalEntry.CostRow(instance, seed, search);
    }
    Run run = error == null ? finished() : new Run.Failed(algorithm, error);
    return new JournalEntry.ResultRow(
        task,
        seed,
        new Facts(instance, nodes, links, maxLayers, bitRates),
        run,
        coded,
        new JournalEntry.Producer(program, attempt),
        among == null && bound.isPresent());
  }

  private Run finished() throws IOException {
    int receivers = maxLayers.size();
    require(receivers > 0 && rates.size() == receivers);
    require(bound.orElse(rates).size() == receivers && coded.orElse(rates).size() == receivers);
    return new Run.Finished(
        algorithm,
        decoding,
        status,
        rates,
        bound.map(upperBound -> new Bound(objective, upperBound, proof, among())),
        linksUsed,
        seconds,
        timeLimitReached,
        counters,
        certified,
        loop,
        seeks.or(() -> OptimumKind.ofReleasedName(algorithm, bound.isPresent())),
        new CodeCost(cost, bandwidth, costBound()));
  }

  private Optional<CostBound> costBound() {
    return costBound.map(least -> new CostBound(least, costAmong));
  }

  /** For a row that does not state its bound's class: the class that holds on any instance. */
  private CodeClass among() {
    if (among != null) {
      return among;
    }
    if (proof == Bound.Proof.BOUND_MET) {
      return CodeClass.ALL;
    }
    return objective == Objective.FAIRNESS && decoding == Decoding.RECEIVERS_ONLY
        ? CodeClass.GENERIC
        : CodeClass.PATHS;
  }

  private void field(String field) throws IOException {
    switch (field) {
      case "format" -> format = json.getIntValue();
      case "version" -> version = json.getText();
      case "command" -> command = json.getText();
      case "machine" -> machine = json.getText();
      case "program" -> program = json.getText();
      case "attempt" -> attempt = json.getIntValue();
      case "task" -> task = json.getIntValue();
      case "instance" -> instance = json.getText();
      case "seed" -> seed = json.getLongValue();
      case "algorithm" -> algorithm = json.getText();
      case "nodes" -> nodes = json.getIntValue();
      case "bitRates" -> {
        require(json.currentToken() == JsonToken.START_ARRAY);
        while (json.nextToken() != JsonToken.END_ARRAY) {
          bitRates.add(json.getLongValue());
        }
      }
      case "links" -> links = json.getLongValue();
      case "maxLayers" -> maxLayers = rates();
      case "status" -> status = oneOf(Status.values());
      case "decoding" -> decoding = oneOf(Decoding.values());
      case "rates" -> rates = rates();
      case "codedRates" -> coded = Optional.of(rates());
      case "bound" -> bound = Optional.of(rates());
      case "objective" -> objective = oneOf(Objective.values());
      case "proof" -> proof = oneOf(Bound.Proof.values());
      case "among" -> among = oneOf(CodeClass.values());
      case "seeks" -> seeks = Optional.of(oneOf(OptimumKind.values()));
      case "certified" -> certified = json.getBooleanValue();
      case "linksUsed" -> linksUsed = json.getIntValue();
      case "cost" -> cost = Optional.of(json.getLongValue());
      case "bandwidth" -> bandwidth = json.getLongValue();
      case "costBound" -> costBound = Optional.of(json.getLongValue());
      case "costAmong" -> costAmong = oneOf(CodeClass.values());
      case "leastCost" -> leastCost = json.getLongValue();
      case "costBoundForAll" -> costBoundForAll = json.getLongValue();
      case "costWork" -> costWork = json.getDoubleValue();
      case "seconds" -> seconds = json.getDoubleValue();
      case "timeLimitReached" -> timeLimitReached = json.getBooleanValue();
      case "loop" -> loop = json.getBooleanValue();
      case "counters" -> counters();
      case "skipped" -> skipped = json.getText();
      case "error" -> error = json.getText();
      default -> json.skipChildren();
    }
  }

  private Rates rates() throws IOException {
    require(json.currentToken() == JsonToken.START_ARRAY);
    List<Integer> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(json.getIntValue() >= 0);
      values.add(json.getIntValue());
    }
    return new Rates(values);
  }

  private void counters() throws IOException {
    require(json.currentToken() == JsonToken.START_OBJECT);
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      counters.put(name, json.getLongValue());
    }
  }

  private <T extends Enum<T>> T oneOf(T[] values) throws IOException {
    String name = json.getText().replace('-', '_');
    for (T value : values) {
      if (value.name().equalsIgnoreCase(name)) {
        return value;
      }
    }
    throw damage();
  }

  private void require(boolean sound) throws IOException {
    if (!sound) {
      throw damage();
    }
  }

  private IOException damage() {
    return new JsonParseException(json, "not an entry of a journal");
  }
}
