package org.layerbench.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Rates;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.tree.TreeSearch;

/** Packs trees into given links, by the search of {@code routing-search}. */
final class TreesWithin {
  private TreesWithin() {}

  /**
   * A design with the rates, if one is found.
   *
   * @param model has a copy for each unit
   * @param links by arc, the most that the trees may take
   */
  static Optional<int[]> find(
      CostModel model, int[] links, Rates rates, Budget budget, Settings settings) {
    Network whole = model.arcs.network;
    Instance instance = whole.instance();
    List<Edge> edges = new ArrayList<>();
    for (int arc = 0; arc < links.length; arc++) {
      Edge edge = instance.edges().get(instance.edgeOf(whole.number(model.arcs.link(arc, 0))));
      edges.add(edge.withCapacity(Math.min(links[arc], model.arcs.capacity[arc])));
    }
    // Edge i of the part is arc i. The edges without links keep every receiver in it.
    instance.edges().forEach(edge -> edges.add(edge.withCapacity(0)));
    Instance part = instance.withNetwork(instance.receivers(), edges);
    Network network = Network.withBounds(part, rates.values());
    var search = new TreeSearch(network, settings.seed());
    search.improve(Math.min(budget.left(), TreeSearch.usualBudget(network)), settings.deadline());
    budget.spend(search.work());
    budget.noteTimeLimit(search.timeLimitReached());
    if (!search.best().rates().equals(rates)) {
      return Optional.empty();
    }
    int[] design = new int[model.columns()];
    for (Route route : search.best().routes()) {
      for (int unit = 0; unit < route.pathCount(); unit++) {
        for (int arc :
            Arrays.stream(route.path(unit))
                .map(link -> part.edgeOf(network.number(link)))
                .toArray()) {
          design[model.column(arc, unit)] = 1;
        }
      }
    }
    return Optional.of(design);
  }
}
