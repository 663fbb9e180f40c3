package org.layerbench.code;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.network.Instance;

/** Confirms that a code is of a baseline's class, as docs/model.md defines it. */
public final class CodeForm {
  private final Wiring wiring;
  private final int source;

  /** Throws {@link IllegalCodeException} if the code names what the instance does not have. */
  public CodeForm(Instance instance, Code code) {
    wiring = new Wiring(instance, code);
    source = instance.node(instance.source());
  }

  /** Whether the source mixes only within a layer, and every other link repeats one link. */
  public boolean isRouting() {
    return isIntraLayer()
        && IntStream.range(0, wiring.size()).allMatch(link -> wiring.inputs(link).length <= 1)
        && groups().allMatch(group -> group.first() == group.last());
  }

  /**
   * Whether only the source sends fresh layers, in groups that do not overlap, and no link mixes
   * two groups.
   */
  public boolean isIntraLayer() {
    List<LayerRange> groups = groups().sorted(Comparator.comparingInt(LayerRange::first)).toList();
    return IntStream.range(1, groups.size())
            .allMatch(i -> groups.get(i - 1).last() < groups.get(i).first())
        && IntStream.range(0, wiring.size()).allMatch(this::keepsToOneGroup);
  }

  private Stream<LayerRange> groups() {
    return IntStream.range(0, wiring.size())
        .mapToObj(link -> wiring.link(link).layers())
        .flatMap(Optional::stream)
        .distinct();
  }

  /** Groups that do not overlap differ in their highest layer. */
  private boolean keepsToOneGroup(int link) {
    int[] inputs = wiring.inputs(link);
    return wiring.link(link).layers().isPresent()
        ? wiring.tail(link) == source && inputs.length == 0
        : Arrays.stream(inputs)
            .allMatch(input -> wiring.highestLayer(input) == wiring.highestLayer(link));
  }
}
