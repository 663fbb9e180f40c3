package org.layerbench.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import org.layerbench.network.Network;
import org.layerbench.sat.Lemma;
import org.layerbench.sat.Literal;
import org.layerbench.sat.Step;

/**
 * Writes the steps of one refutation, which a {@link CertificateText} may then take. Each method
 * that adds a step throws {@link TooLongException} as soon as the certificate has no room for it.
 */
public final class RefutationText {
  /** The certificate would be past its size limit. */
  public static final class TooLongException extends Exception {
    private static final long serialVersionUID = 1L;
  }

  /** The receivers that a step assumes to get the refutation's layer, and those assumed not to. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Assumption(int[] served, int[] unserved) {}

  private final Network network;
  private final int[] number;
  private final List<Integer> levels;
  private final int layer;
  private final IdentityHashMap<Step, Integer> numbers = new IdentityHashMap<>();

  /** The position of a step's line is its number. One long buffer would need twice the memory. */
  private final List<String> lines = new ArrayList<>();

  private int room;
  private boolean hasGroups;

  /**
   * Begins with the {@code layer} line.
   *
   * @param number each node's number in the certificate
   * @param room the characters that the certificate has left
   */
  RefutationText(Network network, int[] number, List<Integer> levels, int room) {
    this.network = network;
    this.number = number;
    this.levels = levels;
    layer = levels.get(levels.size() - 1);
    lines.add("layer " + layer + "\n");
    this.room = room - lines.get(0).length();
  }

  /** Adds a clause of a {@link PathMaster}, after the steps that it rests on and that are new. */
  public void add(Lemma last) throws TooLongException {
    for (Step step : last.derivation(numbers.keySet())) {
      StringBuilder line = nextLine();
      if (step instanceof Lemma lemma) {
        line.append("clause");
        lemma.literals().forEach(literal -> line.append(' ').append(spell(literal)));
        line.append(" by");
        lemma.antecedents().forEach(earlier -> line.append(' ').append(numbers.get(earlier)));
      } else {
        line.append(spell((Axiom) step));
      }
      numbers.put(step, keep(line));
    }
  }

  /** Refutes the assumption by groups of receivers that conflict. Returns the step's number. */
  public int addGroups(Assumption assumed, List<int[]> groups) throws TooLongException {
    hasGroups = true;
    StringBuilder line = denial("groups", assumed).append(" in");
    for (int[] group : groups) {
      for (int i = 0; i < group.length; i++) {
        line.append(i == 0 ? ' ' : ',').append(number[network.receiver(group[i])]);
      }
    }
    return keep(line);
  }

  /** Refutes the assumption by earlier steps. Returns the new step's number. */
  public int addClause(Assumption assumed, int[] steps) throws TooLongException {
    StringBuilder line = denial("clause", assumed).append(" by");
    Arrays.stream(steps).forEach(step -> line.append(' ').append(step));
    return keep(line);
  }

  private StringBuilder denial(String kind, Assumption assumed) {
    StringBuilder line = nextLine().append(kind);
    for (int receiver : assumed.served()) {
      line.append(" r").append(number[network.receiver(receiver)]).append('<').append(layer);
    }
    for (int receiver : assumed.unserved()) {
      line.append(" r").append(number[network.receiver(receiver)]).append('=').append(layer);
    }
    return line;
  }

  private StringBuilder nextLine() {
    return new StringBuilder().append(lines.size()).append(' ');
  }

  private int keep(StringBuilder line) throws TooLongException {
    if (line.append('\n').length() > room) {
      throw new TooLongException();
    }
    room -= line.length();
    lines.add(line.toString());
    return lines.size() - 1;
  }

  private String spell(Literal literal) {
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

  private String spell(Axiom axiom) {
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
      for (int i = 0; i < cut.nodes().length; i++) {
        if (cut.thresholds()[i] == level + 1 && cut.nodes()[i] != sink) {
          nodes.add(Integer.toString(number[cut.nodes()[i]]));
        }
      }
      line.append(nodes);
    }
    return line.toString();
  }

  List<String> lines() {
    return lines;
  }

  int room() {
    return room;
  }

  boolean hasGroups() {
    return hasGroups;
  }
}
