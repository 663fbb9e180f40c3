package org.layerbench.cut;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.layerbench.network.Instance;
import org.layerbench.network.MaxFlow;
import org.layerbench.network.Network;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.Lemma;
import org.layerbench.sat.Literal;
import org.layerbench.sat.Step;

/** Writes a certificate in the format of docs/certificates.md. */
public final class CertificateText {
  private final Network network;
  private final StringBuilder text = new StringBuilder("layerbench certificate 1\n");

  /** Each node's number in the certificate, which follows the file and not a topological order. */
  private final int[] number;

  /** Begins with the scope and the receivers' bounds. */
  public CertificateText(Network network, boolean amongPaths) {
    this.network = network;
    text.append(amongPaths ? "among paths\n" : "");
    Instance instance = network.instance();
    number = new int[network.nodeCount()];
    int[] mentioned =
        IntStream.range(0, instance.edges().size())
            .flatMap(edge -> IntStream.of(instance.tail(edge), instance.head(edge)))
            .distinct()
            .toArray();
    IntStream.range(0, mentioned.length).forEach(i -> number[mentioned[i]] = i);
    var maxFlow = new MaxFlow(instance);
    for (int receiver = 0; receiver < network.receiverCount(); receiver++) {
      int sink = network.receiver(receiver);
      if (network.bound(receiver) < network.layers().count()) {
        text.append("bound ").append(number[sink]);
        Arrays.stream(maxFlow.sinkSide(sink))
            .filter(node -> node != sink)
            .forEach(node -> text.append(' ').append(number[node]));
        text.append('\n');
      }
    }
  }

  /**
   * Adds the steps that the empty clause rests on. The search must have recorded its refutation.
   */
  public void addRefutation(Subproblem subproblem, PathMaster refuted) {
    List<Integer> levels = subproblem.levels();
    text.append("layer ").append(subproblem.top()).append('\n');
    var numbers = new IdentityHashMap<Step, Integer>();
    for (Step step : refuted.refutation().orElseThrow().derivation()) {
      numbers.put(step, numbers.size() + 1);
      text.append(numbers.size()).append(' ');
      if (step instanceof Lemma lemma) {
        text.append("clause");
        lemma.literals().forEach(literal -> text.append(' ').append(spell(literal, levels)));
        text.append(" by");
        lemma.antecedents().forEach(earlier -> text.append(' ').append(numbers.get(earlier)));
      } else {
        text.append(spell((Axiom) step, levels));
      }
      text.append('\n');
    }
  }

  private String spell(Literal literal, List<Integer> levels) {
    int receiver = literal.variable() - network.linkCount();
    String variable =
        receiver < 0
            ? "z" + network.number(literal.variable())
            : "r" + number[network.receiver(receiver)];
    String relation =
        switch (literal.relation()) {
          case EQUAL -> "=";
          case UNEQUAL -> "!=";
          case AT_LEAST -> ">=";
          case BELOW -> "<";
        };
    return variable + relation + levels.get(literal.value());
  }

  private String spell(Axiom axiom, List<Integer> levels) {
    if (axiom instanceof Axiom.Count count) {
      return "count " + levels.get(count.level());
    }
    if (axiom instanceof Axiom.Input input) {
      return "input " + network.number(input.link()) + " " + levels.get(input.level());
    }
    if (axiom instanceof Axiom.Order order) {
      return "order " + network.number(order.link()) + " " + levels.get(order.level());
    }
    var cut = (Axiom.Cut) axiom;
    int sink = cut.sink();
    var line = new StringBuilder("cut " + number[sink] + " " + levels.get(cut.level()));
    for (int level = 0; level <= cut.level(); level++) {
      var nodes = new StringJoiner(",", " " + levels.get(level) + ":", "").setEmptyValue("");
      for (int node = 0; node < number.length; node++) {
        if (cut.thresholds()[node] == level + 1 && node != sink) {
          nodes.add(Integer.toString(number[node]));
        }
      }
      line.append(nodes);
    }
    return line.toString();
  }

  /** The characters written so far. */
  public int length() {
    return text.length();
  }

  /** The whole certificate. */
  public String finish() {
    return text + "end\n";
  }
}
