package org.layerbench.json;

import static org.apiguardian.api.API.Status.STABLE;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apiguardian.api.API;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/**
 * All of an instance but its edges, which is what graph formats have no place for. An export holds
 * it as one attribute of the graph, from which an import restores the instance.
 *
 * @param name the instance's name
 * @param note free text for people
 * @param source the name of the source node
 * @param receivers the names of the receiver nodes
 * @param layers the stream's layers
 * @param cycles whether the edges may form cycles
 */
@API(status = STABLE)
public record InstanceHeader(
    String name,
    String note,
    String source,
    List<String> receivers,
    Layers layers,
    boolean cycles) {
  /** Copies the receivers. */
  public InstanceHeader {
    receivers = List.copyOf(receivers);
  }

  /** The header of an instance that may have no cycles. */
  public InstanceHeader(
      String name, String note, String source, List<String> receivers, Layers layers) {
    this(name, note, source, receivers, layers, false);
  }

  /** Everything in the instance but its edges. */
  public static InstanceHeader of(Instance instance) {
    return new InstanceHeader(
        instance.name(),
        instance.note(),
        instance.source(),
        instance.receivers(),
        instance.layers(),
        instance.allowsCycles());
  }

  /** Reads what {@link #json} wrote; {@code origin} names the text in messages. */
  public static InstanceHeader parse(String text, String origin) {
    return parseWithEdges(text, origin, (edge, line) -> {});
  }

  /** Reads an instance file whose edges may break the model, and passes each on with its line. */
  public static InstanceHeader parseWithEdges(
      String text, String origin, ObjIntConsumer<Edge> edges) {
    return new InstanceReader(text, origin, "").readLoosely(edges);
  }

  /** An instance file without edges, on one line. */
  public String json() {
    return JsonOutput.text(this::fields).replaceAll("\n *", " ").strip();
  }

  private void fields(JsonGenerator json) throws IOException {
    // XML has no means to write some of the characters above this.
    json.setHighestNonEscapedChar(Character.MIN_SURROGATE - 1);
    json.writeNumberField("format", InstanceJson.FORMAT);
    json.writeStringField("name", name);
    json.writeStringField("note", note);
    InstanceJson.terminalsAndLayers(source, receivers, layers, cycles, json);
  }
}
