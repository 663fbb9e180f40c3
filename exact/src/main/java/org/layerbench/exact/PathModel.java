package org.layerbench.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.cut.LabelledCode;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.MaxFlow;
import org.layerbench.network.Network;

/**
 * The codes that are made of paths.
 *
 * <p>Notation. Labels run from the floor to the top layer. z[e,l] says that link e has label l: it
 * carries nothing above layer l. Each {@link Sink} t has y[t,l] for decoding layer l, and a {@link
 * SinkFlow} x[t,e,l]. The labels are all that the sinks share.
 *
 * <p>A link is <em>shared</em> if two sinks may use it or a link downstream of it. The reduced
 * model gives no label to the others: such a link can simply carry what its one sink decodes.
 */
final class PathModel implements Formulation {
  private final Program program;
  private final Network network;
  private final Decoding decoding;
  private final int top;
  private final @Nullable LabelClasses classes;
  private final Map<Integer, Sink> sinks = new LinkedHashMap<>();
  private final List<SinkFlow> flows = new ArrayList<>();
  private final Map<Integer, int[]> labels = new HashMap<>();
  private final boolean[] shared;

  /**
   * Writes the model into the program.
   *
   * @param top the highest layer; capping a code there changes no count up to that layer
   * @param reduced whether links share labels where they can, and only shared links have one
   */
  PathModel(Program program, Network network, Decoding decoding, int top, boolean reduced) {
    this.program = program;
    this.network = network;
    this.decoding = decoding;
    this.top = top;
    classes = reduced ? new LabelClasses(network, decoding) : null;
    var upstream = new Upstream(network);
    addReceivers(upstream);
    if (decoding == Decoding.INTERIOR) {
      addDecoders(upstream);
    }
    shared = findShared();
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

  /** Decoding no more than the floor gains nothing over mixing, since no label is below it. */
  private void addDecoders(Upstream upstream) {
    var maxFlow = new MaxFlow(network.instance());
    int floorUnits = network.layers().units(network.floor());
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.inDegree(node) > floorUnits && !sinks.containsKey(node)) {
        int[] links = upstream.linksTo(node);
        program.grow(links.length);
        int maxRate = Math.min(top, network.layers().within(maxFlow.to(node)));
        if (maxRate > network.floor()) {
          sinks.put(node, new Sink(program, network, node, maxRate, links));
        }
      }
    }
  }

  private boolean[] findShared() {
    boolean[] found = new boolean[network.linkCount()];
    if (classes == null) {
      Arrays.fill(found, true);
      return found;
    }
    int[] users = new int[found.length];
    sinks.values().forEach(sink -> Arrays.stream(sink.links).forEach(link -> users[link]++));
    boolean[] feedsShared = new boolean[network.nodeCount()];
    for (int link = found.length - 1; link >= 0; link--) {
      boolean contested = users[link] > 1 || feedsShared[network.head(link)];
      feedsShared[network.tail(link)] |= contested;
      found[link] = contested;
    }
    return found;
  }

  /** z[link, l] by l, of which exactly one holds; empty for a link that is not shared. */
  private int[] labelsOf(int link) {
    if (!shared[link]) {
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
  public Code code(List<Long> values) {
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
    return LabelledCode.of(network, label, decoded);
  }
}
