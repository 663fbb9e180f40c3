package org.layerbench.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.tree.TreeSearch;

/** Packs trees into the links of a design. Mixing seldom saves a link, so mostly they fit. */
final class TreesWithin {
  private TreesWithin() {}

  /** A routing with the rates that has no more links on any edge than the design. */
  static Optional<Code> find(
      CostModel model, int[] design, Rates rates, Budget budget, Settings settings) {
    Instance whole = model.arcs.network.instance();
    int[] links = new int[whole.edges().size()];
    int[] copyOf = model.copyOfLinks(design);
    for (int link = 0; link < copyOf.length; link++) {
      links[whole.edgeOf(model.arcs.network.number(link))] += copyOf[link] < 0 ? 0 : 1;
    }
    List<Edge> edges = new ArrayList<>();
    whole.edges().forEach(edge -> edges.add(edge.withCapacity(links[edges.size()])));
    Instance part = whole.withNetwork(whole.receivers(), edges);
    Network network = Network.withBounds(part, rates.values());
    var search = new TreeSearch(network, settings.seed());
    search.improve(Math.min(budget.left(), TreeSearch.usualBudget(network)), settings.deadline());
    budget.spend(search.work());
    budget.noteTimeLimit(search.timeLimitReached());
    return Optional.of(search.best())
        .filter(trees -> trees.rates().equals(rates))
        .map(trees -> trees.code().renumbered(part, whole));
  }
}
