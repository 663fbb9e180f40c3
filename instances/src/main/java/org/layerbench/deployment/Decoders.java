package org.layerbench.deployment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.TablePaths;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/**
 * The paths whose symbols must stay independent for a code to keep its generic rates.
 *
 * <p>A <em>decoder</em> is a receiver, or a node that sends layers afresh, with some links from
 * which it decodes under generic coefficients. It gets a largest set of disjoint paths into those
 * links, and their number k is the generic rank. Suppose that it decodes u units. The rank of the
 * higher units alone is then k - u, and no choice of coefficients can raise that. So any
 * coefficients that reach rank k let it decode the u units, even where it has to cancel.
 */
final class Decoders {
  /**
   * A link's place on a path of a decoder.
   *
   * @param previous the position of the link before it, or {@code ~unit} where the path starts
   */
  record Passage(int decoder, int path, int previous) {}

  private record Demand(int layers, List<Integer> heard) {}

  private record Hearing(int node, int links) {}

  private final Instance instance;
  private final Wiring wiring;
  private final TablePaths tables;
  private final List<int[]> startUnits = new ArrayList<>();
  private final List<List<Passage>> passages = new ArrayList<>();

  /** Throws {@code IllegalCodeException} if the in-out tables have a loop. */
  Decoders(Solution solution, Wiring wiring) {
    instance = solution.instance();
    this.wiring = wiring;
    tables = new TablePaths(wiring, instance.layers());
    for (int link = 0; link < wiring.size(); link++) {
      passages.add(new ArrayList<>());
    }
    // Links are only ever added to what a node hears, so their number identifies them.
    Map<Hearing, Demand> demands = new LinkedHashMap<>();
    var schedule = new LinkSchedule(instance, wiring, tables::decodedLayers);
    schedule.run(link -> note(wiring.tail(link), schedule.layersNeeded(link), schedule, demands));
    for (int i = 0; i < instance.receivers().size(); i++) {
      note(instance.node(instance.receivers().get(i)), solution.rates().get(i), schedule, demands);
    }
    demands.values().forEach(this::add);
  }

  private static void note(int node, int layers, LinkSchedule schedule, Map<Hearing, Demand> all) {
    if (layers > 0) {
      List<Integer> heard = Arrays.stream(schedule.heard(node)).boxed().toList();
      all.merge(
          new Hearing(node, heard.size()),
          new Demand(layers, heard),
          (one, other) -> one.layers >= other.layers ? one : other);
    }
  }

  /** Leaves out the links with higher layers, unless the node needs them. */
  private void add(Demand demand) {
    int[] heard = demand.heard.stream().mapToInt(Integer::intValue).toArray();
    int[] low =
        Arrays.stream(heard).filter(link -> wiring.highestLayer(link) <= demand.layers).toArray();
    List<int[]> paths = tables.paths(low);
    if (paths.size() < instance.layers().units(demand.layers)) {
      paths = tables.paths(heard);
    }
    for (int i = 0; i < paths.size(); i++) {
      int[] path = paths.get(i);
      for (int at = 1; at < path.length; at++) {
        passages.get(path[at]).add(new Passage(count(), i, at == 1 ? ~path[0] : path[at - 1]));
      }
    }
    startUnits.add(paths.stream().mapToInt(path -> path[0]).toArray());
  }

  int count() {
    return startUnits.size();
  }

  /** The unit at which each of the decoder's paths starts, in ascending order. */
  int[] startUnits(int decoder) {
    return startUnits.get(decoder);
  }

  /** The paths through the link at this position: at most one of each decoder. */
  List<Passage> through(int link) {
    return passages.get(link);
  }
}
