package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.grade.Grade;
import org.layerbench.grade.GradeStatistics;
import org.layerbench.grade.Run;
import org.layerbench.grade.Standings;
import org.layerbench.table.Cell;
import org.layerbench.text.Spelling;

/** The marks that a table puts on the names of algorithms and on shares, and the notes on them. */
public final class Marks {
  private static final String DECODING = "*";
  private static final String ACYCLIC = "(DAG)";
  private static final String YARDSTICK = "†";

  private Marks() {}

  /** The algorithm's name, with the marks that any of its runs has. */
  static String name(String algorithm, GradeStatistics runs) {
    return name(algorithm, runs.decodesInside(), runs.onAcyclicPart())
        + (runs.loops() > 0 ? " (loop in " + runs.loops() + ")" : "");
  }

  static String name(Grade grade) {
    Run.Finished run = grade.run();
    return name(run.algorithm(), grade.decodesInside(), run.onAcyclicPart())
        + (run.hasLoop() ? " (loop)" : "");
  }

  static String name(String algorithm, boolean decodesInside, boolean onAcyclicPart) {
    return algorithm + (decodesInside ? " " + DECODING : "") + (onAcyclicPart ? " " + ACYCLIC : "");
  }

  /** A share of an optimum, marked if that is another optimum than its column's. */
  public static Cell share(Cell share, boolean hasOwnYardstick) {
    return hasOwnYardstick ? share.marked(YARDSTICK) : share;
  }

  /** A sentence for each mark that the name of some algorithm has. */
  static List<String> notesOnNames(Standings standings) {
    List<String> notes = new ArrayList<>();
    if (standings.any(GradeStatistics::decodesInside)) {
      notes.add(DECODING + " decodes inside the network, which the optimum may not.");
    }
    if (standings.any(GradeStatistics::onAcyclicPart)) {
      notes.add(
          ACYCLIC
              + " needs an acyclic network, and ran on a part. It is graded against the whole.");
    }
    if (standings.any(s -> s.loops() > 0)) {
      notes.add(
          "(loop) marks a code whose in-out tables have a loop. It needs memory in its nodes.");
    }
    return notes;
  }

  /** The sentence on marked shares, if there are any. */
  public static List<String> notesOnShares(Standings standings) {
    Set<String> optima =
        standings.ranked().stream()
            .flatMap(entry -> entry.statistics().ownYardsticks().stream())
            .map(OptimumKind::heading)
            .collect(Collectors.toCollection(TreeSet::new));
    return optima.isEmpty()
        ? List.of()
        : List.of(
            YARDSTICK + " is graded against the optimum " + String.join(" or ", optima) + ".");
  }

  /** Says of these exact algorithms, if there are any, that their links are not the fewest. */
  public static List<String> notesOnLinks(List<String> algorithms) {
    return algorithms.isEmpty()
        ? List.of()
        : List.of(Spelling.inWords(algorithms) + " did not seek few links; exact:cost=least does.");
  }
}
