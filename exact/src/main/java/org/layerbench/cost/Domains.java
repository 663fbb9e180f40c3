package org.layerbench.cost;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A part of the search: the least and the most links of each column and of each arc. Those numbers
 * are the <em>variables</em>, with the columns first.
 */
final class Domains {
  final int[] least;
  final int[] most;
  private final CostModel model;

  /** All designs that have no more links than some demand could use. */
  Domains(CostModel model) {
    this.model = model;
    most = Arrays.copyOf(model.limits(), model.columns() + model.arcs.count);
    System.arraycopy(model.arcs.capacity, 0, most, model.columns(), model.arcs.count);
    least = new int[most.length];
    propagate();
  }

  Domains(Domains other) {
    model = other.model;
    least = other.least.clone();
    most = other.most.clone();
  }

  /** The variable for all links of the arc. */
  int total(int arc) {
    return model.columns() + arc;
  }

  /** Makes each arc agree with its columns. Returns false if no design is left. */
  boolean propagate() {
    int arcs = model.arcs.count;
    for (int arc = 0; arc < arcs; arc++) {
      int total = total(arc);
      int fewest = 0;
      int all = 0;
      for (int column = arc; column < total; column += arcs) {
        fewest += least[column];
        all += most[column];
      }
      least[total] = Math.max(least[total], fewest);
      most[total] = Math.min(most[total], all);
      if (least[total] > most[total]) {
        return false;
      }
      for (int column = arc; column < total; column += arcs) {
        int lowest = least[total] - (all - most[column]);
        most[column] = Math.min(most[column], most[total] - (fewest - least[column]));
        least[column] = Math.max(least[column], lowest);
      }
    }
    return true;
  }

  /** Keeps the values for which a variable with this reduced cost adds no more than the slack. */
  void narrow(int variable, long reducedCost, long slack) {
    int range = most[variable] - least[variable];
    if (range > 0 && reducedCost != 0 && slack / Math.abs(reducedCost) < range) {
      int allowed = (int) (slack / Math.abs(reducedCost));
      if (reducedCost > 0) {
        most[variable] = least[variable] + allowed;
      } else {
        least[variable] = most[variable] - allowed;
      }
    }
  }

  /** The columns that may have links. */
  IntStream liveColumns() {
    return IntStream.range(0, model.columns()).filter(column -> most[column] > 0);
  }
}
