package org.layerbench.cut;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.code.LayerRange;
import org.layerbench.network.Network;
import org.layerbench.sat.Range;

/** A {@link SessionMaster} with one session for each group of consecutive layers. */
public final class GroupMaster extends SessionMaster {
  /** Each group's last layer, ascending. They include the levels. */
  private final List<Integer> lasts;

  private GroupMaster(Network network, Subproblem subproblem, List<Integer> lasts) {
    super(network, subproblem, lasts.size(), IntStream.empty());
    this.lasts = lasts;
    int[] sourceLinks = sourceLinks(network);
    Arrays.stream(sourceLinks).forEach(link -> master.prioritise(link, 1));
    for (int group = 0; group + 1 < lasts.size(); group++) {
      if (level(group) == level(group + 1) && units(group) == units(group + 1)) {
        precede(sourceLinks, group);
      }
    }
  }

  /**
   * The master problem of intra-layer coding, unless it is too large for memory. Its groups end at
   * the levels. No other grouping is needed: two groups with the same receivers can be merged,
   * since their flows add up.
   */
  public static Optional<CutGeneration> ofLevels(Network network, Subproblem subproblem) {
    return of(network, subproblem, subproblem.levels());
  }

  /** The same with each layer as a group, which is routing if every layer takes one unit. */
  public static Optional<CutGeneration> ofLayers(Network network, Subproblem subproblem) {
    return of(network, subproblem, IntStream.rangeClosed(1, subproblem.top()).boxed().toList());
  }

  private static Optional<CutGeneration> of(
      Network network, Subproblem subproblem, List<Integer> lasts) {
    return fits(network, lasts.size())
        ? Optional.of(new GroupMaster(network, subproblem, lasts))
        : Optional.empty();
  }

  /** The lowest level that includes the group. */
  private int level(int group) {
    return subproblem.levelsUpTo(lasts.get(group) - 1);
  }

  @Override
  Range joins(int receiver, int group) {
    return reaches(receiver, level(group));
  }

  @Override
  int units(int group) {
    LayerRange layers = layers(group);
    return network.layers().units(layers.last()) - network.layers().units(layers.first() - 1);
  }

  @Override
  LayerRange layers(int group) {
    return new LayerRange(group == 0 ? 1 : lasts.get(group - 1) + 1, lasts.get(group));
  }

  @Override
  int labelFor(int layer) {
    return (int) lasts.stream().filter(last -> last < layer).count();
  }
}
