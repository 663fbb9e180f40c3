package org.layerbench.certificate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Unit propagation on variables whose values are levels. A set of levels is never changed once it
 * is made, so variables and terms share them.
 */
final class Propagation {
  /** A link's label or a receiver's rate. */
  static final class Variable {
    private final BitSet atFirst;
    private BitSet values;

    Variable(BitSet atFirst) {
      this.atFirst = atFirst;
      values = atFirst;
    }
  }

  /** Says that the variable lies in the set. */
  record Term(Variable variable, BitSet set) {
    private boolean isOpen() {
      return variable.values.intersects(set);
    }

    private BitSet valuesInside() {
      var inside = (BitSet) variable.values.clone();
      inside.and(set);
      return inside;
    }

    private BitSet valuesOutside() {
      var outside = (BitSet) variable.values.clone();
      outside.andNot(set);
      return outside;
    }
  }

  /** If the condition holds, or there is none, then at least {@code needed} of the terms hold. */
  record Implication(@Nullable Term condition, int needed, List<Term> terms) {}

  private final List<Variable> narrowed = new ArrayList<>();
  private boolean contradiction;

  private Propagation() {}

  /** Whether the steps, taken in order, contradict the assumption that no literal holds. */
  static boolean follows(List<Term> literals, List<Implication> steps) {
    var propagation = new Propagation();
    for (Term literal : literals) {
      propagation.narrow(literal.variable(), literal.valuesOutside());
    }
    for (int i = 0; i < steps.size() && !propagation.contradiction; i++) {
      propagation.apply(steps.get(i));
    }
    for (Variable variable : propagation.narrowed) {
      variable.values = variable.atFirst;
    }
    return propagation.contradiction;
  }

  private void apply(Implication step) {
    List<Term> open = new ArrayList<>();
    for (Term term : step.terms()) {
      if (term.isOpen()) {
        open.add(term);
      }
    }
    Term condition = step.condition();
    if (open.size() < step.needed()) {
      if (condition == null) {
        contradiction = true;
      } else {
        // A condition that is certain leaves its variable without a value.
        narrow(condition.variable(), condition.valuesOutside());
      }
    } else if (open.size() == step.needed()
        && (condition == null || condition.valuesOutside().isEmpty())) {
      for (Term term : open) {
        narrow(term.variable(), term.valuesInside());
      }
    }
  }

  private void narrow(Variable variable, BitSet values) {
    variable.values = values;
    narrowed.add(variable);
    contradiction |= values.isEmpty();
  }
}
