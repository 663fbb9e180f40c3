package org.layerbench.ilp;

import com.google.ortools.modelbuilder.LinearConstraint;
import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.Variable;

/** The file formats that other solvers read. */
public enum ProgramFormat {
  /** Free MPS, with an OBJSENSE section. */
  MPS,
  /** CPLEX LP. */
  LP;

  /** The text of a program that was made by {@link Program#toExport}. */
  public String write(Program program) {
    NativeLibrary.load();
    var model = new ModelBuilder();
    model.setName("layerbench");
    Variable[] variables = new Variable[program.variableCount()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = model.newIntVar(0, program.upperBound(i), program.name(i));
    }
    for (Program.Row row : program.rows()) {
      LinearExprBuilder sum = LinearExpr.newBuilder();
      for (int term = row.start(); term < row.end(); term++) {
        sum.addTerm(variables[program.termVariable(term)], program.termFactor(term));
      }
      LinearConstraint added =
          switch (row.relation()) {
            case AT_MOST -> model.addLessOrEqual(sum, row.constant());
            case AT_LEAST -> model.addGreaterOrEqual(sum, row.constant());
            case EQUAL -> model.addEquality(sum, row.constant());
          };
      added.setName("c" + added.getIndex());
    }
    LinearExprBuilder objective = LinearExpr.newBuilder();
    program
        .objective()
        .forEach((i, weight) -> objective.addTerm(variables[i], weight.doubleValue()));
    model.maximize(objective);
    return this == MPS ? model.exportToMpsString(false) : model.exportToLpString(false);
  }
}
