package org.layerbench.cut;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.code.LayerRange;
import org.layerbench.network.Network;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.Range;

/**
 * A {@link SessionMaster} with one session for each group of consecutive layers. Its own variable
 * is 1 if the last two groups are merged into one.
 */
public final class GroupMaster extends SessionMaster {
  /** Each group's last layer, ascending. They include the levels. */
  private final List<Integer> lasts;

  private final int merged;

  private GroupMaster(
      Network network, Subproblem subproblem, List<Integer> lasts, boolean mayMerge) {
    super(network, subproblem, lasts.size(), IntStream.of(mayMerge ? 2 : 1));
    this.lasts = lasts;
    merged = rateOf(network.receiverCount());
    int[] sourceLinks = sourceLinks(network);
    Arrays.stream(sourceLinks).forEach(link -> master.prioritise(link, 1));
    for (int group = 0; group + 1 < lasts.size(); group++) {
      if (level(group) == level(group + 1)
          && units(range(group, group)) == units(range(group + 1, group + 1))) {
        precede(sourceLinks, group);
      }
    }
  }

  /**
   * The master problem of intra-layer coding, unless it is too large for memory. A group must end
   * at each receiver's rate, and need end nowhere else: two groups with the same receivers can be
   * merged, since their flows add up. Some receiver keeps each of the held levels as its rate,
   * except that all may leave the last. So the groups end at the levels, or the last two are one.
   */
  public static Optional<CutGeneration> ofLevels(Network network, Subproblem subproblem) {
    return of(network, subproblem, subproblem.levels(), subproblem.levels().size() > 1);
  }

  /** The same with each layer as a group, which is routing if every layer takes one unit. */
  public static Optional<CutGeneration> ofLayers(Network network, Subproblem subproblem) {
    List<Integer> layers = IntStream.rangeClosed(1, subproblem.top()).boxed().toList();
    return of(network, subproblem, layers, false);
  }

  private static Optional<CutGeneration> of(
      Network network, Subproblem subproblem, List<Integer> lasts, boolean mayMerge) {
    return fits(network, lasts.size(), true)
        ? Optional.of(new GroupMaster(network, subproblem, lasts, mayMerge))
        : Optional.empty();
  }

  /** The lowest level that includes the group. */
  private int level(int group) {
    return subproblem.levelIndexOf(lasts.get(group));
  }

  /** Whether the group takes in the last one, under the master's full assignment. */
  private boolean isMerged(int group) {
    return group == lasts.size() - 2 && master.value(merged) == 1;
  }

  /** A cut for a group alone also holds once the group has taken in the last. */
  @Override
  List<Range> joins(int receiver, int group) {
    Range reaches = reaches(receiver, level(group));
    if (group == lasts.size() - 1) {
      return List.of(reaches, Range.exactly(merged, 0));
    }
    return isMerged(group) ? List.of(reaches, Range.exactly(merged, 1)) : List.of(reaches);
  }

  @Override
  int units(int group) {
    return units(layers(group));
  }

  private int units(LayerRange layers) {
    return network.layers().units(layers.last()) - network.layers().units(layers.first() - 1);
  }

  @Override
  LayerRange layers(int group) {
    return range(group, isMerged(group) ? group + 1 : group);
  }

  @Override
  boolean isUsed(int group) {
    return !isMerged(group - 1);
  }

  private LayerRange range(int firstGroup, int lastGroup) {
    return new LayerRange(
        firstGroup == 0 ? 1 : lasts.get(firstGroup - 1) + 1, lasts.get(lastGroup));
  }

  @Override
  int labelFor(int layer) {
    return (int) lasts.stream().filter(last -> last < layer).count();
  }
}
