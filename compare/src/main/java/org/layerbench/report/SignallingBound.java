package org.layerbench.report;

import java.util.Collections;
import java.util.Optional;
import org.layerbench.algorithm.Options;
import org.layerbench.grade.Facts;

/**
 * The paper's bound on a protocol's messages (section V-D), with |V||E| messages for one max-flow
 * and each hidden constant taken as 1.
 */
record SignallingBound(String formula, double messages) {
  static Optional<SignallingBound> of(String algorithm, Facts facts) {
    double oneFlow = (double) facts.nodes() * facts.links();
    double allFlows = facts.maxLayers().size() * oneFlow;
    double maxLayer = Collections.max(facts.maxLayers().values());
    return switch (Options.nameOf(algorithm)) {
      case "ml-maxflow-distributed" ->
          bound("|T||V||E|(1+k²)", allFlows * (1 + maxLayer * maxLayer));
      case "min-req-distributed" -> bound("|T||V||E|", allFlows);
      case "min-cut-distributed" -> bound("|V|²|E|", facts.nodes() * oneFlow);
      default -> Optional.empty();
    };
  }

  private static Optional<SignallingBound> bound(String formula, double messages) {
    return Optional.of(new SignallingBound("bound " + formula, messages));
  }
}
