package org.layerbench.crosscheck;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.code.Rates;
import org.layerbench.ilp.NativeLibrary;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

/**
 * The least cost as it is defined, in flow models that SCIP solves. They work on the instance's own
 * edges, have every label and every tree, and share no code with the product's search.
 */
public final class PlainCost {
  /** The least cost where no code of the class has the rates. */
  public static final long IMPOSSIBLE = Long.MAX_VALUE;

  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Instance instance;
  private final Rates rates;
  private final int top;
  private final int source;
  private final MPSolver solver;
  private final List<MPConstraint> capacities = new ArrayList<>();

  private PlainCost(Instance instance, Rates rates) {
    NativeLibrary.load();
    this.instance = instance;
    this.rates = rates;
    top = rates.sorted().get(rates.size() - 1);
    source = instance.node(instance.source());
    solver = MPSolver.createSolver("SCIP");
    instance.edges().forEach(edge -> capacities.add(solver.makeConstraint(0, edge.capacity())));
  }

  /**
   * The least cost among paths or routings; for any other class, that of links which give each
   * receiver a flow of its units. Empty if the time runs out.
   */
  public static OptionalLong least(
      Instance instance, Rates rates, CodeClass among, Duration limit) {
    var model = new PlainCost(instance, rates);
    switch (among) {
      case PATHS -> model.requirePaths(IntStream.rangeClosed(1, model.top).toArray());
      case ROUTING -> model.requireTrees();
      default -> model.requireFlows();
    }
    return model.solve(limit);
  }

  /** The least cost among paths, by the smaller model that has only the rates as labels. */
  public static OptionalLong withRatesAsLabels(Instance instance, Rates rates, Duration limit) {
    var model = new PlainCost(instance, rates);
    model.requirePaths(
        rates.values().stream()
            .mapToInt(rate -> rate)
            .filter(rate -> rate > 0)
            .distinct()
            .sorted()
            .toArray());
    return model.solve(limit);
  }

  private OptionalLong solve(Duration limit) {
    var exactly = new MPSolverParameters();
    exactly.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    solver.setTimeLimit(limit.toMillis());
    OptionalLong least =
        switch (solver.solve(exactly)) {
          case OPTIMAL -> OptionalLong.of(Math.round(solver.objective().value()));
          case INFEASIBLE -> OptionalLong.of(IMPOSSIBLE);
          default -> OptionalLong.empty();
        };
    solver.delete();
    return least;
  }

  private void requireFlows() {
    MPVariable[] links = links();
    for (int receiver = 0; receiver < rates.size(); receiver++) {
      MPConstraint[] balance = flowWithin(links);
      move(fixed(units(rates.get(receiver))), balance[source], balance[node(receiver)]);
    }
  }

  private void requirePaths(int[] labels) {
    List<MPVariable[]> byLabel = IntStream.of(labels).mapToObj(label -> links()).toList();
    for (int receiver = 0; receiver < rates.size(); receiver++) {
      List<MPConstraint[]> balances = new ArrayList<>();
      for (int label = 0; label < labels.length && labels[label] <= rates.get(receiver); label++) {
        balances.add(flowWithin(byLabel.get(label)));
        for (int node = 0; label > 0 && node < instance.nodes().size(); node++) {
          move(
              solver.makeNumVar(0, ANY, ""),
              balances.get(label)[node],
              balances.get(label - 1)[node]);
        }
      }
      for (int label = 0; label < balances.size(); label++) {
        double units = units(labels[label]) - (label == 0 ? 0 : units(labels[label - 1]));
        MPConstraint start = balances.get(label)[source];
        MPConstraint end = balances.get(balances.size() - 1)[node(receiver)];
        move(fixed(units), start, end);
      }
    }
  }

  /** Each link from the source may begin a tree of each layer. */
  private void requireTrees() {
    for (int layer = 1; layer <= top; layer++) {
      List<MPConstraint> taken = new ArrayList<>();
      for (int rate : rates.values()) {
        int units = rate >= layer ? instance.layers().rate(layer) : 0;
        taken.add(solver.makeConstraint(units, units));
      }
      for (int root = 0; root < instance.edges().size(); root++) {
        for (int i = 0;
            instance.tail(root) == source && i < instance.edges().get(root).capacity();
            i++) {
          addTree(root, taken);
        }
      }
    }
  }

  private void addTree(int root, List<MPConstraint> taken) {
    MPVariable[] links = links();
    for (int edge = 0; edge < links.length; edge++) {
      links[edge].setUb(edge == root || instance.tail(edge) != source ? 1 : 0);
    }
    for (int receiver = 0; receiver < rates.size(); receiver++) {
      MPVariable takes = solver.makeBoolVar("");
      taken.get(receiver).setCoefficient(takes, 1);
      MPConstraint[] balance = flowWithin(links);
      move(takes, balance[source], balance[node(receiver)]);
    }
  }

  /** A new share of each edge's links. */
  private MPVariable[] links() {
    MPVariable[] links = new MPVariable[instance.edges().size()];
    for (int i = 0; i < links.length; i++) {
      Edge edge = instance.edges().get(i);
      links[i] = solver.makeIntVar(0, edge.capacity(), "");
      capacities.get(i).setCoefficient(links[i], 1);
      solver.objective().setCoefficient(links[i], edge.cost());
    }
    return links;
  }

  /** By node, the row that makes what enters it equal to what leaves it. */
  private MPConstraint[] flowWithin(MPVariable[] links) {
    MPConstraint[] balance =
        instance.nodes().stream()
            .map(node -> solver.makeConstraint(0, 0))
            .toArray(MPConstraint[]::new);
    for (int edge = 0; edge < links.length; edge++) {
      if (instance.tail(edge) != instance.head(edge)) {
        MPVariable flow = solver.makeNumVar(0, ANY, "");
        move(flow, balance[instance.head(edge)], balance[instance.tail(edge)]);
        MPConstraint within = solver.makeConstraint(-ANY, 0);
        within.setCoefficient(flow, 1);
        within.setCoefficient(links[edge], -1);
      }
    }
    return balance;
  }

  private static void move(MPVariable units, MPConstraint to, MPConstraint from) {
    to.setCoefficient(units, 1);
    from.setCoefficient(units, -1);
  }

  private MPVariable fixed(double value) {
    return solver.makeNumVar(value, value, "");
  }

  private int units(int rate) {
    return instance.layers().units(rate);
  }

  private int node(int receiver) {
    return instance.node(instance.receivers().get(receiver));
  }
}
