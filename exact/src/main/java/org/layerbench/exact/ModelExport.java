package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.code.Rates;
import org.layerbench.formulation.CancellationModel;
import org.layerbench.formulation.Formulation;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.ProgramFormat;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * The model of an exact algorithm as one integer program, for other solvers.
 *
 * <p>A file has one objective, so fairness is expressed by weights: one receiver more at a layer
 * outweighs all that can be gained above it. {@link #ofLevel} needs no weights.
 */
@API(status = STABLE)
public final class ModelExport {
  /** Solvers commonly stop at a relative gap of 10^-4, which from here on hides a unit. */
  private static final long MIN_UNSAFE_OBJECTIVE = 10_000;

  /** Solvers read numbers as doubles. */
  private static final long MAX_OBJECTIVE = 1L << 53;

  private final Network network;
  private final OptimumKind problem;

  /**
   * The layers that the model gives every receiver that can get one. A baseline is sure of none.
   */
  private final int floor;

  /** By layer, up to the highest in the model: what a receiver that decodes it is worth. */
  private final long[] weight;

  private final List<Integer> held;
  private final Program program = Program.toExport();

  /**
   * Builds the model.
   *
   * @param reduced whether to contract chains and leave out labels that nobody shares
   */
  public ModelExport(Instance instance, Goal goal, boolean reduced) {
    this(instance, goal.problem(), reduced, OptionalInt.empty(), List.of());
  }

  /** Builds the model of the baseline's routings or intra-layer codes, which has no reductions. */
  public ModelExport(Instance instance, ExactBaseline baseline) {
    this(instance, baseline.seeks().orElseThrow(), false, OptionalInt.empty(), List.of());
  }

  /**
   * Builds the model of one step towards the fair optimum: it maximises the number of receivers
   * that decode one layer, and keeps the numbers of those that decode the layers below.
   *
   * @param level the layer at which receivers are counted
   * @param held how many receivers must decode each layer from 1 to {@code level - 1}; may be empty
   *     if none of those layers is above the floor
   * @throws BadInputException if the level or the counts do not fit the instance or the goal
   */
  public static ModelExport ofLevel(
      Instance instance, Goal goal, boolean reduced, int level, List<Integer> held) {
    return new ModelExport(instance, goal.problem(), reduced, OptionalInt.of(level), held);
  }

  /** The same for a baseline, which is sure of no floor, so that every count must be given. */
  public static ModelExport ofLevel(
      Instance instance, ExactBaseline baseline, int level, List<Integer> held) {
    return new ModelExport(
        instance, baseline.seeks().orElseThrow(), false, OptionalInt.of(level), held);
  }

  private ModelExport(
      Instance instance,
      OptimumKind problem,
      boolean reduced,
      OptionalInt level,
      List<Integer> held) {
    this.problem = problem;
    this.held = List.copyOf(held);
    if (!problem.isProvableOn(instance)) {
      instance.requireAcyclic("the model of " + problem.algorithm());
    }
    network = Network.of(instance);
    floor = problem.codes().isBaseline() ? 0 : network.floor();
    if (network.top() == 0) {
      throw BadInputException.in(
          instance.name(), "no receiver can get a layer, so it has no model.");
    }
    weight = level.isPresent() ? weightsOfLevel(level.getAsInt()) : weights();
    try {
      int top = Math.max(weight.length - 1, floor);
      Formulation model = Formulation.of(program, network, problem, top, reduced);
      for (int layer = 1; layer < weight.length; layer++) {
        if (layer <= held.size()) {
          program.atLeast(model.countReaching(layer, new Sum()), held.get(layer - 1));
        } else if (weight[layer] > 0) {
          program.reward(weight[layer], model.countReaching(layer, new Sum()));
        }
      }
    } catch (Program.AbandonedException e) {
      throw BadInputException.in(
          instance.name(),
          "its model is past the limit of " + Program.MOST_EXPORTED_SIZE + " variables and terms.");
    }
  }

  private long[] weightsOfLevel(int level) {
    String name = network.instance().name();
    if (problem.objective() != Objective.FAIRNESS) {
      throw new BadInputException(
          problem.algorithm()
              + " has no levels, and its model needs no weights. Leave out --level.");
    }
    if (level < 1 || level > network.top()) {
      throw BadInputException.in(
          name,
          "there is no level %s: its receivers can decode layers 1 to %s."
              .formatted(level, network.top()));
    }
    if (held.size() != level - 1 && (!held.isEmpty() || level > floor + 1)) {
      throw BadInputException.in(
          name,
          ("level %s needs %s after --hold: how many receivers decode each layer below it."
                  + " Each is the optimum of that layer's own model.")
              .formatted(level, Spelling.count(level - 1, "count")));
    }
    var bounds = new Rates(network.bounds());
    for (int layer = 1; layer <= held.size(); layer++) {
      int count = held.get(layer - 1);
      if (count < 0 || count > bounds.countAtLeast(layer)) {
        throw BadInputException.in(
            name,
            "the count for layer %s is %s, but the max-flows allow only 0 to %s."
                .formatted(layer, count, bounds.countAtLeast(layer)));
      }
    }
    long[] weights = new long[level + 1];
    weights[level] = 1;
    return weights;
  }

  private long[] weights() {
    long[] weights = new long[network.top() + 1];
    var bounds = new Rates(network.bounds());
    long above = 0;
    for (int layer = network.top(); layer >= 1; layer--) {
      boolean forced = layer <= floor;
      weights[layer] = problem.objective() == Objective.TOTAL || forced ? 1 : above + 1;
      if (weights[layer] > (MAX_OBJECTIVE - above) / bounds.countAtLeast(layer)) {
        throw BadInputException.in(
            network.instance().name(),
            "weights for so many layers are past the limit of 2^53 that a solver's numbers hold."
                + " Export one level at a time with --level.");
      }
      above += weights[layer] * bounds.countAtLeast(layer);
    }
    return weights;
  }

  /** The objective's value for a code with these rates. */
  public long objective(Rates rates) {
    long value = 0;
    for (int layer = 1; layer < weight.length; layer++) {
      value += weight[layer] * rates.countAtLeast(layer);
    }
    return value;
  }

  /** The file's text, which begins with comments on how to read a solution. */
  public String write(ProgramFormat format) {
    List<String> comments = new ArrayList<>();
    comments.add(
        "Layerbench model for " + problem.algorithm() + ", " + problem.codes().phrase() + ".");
    comments.add("y_r<i>_<l>: receiver i (from 0, in file order) decodes layer l.");
    comments.addAll(Formulation.legend(problem.codes()));
    for (int layer = 1; layer < weight.length; layer++) {
      if (layer <= held.size()) {
        comments.add("At least " + held.get(layer - 1) + " receivers decode layer " + layer + ".");
      } else if (weight[layer] > 0) {
        comments.add("A receiver that decodes layer " + layer + " is worth " + weight[layer] + ".");
      }
    }
    return format.write(program, comments);
  }

  /** Says where another solver's optimum could differ from ours. */
  public void warn(Consumer<String> warnings) {
    long max = objective(new Rates(network.bounds()));
    if (max >= MIN_UNSAFE_OBJECTIVE) {
      long largest = Arrays.stream(weight).max().orElseThrow();
      warnings.accept(
          "the objective reaches %s: set the solver's relative gap to 0.".formatted(max)
              + (largest == 1
                  ? ""
                  : (" The weights reach %s, and large weights mislead some solvers even at gap 0"
                          + " (GLPK has returned a wrong optimum near 10^12). --level exports one"
                          + " layer at a time, without weights.")
                      .formatted(largest)));
    }
    if (problem.extendsBeyondPaths() && CancellationModel.isOpenToCancellation(network)) {
      warnings.accept(
          "the model holds the codes made of paths. With these layer rates, a code that cancels"
              + " symbols can be fairer"
              + (network.instance().hasCycles()
                  ? "."
                  : "; exact:among=generic looks for those too."));
    }
  }

  /** The number of variables in the model. */
  public int variableCount() {
    return program.variableCount();
  }

  /** The number of constraints in the model. */
  public int rowCount() {
    return program.rowCount();
  }
}
