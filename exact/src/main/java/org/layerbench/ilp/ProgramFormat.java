package org.layerbench.ilp;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The file formats that other solvers read.
 *
 * <p>They are written here and not by OR-Tools, whose writer rounds coefficients to six digits,
 * which spoils the weights of a fairness objective.
 */
@API(status = STABLE)
public enum ProgramFormat {
  /** Free MPS. It minimises the negated objective: CBC ignores OBJSENSE, and GLPK refuses it. */
  MPS,
  /** CPLEX LP. It maximises. */
  LP;

  private static final int TERMS_PER_LINE = 6;

  /** The text of a program made by {@link Program#toExport}, after some lines of comment. */
  public String write(Program program, List<String> comments) {
    var out = new StringBuilder();
    comments.forEach(line -> out.append(this == MPS ? "* " : "\\ ").append(line).append('\n'));
    if (this == MPS) {
      mps(program, out);
    } else {
      lp(program, out);
    }
    return out.toString();
  }

  private static void mps(Program program, StringBuilder out) {
    List<Program.LinearConstraint> rows = program.rows();
    out.append("* The file minimises the negated worth.\nNAME layerbench FREE\nROWS\n N worth\n");
    for (int index = 0; index < rows.size(); index++) {
      out.append(" " + relation(rows.get(index), "L", "G", "E") + " c" + index + "\n");
    }
    out.append("COLUMNS\n begin 'MARKER' 'INTORG'\n");
    var columns = new Columns(program);
    for (int variable = 0; variable < program.variableCount(); variable++) {
      String name = " " + program.name(variable);
      out.append(name + " worth " + -program.objective().getOrDefault(variable, 0L) + "\n");
      for (int term : columns.terms(variable)) {
        out.append(name + " c" + columns.row(term) + " " + program.termFactor(term) + "\n");
      }
    }
    out.append(" end 'MARKER' 'INTEND'\nRHS\n");
    for (int index = 0; index < rows.size(); index++) {
      if (rows.get(index).constant() != 0) {
        out.append(" rhs c" + index + " " + rows.get(index).constant() + "\n");
      }
    }
    out.append("BOUNDS\n");
    for (int variable = 0; variable < program.variableCount(); variable++) {
      out.append(" UP bound " + program.name(variable) + " " + program.upperBound(variable) + "\n");
    }
    out.append("ENDATA\n");
  }

  private static void lp(Program program, StringBuilder out) {
    out.append("Maximize\n worth:");
    int count = 0;
    for (var term : program.objective().entrySet()) {
      term(out, count++, term.getValue(), program.name(term.getKey()));
    }
    out.append("\nSubject To\n");
    for (int index = 0; index < program.rowCount(); index++) {
      Program.LinearConstraint row = program.rows().get(index);
      out.append(" c" + index + ":");
      for (int term = row.start(); term < row.end(); term++) {
        String name = program.name(program.termVariable(term));
        term(out, term - row.start(), program.termFactor(term), name);
      }
      out.append(" " + relation(row, "<=", ">=", "=") + " " + row.constant() + "\n");
    }
    out.append("Bounds\n");
    for (int variable = 0; variable < program.variableCount(); variable++) {
      out.append(" 0 <= " + program.name(variable) + " <= " + program.upperBound(variable) + "\n");
    }
    out.append("Generals\n");
    for (int variable = 0; variable < program.variableCount(); variable++) {
      out.append(" " + program.name(variable) + "\n");
    }
    out.append("End\n");
  }

  private static void term(StringBuilder out, int position, long factor, String name) {
    out.append(position > 0 && position % TERMS_PER_LINE == 0 ? "\n   " : " ");
    out.append((factor < 0 ? "- " : "+ ") + Math.abs(factor) + " " + name);
  }

  private static String relation(
      Program.LinearConstraint row, String atMost, String atLeast, String equal) {
    return switch (row.relation()) {
      case AT_MOST -> atMost;
      case AT_LEAST -> atLeast;
      case EQUAL -> equal;
    };
  }
}
