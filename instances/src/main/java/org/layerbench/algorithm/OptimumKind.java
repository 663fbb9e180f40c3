package org.layerbench.algorithm;

import static org.layerbench.algorithm.CodeClass.PATHS;
import static org.layerbench.algorithm.Objective.FAIRNESS;
import static org.layerbench.algorithm.Objective.TOTAL;
import static org.layerbench.code.Decoding.INTERIOR;
import static org.layerbench.code.Decoding.RECEIVERS_ONLY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.layerbench.code.Decoding;
import org.layerbench.network.Instance;

/**
 * The optima of an instance: each is a class of codes, an objective and a rule on decoding. The
 * prover, the grades and every table go by these facts, so a new kind is one more line here.
 *
 * <p>Of the fair optima of the whole network, each allows all that the one before it does. Study
 * journals store the names of the constants.
 */
public enum OptimumKind {
  ROUTING(
      "exact-routing",
      CodeClass.ROUTING,
      FAIRNESS,
      RECEIVERS_ONLY,
      "routing",
      "routing",
      "with routing",
      "optimumWithRouting"),
  INTRA_LAYER(
      "exact-intra-layer",
      CodeClass.INTRA_LAYER,
      FAIRNESS,
      RECEIVERS_ONLY,
      "intra-layer",
      "intra-layer coding",
      "with intra-layer coding",
      "optimumWithIntraLayerCoding"),
  ACROSS_LAYERS(
      "exact",
      PATHS,
      FAIRNESS,
      RECEIVERS_ONLY,
      "across layers",
      "coding across layers",
      "optimum",
      "optimum"),
  LARGEST_TOTAL(
      "exact-sum",
      PATHS,
      TOTAL,
      RECEIVERS_ONLY,
      "largest total",
      "the largest total",
      "largest total",
      "largestTotal"),
  WITH_DECODING(
      "exact-decoding",
      PATHS,
      FAIRNESS,
      INTERIOR,
      "with decoding",
      "interior decoding",
      "with decoding",
      "optimumWithDecoding"),
  /**
   * {@link #ACROSS_LAYERS} on an acyclic part of the network. The prover is given that part, and
   * only the table of what coding adds shows it.
   */
  ACYCLIC_PART(
      "exact-acyclic", PATHS, FAIRNESS, RECEIVERS_ONLY, "acyclic part", "the acyclic part", "", "");

  private final String algorithm;
  private final CodeClass codes;
  private final Objective objective;
  private final Decoding decoding;
  private final String words;
  private final String noun;
  private final String heading;
  private final String field;

  OptimumKind(
      String algorithm,
      CodeClass codes,
      Objective objective,
      Decoding decoding,
      String words,
      String noun,
      String heading,
      String field) {
    this.algorithm = algorithm;
    this.codes = codes;
    this.objective = objective;
    this.decoding = decoding;
    this.words = words;
    this.noun = noun;
    this.heading = heading;
    this.field = field;
  }

  /**
   * What {@link Algorithm#seeks} would say for a stored result that has only a name of release
   * 0.2.0. The list does not grow.
   */
  public static Optional<OptimumKind> ofReleasedName(String algorithm, boolean hasBound) {
    // Only built-in algorithms have bounds. An older study may have given such a name to another.
    return Optional.ofNullable(
        switch (Options.nameOf(algorithm)) {
          case "routing" -> hasBound ? null : ROUTING;
          case "intra-layer" -> hasBound ? null : INTRA_LAYER;
          case "exact-routing" -> hasBound ? ROUTING : null;
          case "exact-intra-layer" -> hasBound ? INTRA_LAYER : null;
          case "exact" -> hasBound ? ACROSS_LAYERS : null;
          case "exact-acyclic" -> ACYCLIC_PART;
          default -> null;
        });
  }

  /**
   * Whether the name, with its options, is that of a built-in exact algorithm without {@code
   * cost=least}. Only the name can tell: a solution that is read from a file has no bounds, and a
   * certificate gives one to any code.
   */
  public static boolean seeksOnlyRates(String algorithm) {
    return Arrays.stream(values())
            .map(OptimumKind::algorithm)
            .anyMatch(Options.nameOf(algorithm)::equals)
        && !List.of(algorithm.split(":")).contains("cost=least");
  }

  /** The name of the exact algorithm that finds it. */
  public String algorithm() {
    return algorithm;
  }

  /** The codes among which the prover searches. */
  public CodeClass codes() {
    return codes;
  }

  /** The codes to which an algorithm that seeks this optimum keeps. */
  public CodeClass keepsTo() {
    return codes.isBaseline() ? codes : CodeClass.ALL;
  }

  public Objective objective() {
    return objective;
  }

  public Decoding decoding() {
    return decoding;
  }

  public boolean decodesInside() {
    return decoding == INTERIOR;
  }

  /** Whether its codes may use every link. */
  public boolean isOfWholeNetwork() {
    return this != ACYCLIC_PART;
  }

  /** With cycles, the models would let two nodes each decode what only the other gives it. */
  public boolean isProvableOn(Instance instance) {
    return !decodesInside() || !instance.hasCycles();
  }

  /** Whether a bound among codes made of paths can be extended to codes that cancel. */
  public boolean extendsBeyondPaths() {
    return codes == PATHS && objective == FAIRNESS && !decodesInside();
  }

  /** Whether it is another optimum than {@link #ACROSS_LAYERS}, and allows that one's code. */
  public boolean startsFromFairOptimum() {
    return codes == PATHS && !extendsBeyondPaths();
  }

  /** In a sentence, as in "intra-layer coding adds 2 layers to routing". */
  public String noun() {
    return noun;
  }

  /** What stands before its rates, above the table of an instance. */
  public String heading() {
    return heading;
  }

  /** Its field in the JSON of an instance. */
  public String field() {
    return field;
  }

  /** In a table's cell. */
  @Override
  public String toString() {
    return words;
  }
}
