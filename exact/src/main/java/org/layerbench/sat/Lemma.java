package org.layerbench.sat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** A clause that follows by unit propagation from earlier steps, taken in their order. */
public final class Lemma implements Step {
  private final Encoding encoding;
  private final int[] literals;
  private final List<Step> antecedents;

  Lemma(Encoding encoding, int[] literals, List<Step> antecedents) {
    this.encoding = encoding;
    this.literals = literals;
    this.antecedents = List.copyOf(antecedents);
  }

  public List<Literal> literals() {
    return Arrays.stream(literals).mapToObj(encoding::meaning).toList();
  }

  public List<Step> antecedents() {
    return antecedents;
  }

  /** This lemma and all that it rests on but for the known steps, each after its antecedents. */
  public List<Step> derivation(Set<Step> known) {
    record Visit(Lemma lemma, Iterator<Step> rest) {}

    List<Step> order = new ArrayList<>();
    Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Visit> stack = new ArrayDeque<>(List.of(new Visit(this, antecedents.iterator())));
    while (!stack.isEmpty()) {
      Visit visit = stack.element();
      if (!visit.rest().hasNext()) {
        order.add(stack.pop().lemma());
        continue;
      }
      Step step = visit.rest().next();
      if (known.contains(step) || !seen.add(step)) {
        continue;
      }
      if (step instanceof Lemma lemma) {
        stack.push(new Visit(lemma, lemma.antecedents.iterator()));
      } else {
        order.add(step);
      }
    }
    return order;
  }
}
