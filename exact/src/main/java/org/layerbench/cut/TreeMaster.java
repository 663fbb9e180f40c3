package org.layerbench.cut;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.code.LayerRange;
import org.layerbench.network.Network;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.Range;

/**
 * A {@link SessionMaster} for routing layers of several units. Each link from the source begins a
 * tree that carries one combination of one layer, and a receiver needs as many trees of a layer as
 * that has units. A layer may have more trees than units, so that receivers can choose.
 *
 * <p>Its own variables are each tree's layer less 1, and then for each receiver and tree the layer
 * that it takes from the tree, or 0.
 */
public final class TreeMaster extends SessionMaster {
  private final int trees;

  private TreeMaster(Network network, Subproblem subproblem, int[] roots) {
    super(
        network,
        subproblem,
        roots.length,
        IntStream.range(0, roots.length * (1 + network.receiverCount()))
            .map(variable -> subproblem.top() + (variable < roots.length ? 0 : 1)));
    trees = roots.length;
    for (int tree = 0; tree < trees; tree++) {
      master.require(List.of(), 1, List.of(Range.exactly(roots[tree], tree)), null);
      master.prioritise(layerOf(tree), 1);
      for (int layer = 1; layer < subproblem.top() && isOnEdgeOfNext(roots[tree]); layer++) {
        List<Range> next = List.of(Range.atLeast(layerOf(tree + 1), layer));
        master.require(List.of(Range.atLeast(layerOf(tree), layer)), 1, next, null);
      }
    }
    for (int receiver : receivers) {
      for (int layer = 1; layer <= subproblem.top(); layer++) {
        takeEnoughTrees(receiver, layer);
      }
    }
  }

  /**
   * The master problem, unless it is too large for memory. Here more parallel links can help than
   * any receiver has units, so it keeps as many as all receivers together could use.
   */
  public static Optional<CutGeneration> of(Network usable, Subproblem subproblem) {
    if (AllUsefulLinks.count(usable, subproblem.top()) > MAX_START_SIZE) {
      return Optional.empty();
    }
    Network network = AllUsefulLinks.of(usable, subproblem.top());
    int[] roots = sourceLinks(network);
    return fits(network, (long) roots.length * subproblem.top(), true)
        ? Optional.of(new TreeMaster(network, subproblem, roots))
        : Optional.empty();
  }

  private int layerOf(int tree) {
    return rateOf(network.receiverCount()) + tree;
  }

  private int taken(int receiver, int tree) {
    return layerOf(trees) + receiver * trees + tree;
  }

  private void takeEnoughTrees(int receiver, int layer) {
    List<Range> taken =
        IntStream.range(0, trees)
            .mapToObj(it -> Range.exactly(taken(receiver, it), layer))
            .toList();
    for (int tree = 0; tree < trees; tree++) {
      master.require(
          List.of(taken.get(tree)), 1, List.of(Range.exactly(layerOf(tree), layer - 1)), null);
    }
    int level = subproblem.levelIndexOf(layer);
    master.require(List.of(reaches(receiver, level)), network.layers().rate(layer), taken, null);
  }

  @Override
  List<Range> joins(int receiver, int tree) {
    return List.of(Range.atLeast(taken(receiver, tree), 1));
  }

  @Override
  int units(int tree) {
    return 1;
  }

  @Override
  LayerRange layers(int tree) {
    int layer = master.value(layerOf(tree)) + 1;
    return new LayerRange(layer, layer);
  }

  /** Several trees may carry a layer, so no hint is given. */
  @Override
  int labelFor(int layer) {
    return 0;
  }
}
