package org.layerbench.algorithm;

import java.util.Optional;

/**
 * The max-min fair optima of an instance. Each of the first four allows all that the one before it
 * does.
 */
public enum OptimumKind {
  ROUTING("routing", CodeClass.ROUTING),
  INTRA_LAYER("intra-layer", CodeClass.INTRA_LAYER),
  ACROSS_LAYERS("across layers", CodeClass.ALL),
  WITH_DECODING("with decoding", CodeClass.ALL),
  ACYCLIC_PART("acyclic part", CodeClass.ALL);

  private final String words;
  private final CodeClass codes;

  OptimumKind(String words, CodeClass codes) {
    this.words = words;
    this.codes = codes;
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

  /** The codes to which an algorithm that seeks this optimum keeps. */
  public CodeClass codes() {
    return codes;
  }

  @Override
  public String toString() {
    return words;
  }
}
