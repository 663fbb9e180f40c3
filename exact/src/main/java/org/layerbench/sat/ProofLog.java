package org.layerbench.sat;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.core.ILits;

/**
 * Works out from which steps each learnt clause follows. A lemma is held only by the clause that it
 * describes and by later lemmas, so the garbage collector drops those that can no longer matter.
 */
final class ProofLog {
  private final Encoding encoding;
  private final ILits vocabulary;

  /** Sat4j unassigns Booleans while it analyses a conflict; these were their reasons. */
  private final @Nullable Clause[] lastReason;

  /** For each Boolean that is fixed before any decision, the lemma that says so. */
  private final @Nullable Step[] unit;

  private final int[] visit;
  private int visits;
  private long size;

  ProofLog(Encoding encoding, ILits vocabulary) {
    this.encoding = encoding;
    this.vocabulary = vocabulary;
    lastReason = new Clause[encoding.booleanCount() + 1];
    unit = new Step[lastReason.length];
    visit = new int[lastReason.length];
  }

  /** The literals and antecedents recorded so far. */
  long size() {
    return size;
  }

  void beforeUnassigning(int literal) {
    lastReason[literal / 2] = (Clause) vocabulary.getReason(literal);
  }

  /** Takes in a literal that holds before any decision. They must come in their order. */
  void fixed(int literal) {
    Clause reason = reason(literal);
    unit[literal / 2] = reason.size() == 1 ? reason.step : derive(new int[] {literal}, reason);
  }

  /** The lemma for a clause whose negation propagates until {@code conflict} is false. */
  Lemma derive(int[] clause, Clause conflict) {
    visits++;
    visit[Encoding.TRUE / 2] = visits;
    for (int literal : clause) {
      visit[literal / 2] = visits;
    }
    List<Step> antecedents = new ArrayList<>();
    List<Clause> stack = new ArrayList<>(List.of(conflict));
    var positions = IntArrayList.from(0);
    while (!stack.isEmpty()) {
      int top = stack.size() - 1;
      Clause current = stack.get(top);
      if (positions.get(top) == current.size()) {
        stack.remove(top);
        positions.removeLast();
        append(antecedents, current.step);
        continue;
      }
      int literal = current.get(positions.buffer[top]++);
      if (visit[literal / 2] != visits) {
        visit[literal / 2] = visits;
        if (unit[literal / 2] != null) {
          append(antecedents, unit[literal / 2]);
        } else {
          stack.add(reason(literal));
          positions.add(0);
        }
      }
    }
    size += clause.length + antecedents.size();
    return new Lemma(encoding, clause, antecedents);
  }

  @SuppressWarnings("ReferenceEquality")
  private static void append(List<Step> steps, @Nullable Step step) {
    if (step != null && (steps.isEmpty() || steps.get(steps.size() - 1) != step)) {
      steps.add(step);
    }
  }

  private Clause reason(int literal) {
    return Objects.requireNonNull(
        vocabulary.isUnassigned(literal)
            ? lastReason[literal / 2]
            : (Clause) vocabulary.getReason(literal));
  }
}
