package org.layerbench.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.layerbench.code.LayerRange;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Network;

/**
 * The routings as they are defined, with no reduction. Each link from the source begins a tree,
 * which is a session. a[s,l] says that tree s carries layer l, and j[t,s,l] that receiver t takes
 * it for that layer.
 */
final class TreeModel extends SessionModel {
  /** How to read the names of the variables. */
  static final List<String> LEGEND =
      List.of(
          "A session k = t<e> is the tree that begins with link e. a_<k>_<l>: it carries layer l.",
          "j_r<i>_<k>_<l>: receiver i takes it for layer l.",
          LEGEND_OF_LINKS);

  /** a by tree and layer. */
  private final List<int[]> carries = new ArrayList<>();

  TreeModel(Program program, Network usable) {
    super(program, usable);
    Sum[][] taken = new Sum[decodes.length][];
    Arrays.setAll(
        taken, it -> Stream.generate(Sum::new).limit(decodes[it].length).toArray(Sum[]::new));
    for (int i = 0; i < network.outDegree(network.source()); i++) {
      addTree(network.out(network.source(), i), taken);
    }
    shareCapacities();
    for (int receiver = 0; receiver < decodes.length; receiver++) {
      for (int layer = 1; layer <= network.bound(receiver); layer++) {
        program.equal(
            taken[receiver][layer].plus(-network.layers().rate(layer), decodes[receiver][layer]),
            0);
      }
    }
  }

  /** Adds the tree's j to the sums of each receiver and layer. */
  private void addTree(int firstLink, Sum[][] taken) {
    int root = graph.edgeOf(firstLink);
    String name = "t" + network.number(firstLink);
    int[] layers = byLayer(network.top(), "a_" + name);
    carries.add(layers);
    var any = new Sum();
    Arrays.stream(layers).forEach(any::plus);
    program.equal(any, 1);
    Share share =
        addSession(name, edge -> edge == root || graph.tail(edge) != network.source() ? 1 : 0);
    for (int receiver = 0; receiver < decodes.length; receiver++) {
      int[] takes = byLayer(network.bound(receiver), "j_r" + receiver + "_" + name);
      for (int layer = 1; layer < takes.length; layer++) {
        program.implies(takes[layer], layers[layer]);
        taken[receiver][layer].plus(takes[layer]);
      }
      requirePaths(receiver, share, 1, takes);
    }
  }

  @Override
  LayerRange layers(int session, List<Long> values) {
    int layer = 1;
    while (values.get(carries.get(session)[layer]) == 0) {
      layer++;
    }
    return new LayerRange(layer, layer);
  }

  @Override
  boolean isTree(int session) {
    return true;
  }
}
