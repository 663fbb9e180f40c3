package org.layerbench.certificate;

import com.carrotsearch.hppc.LongArrayList;
import java.util.List;

/** One line of a certificate. Its form is right, but its numbers may stand for nothing. */
sealed interface Statement {
  /** {@code among paths} */
  record AmongPathsLine() implements Statement {}

  /** {@code bound T N N ...} */
  record BoundLine(long receiver, LongArrayList nodes) implements Statement {}

  /** {@code layer L} */
  record LayerLine(long layer) implements Statement {}

  /** A line of a refutation: a number, and the rule that gives its constraint. */
  record StepLine(long number, Rule rule) implements Statement {}

  /** {@code end} */
  record EndLine() implements Statement {}

  /** What follows the number of a step. */
  sealed interface Rule {}

  /** {@code count J} */
  record CountRule(long level) implements Rule {}

  /** {@code input K J} */
  record InputRule(long link, long level) implements Rule {}

  /** {@code order K J} */
  record OrderRule(long link, long level) implements Rule {}

  /** {@code cut T R H:N,N,... ...} */
  record CutRule(long receiver, long rate, List<Threshold> thresholds) implements Rule {}

  /** {@code clause LITERAL ... by STEP ...} */
  record ClauseRule(List<Literal> literals, LongArrayList steps) implements Rule {}

  /** {@code groups LITERAL ... in T,T,... ...} */
  record GroupsRule(List<Literal> literals, List<LongArrayList> groups) implements Rule {}

  /** {@code H:N,N,...} */
  record Threshold(long value, LongArrayList nodes) {}

  /** As in {@code z7>=3}; {@code subject} is a link if {@code isLabel}, and otherwise a node. */
  record Literal(boolean isLabel, long subject, Relation relation, long value) {}

  /** How a literal compares its variable with its value. */
  enum Relation {
    EQUAL,
    UNEQUAL,
    AT_LEAST,
    BELOW
  }
}
