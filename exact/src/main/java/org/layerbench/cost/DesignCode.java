package org.layerbench.cost;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.network.Network;
import org.layerbench.symbol.CodeBuilder;
import org.layerbench.symbol.CodeEvaluation;
import org.layerbench.symbol.SessionCode;

/** Turns a design into a code. */
final class DesignCode {
  private DesignCode() {}

  /** The routing in which each copy is a tree. */
  static Code ofTrees(CostModel model, int[] design) {
    return SessionCode.of(
        model.arcs.network,
        model.copyOfLinks(design),
        copy -> new LayerRange(model.layer(copy), model.layer(copy)),
        copy -> true);
  }

  /**
   * The code in which each copy is a label, and a link mixes only those that come before it on some
   * demand's path. That needs far fewer inputs than mixing all that the labels allow.
   *
   * @param flows by demand, pairs of a column and its units
   */
  static Code ofPaths(CostModel model, int[] design, int[][] flows) {
    Network network = model.arcs.network;
    int[] copyOf = model.copyOfLinks(design);
    int[] firstLink = new int[design.length];
    for (int column = model.arcs.count; column < design.length; column++) {
      firstLink[column] = firstLink[column - model.arcs.count] + design[column - model.arcs.count];
    }
    var inputs = new IntObjectHashMap<IntArrayList>();
    for (int[] flow : flows) {
      var links = new IntArrayList();
      for (int i = 0; i < flow.length; i += 2) {
        for (int unit = 0; unit < flow[i + 1]; unit++) {
          links.add(model.arcs.link(model.arc(flow[i]), firstLink[flow[i]] + unit));
        }
      }
      addPaths(network, links.toArray(), copyOf, inputs);
    }
    var code = new CodeBuilder(network);
    for (int link : inputs.keys().toArray()) {
      int[] mixed = Arrays.stream(inputs.get(link).toArray()).sorted().toArray();
      code.add(link, mixed.length == 0 ? model.layer(copyOf[link]) : 0, mixed);
    }
    return network.instance().hasCycles()
        ? new CodeEvaluation(network.instance(), code.build()).withFewerLoops()
        : code.build();
  }

  /**
   * At each node, the links of one flow follow each other in the order of their labels. So no label
   * falls, since at least as many units arrive with labels up to any one as leave with them.
   */
  private static void addPaths(
      Network network, int[] links, int[] copyOf, IntObjectHashMap<IntArrayList> inputs) {
    int[] byLabel =
        Arrays.stream(links)
            .mapToLong(link -> (long) copyOf[link] << Integer.SIZE | link)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    var leaving = new IntObjectHashMap<IntArrayDeque>();
    for (int link : byLabel) {
      leaving.putIfAbsent(network.tail(link), new IntArrayDeque());
      leaving.get(network.tail(link)).addLast(link);
    }
    var next = new IntIntHashMap();
    for (int link : byLabel) {
      IntArrayDeque onward = leaving.get(network.head(link));
      if (onward != null && !onward.isEmpty()) {
        next.put(link, onward.removeFirst());
      }
    }
    for (int first : leaving.get(network.source()).toArray()) {
      inputs.putIfAbsent(first, new IntArrayList());
      for (int link = first; next.containsKey(link); link = next.get(link)) {
        inputs.putIfAbsent(next.get(link), new IntArrayList());
        if (!inputs.get(next.get(link)).contains(link)) {
          inputs.get(next.get(link)).add(link);
        }
      }
    }
  }
}
