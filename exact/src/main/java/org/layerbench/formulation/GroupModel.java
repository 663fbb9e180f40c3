package org.layerbench.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.code.LayerRange;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Network;

/**
 * The intra-layer codes as they are defined, with no reduction. Every range of layers is a session,
 * and g[s] says that it is one of the groups. j[t,s] says that receiver t decodes it.
 */
final class GroupModel extends SessionModel {
  /** How to read the names of the variables. */
  static final List<String> LEGEND =
      List.of(
          "A session k = <a>to<b> mixes layers a to b. g_<k>: it is one of the groups.",
          "j_r<i>_<k>: receiver i decodes it.",
          LEGEND_OF_LINKS);

  private final List<LayerRange> ranges = new ArrayList<>();

  GroupModel(Program program, Network usable) {
    super(program, usable);
    Sum[] groups = sumsByLayer();
    Sum[][] joined = Stream.generate(this::sumsByLayer).limit(decodes.length).toArray(Sum[][]::new);
    for (int first = 1; first <= network.top(); first++) {
      for (int last = first; last <= network.top(); last++) {
        addRange(new LayerRange(first, last), groups, joined);
      }
    }
    shareCapacities();
    for (int layer = 1; layer <= network.top(); layer++) {
      program.equal(groups[layer], 1);
      for (int receiver = 0; receiver < decodes.length; receiver++) {
        if (layer <= network.bound(receiver)) {
          program.equal(joined[receiver][layer].minus(decodes[receiver][layer]), 0);
        }
      }
    }
  }

  private Sum[] sumsByLayer() {
    return Stream.generate(Sum::new).limit(network.top() + 1L).toArray(Sum[]::new);
  }

  /** Adds the range's g and j to the sums of its layers. */
  private void addRange(LayerRange range, Sum[] groups, Sum[][] joined) {
    ranges.add(range);
    int units = network.layers().units(range.last()) - network.layers().units(range.first() - 1);
    String name = range.first() + "to" + range.last();
    int isGroup = integer(1, () -> "g_" + name);
    addTo(groups, range, isGroup);
    Share share = addSession(name, graph::capacity);
    int[] links = share.links;
    for (int edge = 0; edge < links.length; edge++) {
      program.atMost(Sum.of(links[edge]).plus(-graph.capacity(edge), isGroup), 0);
    }
    for (int receiver = 0; receiver < decodes.length; receiver++) {
      if (range.last() <= network.bound(receiver)) {
        int named = receiver;
        int joins = integer(1, () -> "j_r" + named + "_" + name);
        program.implies(joins, isGroup);
        addTo(joined[receiver], range, joins);
        requirePaths(receiver, share, units, joins);
      }
    }
  }

  private static void addTo(Sum[] byLayer, LayerRange range, int variable) {
    IntStream.rangeClosed(range.first(), range.last()).forEach(it -> byLayer[it].plus(variable));
  }

  @Override
  LayerRange layers(int session, List<Long> values) {
    return ranges.get(session);
  }

  @Override
  boolean isTree(int session) {
    return false;
  }
}
