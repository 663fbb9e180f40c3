package org.layerbench.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.cut.LinkRoles;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.label.LabelWiring;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;

/**
 * The codes that are made of paths.
 *
 * <p>Notation. Labels run from the floor to the top layer. z[e,l] says that link e has label l: it
 * carries nothing above layer l. Each {@link Sink} t has y[t,l] for decoding layer l, and a {@link
 * SinkFlow} x[t,e,l]. The labels are all that the sinks share.
 *
 * <p>A link is <em>shared</em> unless {@link LinkRoles} calls it private. The reduced model gives
 * labels only to shared links.
 */
public final class PathModel implements Formulation {
  /** How to read the names of the variables. */
  static final List<String> LEGEND =
      List.of("z_<e>_<l>: link e has label l. x_r<i>_<e>_<l>: a path of receiver i takes it.");

  private final Program program;
  private final Network network;
  private final Decoding decoding;
  private final int top;
  private final @Nullable LabelClasses classes;
  private final Map<Integer, Sink> sinks = new LinkedHashMap<>();
  private final List<SinkFlow> flows = new ArrayList<>();
  private final Map<Integer, int[]> labels = new HashMap<>();
  private final @Nullable LinkRoles roles;

  /**
   * Writes the model into the program.
   *
   * @param top the highest layer; capping a code there changes no count up to that layer
   * @param reduced whether links share labels where they can, and only shared links have one
   */
  public PathModel(Program program, Network network, Decoding decoding, int top, boolean reduced) {
    this.program = program;
    this.network = network;
    this.decoding = decoding;
    this.top = top;
    classes =
        reduced && !network.instance().hasCycles() ? new LabelClasses(network, decoding) : null;
    var upstream = new Upstream(network);
    addReceivers(upstream);
    if (decoding == Decoding.INTERIOR) {
      addDecoders(upstream);
    }
    IntPredicate mayDecode =
        node ->
            decoding == Decoding.INTERIOR && sinks.containsKey(node) && network.outDegree(node) > 0;
    roles = reduced ? new LinkRoles(network, Integer.MAX_VALUE, mayDecode) : null;
    Map<Integer, Sink> decoders = decoding == Decoding.INTERIOR ? sinks : Map.of();
    for (Sink sink : sinks.values()) {
      flows.add(new SinkFlow(program, network, sink, this::labelsOf, decoders));
    }
  }

  private void addReceivers(Upstream upstream) {
    for (int receiver = 0; receiver < network.receiverCount(); receiver++) {
      int node = network.receiver(receiver);
      int maxRate = Math.min(network.bound(receiver), top);
      if (maxRate > 0) {
        sinks.put(node, new Sink(program, network, node, maxRate, upstream.linksTo(node)));
      }
    }
  }

  private void addDecoders(Upstream upstream) {
    int[] layers = network.decodableLayers();
    for (int node = 0; node < network.nodeCount(); node++) {
      int maxRate = Math.min(top, layers[node]);
      if (maxRate > network.floor() && !sinks.containsKey(node)) {
        sinks.put(node, new Sink(program, network, node, maxRate, upstream.linksTo(node)));
      }
    }
  }

  /** z[link, l] by l, of which exactly one holds; empty for a link that is not shared. */
  private int[] labelsOf(int link) {
    if (roles != null && roles.isPrivate(link)) {
      return new int[0];
    }
    int leader = classes == null ? link : classes.leader(link);
    return labels.computeIfAbsent(leader, this::addLabels);
  }

  private int[] addLabels(int link) {
    int[] label = new int[top + 1];
    var any = new Sum();
    for (int layer = network.floor(); layer <= top; layer++) {
      int named = layer;
      label[layer] = program.bool(() -> "z_" + network.number(link) + "_" + named);
      any.plus(label[layer]);
    }
    program.equal(any, 1);
    return label;
  }

  @Override
  public Sum countReaching(int layer, Sum sum) {
    sinks.values().stream().filter(Sink::isReceiver).forEach(sink -> sum.plus(sink.reaches(layer)));
    return sum;
  }

  @Override
  public Rates offerTo(Proof proof, List<Long> values) {
    int[] label = new int[network.linkCount()];
    int[] decoded = new int[network.nodeCount()];
    decoded[network.source()] = top;
    for (SinkFlow flow : flows) {
      if (decoding == Decoding.INTERIOR) {
        decoded[flow.sink().node] = flow.sink().rate(values);
      }
      int[] own = flow.labels(values);
      for (int i = 0; i < own.length; i++) {
        int link = flow.sink().links[i];
        label[link] = Math.max(label[link], own[i]);
      }
    }
    return proof.offer(LabelWiring.code(network, label, decoded));
  }
}
