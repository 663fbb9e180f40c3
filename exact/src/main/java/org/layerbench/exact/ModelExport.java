package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.ProgramFormat;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.text.BadInputException;

/**
 * The path model as one integer program, for other solvers.
 *
 * <p>A file has one objective, so fairness is expressed by weights: one receiver more at a layer
 * outweighs all that can be gained above it.
 */
@API(status = STABLE)
public final class ModelExport {
  /** Past this, a solver that computes in floating point cannot be trusted to see a unit. */
  private static final long MAX_SAFE_OBJECTIVE = 1_000_000;

  /** Solvers read numbers as doubles. */
  private static final long MAX_OBJECTIVE = 1L << 53;

  private final Network network;
  private final Goal goal;
  private final long[] weight;
  private final Program program = Program.toExport();

  /**
   * Builds the model.
   *
   * @param reduced whether to contract chains and leave out labels that nobody shares
   */
  public ModelExport(Instance instance, Goal goal, boolean reduced) {
    this.goal = goal;
    instance.requireAcyclic("export-model");
    network = Network.of(instance);
    if (network.top() == 0) {
      throw BadInputException.in(
          instance.name(), "no receiver can get a layer, so it has no model.");
    }
    weight = weights();
    try {
      var model = new PathModel(program, network, goal.decoding(), network.top(), reduced);
      for (int layer = 1; layer <= network.top(); layer++) {
        program.reward(weight[layer], model.countReaching(layer, new Sum()));
      }
    } catch (Program.AbandonedException e) {
      throw BadInputException.in(
          instance.name(),
          "its model is past the limit of " + Program.MOST_EXPORTED_SIZE + " variables and terms.");
    }
  }

  private long[] weights() {
    long[] weights = new long[network.top() + 1];
    var bounds = new Rates(network.bounds());
    long above = 0;
    for (int layer = network.top(); layer >= 1; layer--) {
      boolean forced = layer <= network.floor();
      weights[layer] = goal.objective() == Objective.TOTAL || forced ? 1 : above + 1;
      if (weights[layer] > (MAX_OBJECTIVE - above) / bounds.countAtLeast(layer)) {
        throw BadInputException.in(
            network.instance().name(),
            "weights for so many layers are past the limit of 2^53 that a solver's numbers hold."
                + " Set \"layers\" lower, or export exact-sum.");
      }
      above += weights[layer] * bounds.countAtLeast(layer);
    }
    return weights;
  }

  /** The objective's value for a code with these rates. */
  public long objective(Rates rates) {
    long value = 0;
    for (int layer = 1; layer <= network.top(); layer++) {
      value += weight[layer] * rates.countAtLeast(layer);
    }
    return value;
  }

  /** The file's text, which begins with comments on how to read a solution. */
  public String write(ProgramFormat format) {
    List<String> comments = new ArrayList<>();
    comments.add("Layerbench model for " + goal.algorithm() + ".");
    comments.add("y_r<i>_<l>: receiver i (from 0, in file order) decodes layer l.");
    comments.add("z_<e>_<l>: link e has label l. x_r<i>_<e>_<l>: a path of receiver i takes it.");
    for (int layer = 1; layer <= network.top(); layer++) {
      comments.add("A receiver that decodes layer " + layer + " is worth " + weight[layer] + ".");
    }
    return format.write(program, comments);
  }

  /** Says where another solver's optimum could differ from ours. */
  public void warn(Consumer<String> warnings) {
    long max = objective(new Rates(network.bounds()));
    if (max > MAX_SAFE_OBJECTIVE) {
      warnings.accept("the objective reaches " + max + ": set the solver's relative gap to 0.");
    }
    if (goal == Goal.FAIR && CancellationModel.isOpenToCancellation(network)) {
      warnings.accept(
          "the model holds the codes made of paths. With these layer rates, a code that cancels"
              + " symbols can be fairer; exact looks for those too.");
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
