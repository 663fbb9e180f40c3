package org.layerbench.cost;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.CostBound;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.cut.CodeLabels;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.proof.SolverBudget;
import org.layerbench.route.Routes;
import org.layerbench.search.RouteSearch;

/**
 * Given rates and what a code for them costs, seeks a cheaper code and a lower bound
 * (docs/cost.md). It returns a code and states no rates: the checker derives those.
 *
 * <p>The problem is NP-hard even for one layer of one unit, where it is the Steiner tree problem.
 * The search uses one core, and a limit on work stops it at the same point on every machine. An
 * object serves one search.
 */
public final class CostStage {
  /**
   * What a search found.
   *
   * @param code the cheapest that it built, if any; none is dearer than the known cost
   * @param bound holds for the given rates, and is at most the cost of any code at hand
   * @param boundForAll a bound that holds for all codes, and so may be lower
   * @param steps the work that it took
   */
  public record Outcome(
      Optional<Code> code,
      CostBound bound,
      long boundForAll,
      long steps,
      boolean timeLimitReached) {}

  /** The steps of a local search that has no bound to tell it when to stop, for each share. */
  private static final long STEPS_PER_SHARE = 100;

  /** A preparing step may take one part in this many of the work. */
  private static final int PREPARATION_PARTS = 5;

  private final Instance instance;
  private final Rates rates;
  private final Settings settings;
  private final Budget budget;
  private final Network network;
  private final PricedArcs arcs;

  private Optional<Code> found = Optional.empty();

  /** The cost of the cheapest code at hand, found or given. */
  private long cheapest;

  /**
   * Prepares a search.
   *
   * @param cost that of some code with at least these rates
   * @param work a deterministic limit, in units of roughly a second
   */
  public CostStage(Instance instance, Rates rates, long cost, double work, Settings settings) {
    this.instance = instance;
    this.rates = rates;
    this.settings = settings;
    cheapest = cost;
    budget = Budget.until(settings.deadline()).part((long) (work * SolverBudget.STEPS_PER_UNIT));
    network = Network.withBounds(instance, instance.maxLayers());
    arcs = new PricedArcs(network);
  }

  /**
   * Searches the routings if the code's algorithm keeps to them, and otherwise as {@link
   * #amongCodes} does.
   *
   * @param start a code with the rates and the given cost
   * @param seeks what its algorithm seeks
   */
  public Outcome improve(Code start, Optional<OptimumKind> seeks) {
    return seeks.equals(Optional.of(OptimumKind.ROUTING))
        ? amongRoutings(start)
        : amongCodes(Optional.of(start));
  }

  /**
   * Searches the codes made of paths. The bound is among those only where a wider one would be
   * lower, and where no code at hand is cheaper than all that it found of those.
   *
   * @param start a code with the rates, if there is one to start from
   */
  public Outcome amongCodes(Optional<Code> start) {
    if (rates.total() == 0) {
      return nothingToSend();
    }
    CostModel model = CostModel.ofPaths(arcs, rates);
    long forAll = model.copies > 1 || !model.canBeBounded() ? boundForAllCodes() : 0;
    // Looking for an equal cost too shows whether the given code's is that of one made of paths.
    boolean needsScope = model.copies > 1 && forAll < cheapest;
    var best = new BestDesign(model, needsScope ? cheapest + 1 : cheapest);
    best.raiseBound(forAll);
    search(
        model,
        best,
        budget,
        rerouting -> {
          if (start.isEmpty() || !adopt(start.get(), model, rerouting)) {
            adopt(codeForRates(), model, rerouting);
          }
        });
    best.design().ifPresent(design -> keep(DesignCode.ofPaths(model, design, best.flows())));
    if (model.copies == 1) {
      return outcome(best.bound(), 0, CodeClass.ALL);
    }
    boolean madeOfPaths = best.design().isPresent() && best.bound() <= cheapest;
    return outcome(forAll, madeOfPaths ? best.bound() : 0, CodeClass.PATHS);
  }

  /** Searches the routings, of which {@code start} is one with the rates and the given cost. */
  private Outcome amongRoutings(Code start) {
    if (rates.total() == 0) {
      return nothingToSend();
    }
    long forAll = boundForAllCodes();
    CostModel model = CostModel.ofLayers(arcs, rates);
    boolean isExact = network.layers().units(model.copies) == model.copies;
    var best = new BestDesign(model, cheapest);
    best.raiseBound(forAll);
    Budget part = isExact ? budget : budget.part(budget.left() / 2);
    search(model, best, part, rerouting -> adopt(start, model, rerouting));
    if (isExact) {
      best.design().ifPresent(design -> keep(DesignCode.ofTrees(model, design)));
      return outcome(forAll, best.bound(), CodeClass.ROUTING);
    }
    int[] links =
        model.linksByArc(
            best.design().orElseGet(() -> model.design(CodeLabels.of(network, start))));
    return outcome(forAll, searchTrees(best.bound(), links), CodeClass.ROUTING);
  }

  private Outcome nothingToSend() {
    keep(new Code(List.of()));
    return outcome(0, 0, CodeClass.ALL);
  }

  /** Tries each pattern of trees, and returns the bound on all routings. */
  private long searchTrees(long relaxed, int[] links) {
    var all = new TreePatterns(network.layers(), rates);
    long bound = Long.MAX_VALUE;
    for (List<TreePatterns.Tree> pattern : all.patterns()) {
      if (cheapest <= relaxed || budget.isSpent()) {
        return relaxed;
      }
      boolean isFirst = bound == Long.MAX_VALUE;
      CostModel model =
          CostModel.ofTrees(
              isFirst ? arcs : new PricedArcs(network.widened(pattern.size())), pattern);
      var best = new BestDesign(model, cheapest);
      best.raiseBound(relaxed);
      search(
          model,
          best,
          budget,
          isFirst ? rerouting -> packTrees(model, links, rerouting) : rerouting -> {});
      best.design().ifPresent(design -> keep(DesignCode.ofTrees(model, design)));
      bound = Math.min(bound, best.bound());
    }
    return all.isComplete() ? bound : relaxed;
  }

  /**
   * Mixing seldom saves a link, so the trees mostly fit into those of the cheapest layered design.
   */
  private void packTrees(CostModel model, int[] links, Rerouting rerouting) {
    for (int more : new int[] {0, 1, model.copies}) {
      int[] allowed = Arrays.stream(links).map(count -> count + more).toArray();
      if (TreesWithin.find(model, allowed, rates, preparation(), settings)
          .filter(rerouting::adopt)
          .isPresent()) {
        rerouting.anneal(Math.min(preparation().left(), STEPS_PER_SHARE * model.shares()));
        return;
      }
    }
  }

  /** Leaving receivers out of a model that would be too large can only lower the bound. */
  private long boundForAllCodes() {
    CostModel model =
        CostModel.ofAllCodes(arcs, rates, CostModel.MOST_SHARES / Math.max(1, arcs.count));
    var best = new BestDesign(model, cheapest);
    if (model.canBeBounded() && best.isOpen()) {
      Budget part = preparation();
      var rerouting = new Rerouting(model, best, part, settings.seed());
      new CostSearch(model, best, rerouting, part, settings.seed()).bound();
    }
    return best.bound();
  }

  private Budget preparation() {
    return budget.part(budget.left() / PREPARATION_PARTS);
  }

  private void search(CostModel model, BestDesign best, Budget part, Consumer<Rerouting> start) {
    if (!model.fitsInMemory() || !best.isOpen() || part.isOutOfTime()) {
      return;
    }
    var rerouting = new Rerouting(model, best, part, settings.seed());
    start.accept(rerouting);
    if (model.canBeBounded()) {
      new CostSearch(model, best, rerouting, part, settings.seed()).solve();
    } else {
      rerouting.anneal(Math.min((long) (0.75 * part.left()), STEPS_PER_SHARE * model.shares()));
    }
  }

  private boolean adopt(Code code, CostModel model, Rerouting rerouting) {
    return rerouting.adopt(model.design(CodeLabels.of(network, code)));
  }

  /** The local search of {@code ml-search}, which is the better one at finding any code at all. */
  private Code codeForRates() {
    Network aimed = Network.withBounds(instance, rates.values());
    var search = new RouteSearch(aimed, Objective.FAIRNESS, settings.seed());
    search.improve(
        Math.min(preparation().left(), RouteSearch.usualBudget(aimed)), settings.deadline());
    budget.spend(search.work());
    budget.noteTimeLimit(search.timeLimitReached());
    return Routes.code(aimed, search.best());
  }

  private void keep(Code code) {
    if (code.cost(instance) <= cheapest) {
      found = Optional.of(code);
      cheapest = code.cost(instance);
    }
  }

  /** Takes the bound for all codes, unless that for the class is higher. */
  private Outcome outcome(long forAll, long forClass, CodeClass among) {
    var bound =
        forClass > forAll ? new CostBound(forClass, among) : new CostBound(forAll, CodeClass.ALL);
    if (bound.cost() > cheapest) {
      throw new RunFailedException(
          "defect: a code for %s costs %s, which is below the bound %s."
              .formatted(instance.name(), cheapest, bound.cost()));
    }
    return new Outcome(found, bound, forAll, budget.spent(), budget.timeLimitReached());
  }
}
