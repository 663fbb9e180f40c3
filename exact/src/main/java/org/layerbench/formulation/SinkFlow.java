package org.layerbench.formulation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Network;

/**
 * One sink's paths in a {@link PathModel}: x[e,l] says that a path takes link e under label l. On a
 * link that is not shared there is only x[e,top], which stands for the sink's rate.
 */
final class SinkFlow {
  private final Program program;
  private final Network network;
  private final Sink sink;
  private final int floor;

  /** x by position in the sink's links, and by label. */
  private final int[][] flow;

  private final boolean[] shared;

  /** Variables that count paths which start at the source or at a decoder, each by label. */
  private final List<int[]> starts = new ArrayList<>();

  /**
   * Adds the variables and constraints.
   *
   * @param labels a link's z by label; empty where it is not shared
   * @param decoders the sinks at which paths may start, by node
   */
  SinkFlow(
      Program program,
      Network network,
      Sink sink,
      IntFunction<int[]> labels,
      Map<Integer, Sink> decoders) {
    this.program = program;
    this.network = network;
    this.sink = sink;
    floor = network.floor();
    flow = new int[sink.links.length][];
    shared = new boolean[flow.length];
    for (int i = 0; i < flow.length; i++) {
      int[] label = labels.apply(sink.links[i]);
      shared[i] = label.length > 0;
      flow[i] = followLabel(sink.links[i], label);
    }
    for (Junction junction : Junction.of(network, sink.links)) {
      Sink decoder = decoders.get(junction.node());
      if (junction.node() == network.source()) {
        Arrays.stream(junction.leaving().toArray()).forEach(i -> starts.add(flow[i]));
      } else if (junction.node() == sink.node) {
        receiveOnePathPerUnit(junction);
      } else {
        conserve(junction, decoder == null ? absent() : startAt(decoder, junction));
      }
    }
    keepIndependent();
  }

  Sink sink() {
    return sink;
  }

  private int[] absent() {
    int[] byLabel = new int[sink.top + 1];
    Arrays.fill(byLabel, Program.ABSENT);
    return byLabel;
  }

  /** A path takes a link under the link's label, which the sink must decode. */
  private int[] followLabel(int link, int[] label) {
    int[] takes = absent();
    for (int layer = label.length == 0 ? sink.top : floor; layer <= sink.top; layer++) {
      int named = layer;
      takes[layer] =
          program.bool(() -> "x_%s_%s_%s".formatted(sink.name(), network.number(link), named));
      if (label.length > 0) {
        program.implies(takes[layer], label[layer]);
        requireDecoded(takes[layer], 1, layer);
      }
    }
    return takes;
  }

  private void requireDecoded(int paths, int max, int layer) {
    if (layer > floor) {
      program.atMost(Sum.of(paths).plus(-max, sink.reaches(layer)), 0);
    }
  }

  /** A node that decodes a layer may start paths with it as their label. */
  private int[] startAt(Sink decoder, Junction junction) {
    int[] started = absent();
    for (int layer = floor; layer <= Math.min(sink.top, decoder.top); layer++) {
      int named = layer;
      int max = Math.min(junction.leaving().size(), network.layers().units(layer));
      started[layer] =
          program.integer(max, () -> "w_%s_%s_%s".formatted(sink.name(), decoder.name(), named));
      program.atMost(Sum.of(started[layer]).plus(-max, decoder.reaches(layer)), 0);
      requireDecoded(started[layer], max, layer);
    }
    starts.add(started);
    return started;
  }

  /** Paths neither end nor fall in label: up to each label, no more leave than enter or start. */
  private void conserve(Junction junction, int[] started) {
    boolean labelled = Arrays.stream(junction.leaving().toArray()).anyMatch(i -> shared[i]);
    for (int label = labelled ? floor : sink.top; label <= sink.top; label++) {
      Sum surplus = upTo(label, 1, started, new Sum());
      upTo(label, 1, junction.entering(), surplus);
      upTo(label, -1, junction.leaving(), surplus);
      if (label < sink.top) {
        program.atLeast(surplus, 0);
      } else {
        program.equal(surplus, 0);
      }
    }
  }

  private void receiveOnePathPerUnit(Junction junction) {
    program.equal(sink.subtractUnits(upTo(sink.top, 1, junction.entering(), new Sum())), 0);
  }

  /** Hall's condition: no more paths start with a label up to l than layers 1 to l have units. */
  private void keepIndependent() {
    for (int label = floor; label <= sink.top; label++) {
      var started = new Sum();
      for (int[] start : starts) {
        upTo(label, 1, start, started);
      }
      if (label < sink.top) {
        program.atMost(started, network.layers().units(label));
      } else {
        program.equal(sink.subtractUnits(started), 0);
      }
    }
  }

  private Sum upTo(int label, int sign, IntArrayList positions, Sum sum) {
    for (int i = 0; i < positions.size(); i++) {
      upTo(label, sign, flow[positions.get(i)], sum);
    }
    return sum;
  }

  private Sum upTo(int label, int sign, int[] byLabel, Sum sum) {
    for (int layer = floor; layer <= label; layer++) {
      sum.plus(sign, byLabel[layer]);
    }
    return sum;
  }

  /** The label under which each of the sink's links is taken, or 0. */
  int[] labels(List<Long> values) {
    int rate = sink.rate(values);
    int[] taken = new int[flow.length];
    for (int i = 0; i < flow.length; i++) {
      for (int layer = floor; layer <= sink.top; layer++) {
        if (flow[i][layer] != Program.ABSENT && values.get(flow[i][layer]) == 1) {
          taken[i] = shared[i] ? layer : rate;
        }
      }
    }
    return taken;
  }
}
