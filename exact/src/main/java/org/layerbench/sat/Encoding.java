package org.layerbench.sat;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layerbench.sat.Literal.Relation;

/**
 * The Booleans of variables with the values 0 to size - 1: one for "at least v" and one for "equal
 * to v". At the ends of a domain the two are the same.
 *
 * <p>Literals are Sat4j's own: 2b for Boolean b, and 2b + 1 for its negation.
 */
final class Encoding {
  static final int TRUE = 2;
  static final int FALSE = TRUE + 1;

  private final int[] sizes;

  /** The variables below this number have only the Booleans for "at least". */
  private final int orderOnly;

  /** Each variable's first Boolean, and last the first that is unused. */
  private final int[] first;

  private final int[] variableOf;

  Encoding(int[] sizes, int orderOnly) {
    this.orderOnly = orderOnly;
    this.sizes = sizes.clone();
    first = new int[sizes.length + 1];
    first[0] = TRUE / 2 + 1;
    for (int variable = 0; variable < sizes.length; variable++) {
      first[variable + 1] =
          first[variable]
              + (variable < orderOnly ? sizes[variable] - 1 : Math.max(0, 2 * sizes[variable] - 3));
    }
    variableOf = new int[first[sizes.length]];
    for (int variable = 0; variable < sizes.length; variable++) {
      Arrays.fill(variableOf, first[variable], first[variable + 1], variable);
    }
  }

  /** Booleans are numbered from 1 to this. */
  int booleanCount() {
    return variableOf.length - 1;
  }

  boolean isOrderOnly(int variable) {
    return variable < orderOnly;
  }

  int size(int variable) {
    return sizes[variable];
  }

  int atLeast(int variable, int value) {
    if (value <= 0 || value >= sizes[variable]) {
      return value <= 0 ? TRUE : FALSE;
    }
    return 2 * (first[variable] + value - 1);
  }

  /** With {@link #upper}, the two literals that together say what the range says. */
  int lower(Range range) {
    int variable = range.variable();
    return isInnerValue(range)
        ? 2 * (first[variable] + sizes[variable] + range.min() - 2)
        : atLeast(variable, range.min());
  }

  int upper(Range range) {
    return isInnerValue(range) || range.max() >= sizes[range.variable()]
        ? TRUE
        : atLeast(range.variable(), range.max() + 1) ^ 1;
  }

  /** Whether the range has a Boolean "equal to v" of its own. */
  boolean isInnerValue(Range range) {
    return range.variable() >= orderOnly
        && range.min() == range.max()
        && range.min() > 0
        && range.min() < sizes[range.variable()] - 1;
  }

  /** The one literal for a single value, or for a range that reaches an end of the domain. */
  int single(Range range) {
    int lower = lower(range);
    int upper = upper(range);
    if (lower != TRUE && upper != TRUE) {
      throw new IllegalArgumentException(range + " takes two literals");
    }
    return lower == TRUE ? upper : lower;
  }

  Literal meaning(int literal) {
    int variable = variableOf[literal / 2];
    int offset = literal / 2 - first[variable];
    boolean positive = literal % 2 == 0;
    return offset < sizes[variable] - 1
        ? new Literal(variable, positive ? Relation.AT_LEAST : Relation.BELOW, offset + 1)
        : new Literal(
            variable, positive ? Relation.EQUAL : Relation.UNEQUAL, offset - sizes[variable] + 2);
  }

  IntStream booleans(int variable) {
    return IntStream.range(first[variable], first[variable + 1]);
  }

  /** The clauses that tie the Booleans to one value, for a variable that has both kinds. */
  void forEachClause(int variable, Consumer<int[]> clauses) {
    for (int value = 1; value < sizes[variable] - 1; value++) {
      int equal = single(Range.exactly(variable, value));
      int atLeast = atLeast(variable, value);
      int above = atLeast(variable, value + 1);
      clauses.accept(new int[] {above ^ 1, atLeast});
      clauses.accept(new int[] {equal ^ 1, atLeast});
      clauses.accept(new int[] {equal ^ 1, above ^ 1});
      clauses.accept(new int[] {atLeast ^ 1, above, equal});
    }
  }
}
