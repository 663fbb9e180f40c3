package org.layerbench.ilp;

import java.util.Arrays;
import org.layerbench.network.Groups;

/** A finished program's terms by variable. */
final class Columns {
  private final int[][] terms;
  private final int[] rowOfTerm;

  Columns(Program program) {
    rowOfTerm = new int[program.termCount()];
    for (int index = 0; index < program.rowCount(); index++) {
      Program.LinearConstraint row = program.rows().get(index);
      Arrays.fill(rowOfTerm, row.start(), row.end(), index);
    }
    int[] variables = new int[rowOfTerm.length];
    Arrays.setAll(variables, program::termVariable);
    var groups = new Groups(variables, program.variableCount());
    terms = new int[program.variableCount()][];
    Arrays.setAll(terms, groups::members);
  }

  int[] terms(int variable) {
    return terms[variable];
  }

  int row(int term) {
    return rowOfTerm[term];
  }
}
