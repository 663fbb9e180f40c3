package org.layerbench.cost;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.layerbench.algorithm.Budget;
import org.layerbench.flow.ResidualGraph;
import org.layerbench.ilp.LinearProgram.Row;

/**
 * Finds cuts that a fractional design leaves too small for a demand, by max-flow.
 *
 * <p>It takes the minimum cut nearest the demand's node, fills it, and looks for the next (Koch and
 * Martin, 1998). Each column counts a little more than it has, so that cuts have few columns. Not
 * thread-safe.
 */
final class CutFinder {
  /** A link's capacity in the max-flow. */
  private static final int ONE = 1 << 18;

  /** What a column counts beyond its links. */
  private static final int CREEP = 4;

  private static final int MOST_NESTED_CUTS = 10;

  private final CostModel model;
  private final Budget budget;

  /** The model's states with all arcs reversed, and one more node behind the source. */
  private final ResidualGraph graph = new ResidualGraph();

  private final int[] columns;
  private final int[] capacity;
  private final int origin;

  /** Only the given columns can have links. The others are left out of all cuts. */
  CutFinder(CostModel model, int[] columns, Budget budget) {
    this.model = model;
    this.columns = columns;
    this.budget = budget;
    capacity = new int[columns.length];
    origin = model.states();
    graph.reset(origin + 1);
    for (int i = 0; i < columns.length; i++) {
      graph.addArc(end(model.arcs.head, i), end(model.arcs.tail, i), 0);
    }
    for (int copy = 0; copy < model.copies; copy++) {
      graph.addArc(model.state(model.source, copy), origin, 0);
    }
    for (int state = model.nodes; model.rises && state < origin; state++) {
      graph.addArc(state, state - model.nodes, ResidualGraph.UNBOUNDED);
    }
  }

  private int end(int[] nodeOfArc, int position) {
    int column = columns[position];
    return model.state(nodeOfArc[model.arc(column)], column / model.arcs.count);
  }

  /**
   * Takes the links of each column, by its position among the columns.
   *
   * @param exact whether to count just those links, at the price of larger cuts
   */
  void setDesign(double[] links, boolean exact) {
    for (int i = 0; i < capacity.length; i++) {
      capacity[i] = (int) Math.round(Math.max(0, links[i]) * ONE) + (exact ? 0 : CREEP);
      graph.setCapacity(2 * i, capacity[i]);
    }
  }

  /** Cuts that are too small for the demand. Each names columns by their positions. */
  List<Row> find(Demand demand) {
    List<Row> cuts = new ArrayList<>();
    long before = graph.steps();
    for (int copy = 0; copy < model.copies; copy++) {
      graph.setCapacity(2 * (columns.length + copy), demand.supply(copy) * ONE);
    }
    int sink = model.state(demand.node(), demand.highest());
    int missing = demand.units() * ONE;
    var filled = new IntArrayList();
    while (cuts.size() < MOST_NESTED_CUTS) {
      missing -= graph.augment(sink, origin, missing);
      if (missing <= ONE >> 12) {
        break;
      }
      graph.reachFrom(sink);
      var cut = new IntArrayList();
      for (int i = 0; i < columns.length; i++) {
        if (graph.isReached(graph.head(2 * i + 1)) && !graph.isReached(graph.head(2 * i))) {
          cut.add(i);
          graph.setCapacity(2 * i, missing);
        }
      }
      budget.spend(columns.length / 8);
      filled.addAll(cut);
      cuts.add(new Row(cut, unitsOutside(demand), false));
      if (cut.isEmpty()) {
        break;
      }
    }
    graph.clearFlow();
    Arrays.stream(filled.toArray()).forEach(i -> graph.setCapacity(2 * i, capacity[i]));
    budget.spend((graph.steps() - before) / 4);
    return cuts;
  }

  private int unitsOutside(Demand demand) {
    int units = 0;
    for (int copy = demand.lowest(); copy <= demand.highest(); copy++) {
      units += graph.isReached(model.state(model.source, copy)) ? 0 : demand.supply(copy);
    }
    return units;
  }
}
