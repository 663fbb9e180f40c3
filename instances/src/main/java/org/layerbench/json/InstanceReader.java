package org.layerbench.json;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.InvalidInstanceException;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.network.ZeroRates;
import org.layerbench.text.Lookalikes;
import org.layerbench.text.Spelling;

/** Reads one instance, noting the line of each part so that a broken rule can be placed. */
final class InstanceReader {
  private static final List<String> FIELDS =
      List.of(
          "format",
          "name",
          "note",
          "source",
          "receivers",
          "layers",
          "layerRates",
          "bitRates",
          "cycles",
          "edges");
  private static final List<String> EDGE_FIELDS = List.of("from", "to", "capacity", "cost");

  private final JsonInput in;
  private final String origin;
  private final Map<String, String> sharedNames = new HashMap<>();
  private final List<Integer> receiverLines = new ArrayList<>();
  private final List<Integer> edgeLines = new ArrayList<>();
  private int sourceLine;
  private int receiversLine;
  private int layersLine;
  private String name;
  private String note = "";
  private @Nullable String source;
  private @Nullable List<String> receivers;
  private @Nullable List<Edge> edges;
  private OptionalInt layerLimit = OptionalInt.empty();
  private List<Integer> layerRates = List.of();
  private @Nullable String from;
  private @Nullable String to;
  private int capacity;
  private int cost;
  private boolean cycles;
  private List<Long> bitRates = List.of();

  InstanceReader(String text, String origin, String fallbackName) {
    this.in = new JsonInput(text, origin);
    this.origin = origin;
    this.name = fallbackName;
  }

  Instance read(Consumer<String> warnings) {
    int start = in.line();
    in.object("an instance", this::field);
    in.end();
    sharedNames.clear();
    try {
      var instance =
          new Instance(
              name,
              in.required(source, start, "the instance", "source"),
              in.required(receivers, start, "the instance", "receivers"),
              in.required(edges, start, "the instance", "edges"),
              Layers.of(layerLimit, layerRates).withBitRates(bitRates),
              cycles);
      ZeroRates.warn(
          instance,
          (text, first) -> warnings.accept(origin + ":" + receiverLines.get(first) + ": " + text));
      warnOfMisspeltNodes(instance, warnings);
      return instance.withNote(note);
    } catch (InvalidInstanceException e) {
      throw in.errorAt(lineOf(e), e.getMessage());
    }
  }

  /** Reads the fields without holding the edges to the model, or requiring any. */
  InstanceHeader readLoosely(ObjIntConsumer<Edge> reader) {
    int start = in.line();
    in.object("an instance", this::field);
    in.end();
    for (int i = 0; edges != null && i < edges.size(); i++) {
      reader.accept(edges.get(i), edgeLines.get(i));
    }
    try {
      return new InstanceHeader(
          name,
          note,
          in.required(source, start, "the instance", "source"),
          in.required(receivers, start, "the instance", "receivers"),
          Layers.of(layerLimit, layerRates).withBitRates(bitRates),
          cycles);
    } catch (InvalidInstanceException e) {
      throw in.errorAt(layersLine, e.getMessage());
    }
  }

  private int lineOf(InvalidInstanceException e) {
    return switch (e.part()) {
      case SOURCE -> sourceLine;
      case RECEIVER -> receiverLines.isEmpty() ? receiversLine : receiverLines.get(e.index());
      case EDGE -> edgeLines.get(e.index());
      case LAYERS -> layersLine;
    };
  }

  /** A typo in a node's name makes a second node, at which paths begin or end for no reason. */
  private void warnOfMisspeltNodes(Instance instance, Consumer<String> warnings) {
    var entered = new BitSet();
    var left = new BitSet();
    entered.set(instance.node(instance.source()));
    instance.receivers().forEach(receiver -> left.set(instance.node(receiver)));
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      left.set(instance.tail(edge));
      entered.set(instance.head(edge));
    }
    entered.and(left);
    if (entered.cardinality() < instance.nodes().size()) {
      Lookalikes.find(
          instance.nodes(),
          (one, other) -> {
            if (!entered.get(instance.node(one)) || !entered.get(instance.node(other))) {
              warnings.accept(
                  "%s: %s and %s are read as two nodes. If they are one, spell them alike."
                      .formatted(origin, Spelling.quote(one), Spelling.quote(other)));
            }
          });
    }
  }

  private void field(String field) {
    switch (field) {
      case "format" -> in.format(InstanceJson.FORMAT);
      case "name" -> {
        String stated = in.text("\"name\"");
        name = stated.isBlank() ? name : stated;
      }
      case "note" -> note = in.text("\"note\"");
      case "source" -> {
        sourceLine = in.line();
        source = in.text("\"source\"");
      }
      case "receivers" -> {
        receiversLine = in.line();
        receivers = in.list("\"receivers\"", this::receiver);
      }
      case "layers" -> {
        layersLine = in.line();
        layerLimit = OptionalInt.of((int) in.whole("\"layers\"", Limits.LAYERS));
      }
      case "layerRates" -> {
        layersLine = in.line();
        layerRates = in.list("\"layerRates\"", () -> (int) in.whole("a layer rate", Limits.LAYERS));
        if (layerRates.isEmpty()) {
          throw in.error("\"layerRates\" is empty. List a rate for each layer, or leave it out.");
        }
      }
      case "bitRates" -> {
        layersLine = in.line();
        bitRates = in.list("\"bitRates\"", () -> in.whole("a bit rate", Limits.BIT_RATE));
      }
      case "cycles" -> cycles = in.flag("\"cycles\"");
      case "edges" -> edges = in.list("\"edges\"", this::edge);
      case "instance", "algorithm", "labels" ->
          throw in.error("field \"" + field + "\" belongs to a solution; an instance is needed.");
      case "directed", "multigraph", "nodes", "links" ->
          throw in.error(
              "unknown field \"%s\". An instance lists \"edges\"; \"layerbench import\" reads node-link JSON."
                  .formatted(field));
      default -> throw in.unknownField(field, FIELDS);
    }
  }

  private String receiver() {
    if (receiverLines.size() == Limits.NODES) {
      throw in.error("the receivers are past the limit of " + Limits.NODES + " nodes.");
    }
    receiverLines.add(in.line());
    return in.text("a receiver");
  }

  private Edge edge() {
    if (edgeLines.size() == Limits.EDGES) {
      throw in.error("the network is past the limit of " + Limits.EDGES + " edges.");
    }
    int line = in.line();
    edgeLines.add(line);
    from = null;
    to = null;
    capacity = 1;
    cost = 1;
    in.object("an edge", this::edgeField);
    return new Edge(
        in.required(from, line, "the edge", "from"),
        in.required(to, line, "the edge", "to"),
        capacity,
        cost);
  }

  private void edgeField(String field) {
    switch (field) {
      case "from" -> from = sharedNames.computeIfAbsent(in.text("\"from\""), text -> text);
      case "to" -> to = sharedNames.computeIfAbsent(in.text("\"to\""), text -> text);
      case "capacity" -> capacity = (int) in.whole("\"capacity\"", Limits.CAPACITY);
      case "cost" -> cost = (int) in.whole("\"cost\"", Limits.COST);
      default -> throw in.unknownField(field, EDGE_FIELDS);
    }
  }
}
