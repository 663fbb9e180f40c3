package org.layerbench.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.layerbench.algorithm.Result;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.CostGrade;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Run;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** One row for each run, for other programs. The columns are described in docs/formats.md. */
public final class ComparisonCsv {
  static final String DIGEST = "instance_digest";
  private static final String TIME_LIMIT = "time_limit_reached";

  private static final List<Column<Grade>> GRADED =
      List.of(
          new Column<>("status", g -> word(g.run().status())),
          new Column<>("verdict", g -> word(g.verdict())),
          new Column<>("sorted_rates", g -> word(g.run().rates().sorted())),
          new Column<>("total", g -> Cell.whole(g.total())),
          new Column<>("first_short_level", ComparisonCsv::firstShortLevel),
          new Column<>("optimum_proved", g -> word(g.fairest().proved())),
          new Column<>("optimum_rates", g -> word(g.fairest().bound())),
          new Column<>("optimum_total", g -> Cell.whole(g.largest().bound().total())),
          new Column<>("optimum_total_proved", g -> word(g.largest().proved())),
          new Column<>("max_flow_total", g -> Cell.whole(g.facts().maxLayers().total())),
          new Column<>("share_of_optimum", g -> Cell.decimal(g.shareOfOptimum(), 4)),
          new Column<>("share_of_max_flow", g -> Cell.decimal(g.shareOfMaxFlow(), 4)),
          new Column<>("share_at_max_flow", g -> Cell.decimal(g.shareAtMaxFlow(), 4)),
          new Column<>("receivers", g -> Cell.whole(g.run().rates().size())),
          new Column<>("links_used", g -> Cell.whole(g.run().linksUsed())),
          new Column<>("links", g -> Cell.whole(g.facts().links())),
          new Column<>("interior_decoding", g -> word(g.decodesInside())),
          new Column<>(TIME_LIMIT, g -> word(g.run().timeLimitReached())),
          new Column<>("messages", g -> GradeTables.counter(g, Result.MESSAGES)),
          new Column<>("simulated_time", g -> GradeTables.counter(g, Result.SIMULATED_TIME)),
          new Column<>(
              "seconds", g -> g.run().isTimed() ? Cell.decimal(g.run().seconds(), 6) : Cell.EMPTY));

  /** Columns that stand last, even after a study's own, so that no older column moves. */
  private static final List<Column<Grade>> TRAILING =
      List.of(
          new Column<>("optimum_certified", g -> word(g.fairest().certified())),
          new Column<>("acyclic_part", g -> word(g.run().onAcyclicPart())),
          new Column<>("loop", g -> word(g.run().hasLoop())),
          new Column<>("among", GradeTables::among));

  private ComparisonCsv() {}

  /**
   * The table of {@code compare}, which ends with the column {@code change} if there is a baseline.
   */
  public static Table table(List<Comparison> comparisons, Optional<Changes> baseline) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      for (Run run : comparison.runs()) {
        List<Cell> row = new ArrayList<>(row(comparison, run, List.of()));
        row.add(Cell.text(comparison.instanceDigest()));
        rows.add(row);
      }
    }
    var table =
        new Table(Stream.concat(header(List.of()).stream(), Stream.of(DIGEST)).toList(), rows);
    return baseline
        .map(changes -> changes.addedTo(table, comparisons))
        .orElse(table)
        .withColumns(
            CostTables.CSV, comparisons.stream().flatMap(each -> each.scores().stream()).toList());
  }

  /** The titles, with those of the caller's own columns in their place. */
  public static List<String> header(List<String> own) {
    return Stream.of(
            Stream.of("instance", "algorithm"),
            GRADED.stream().map(Column::title),
            Stream.of("error"),
            own.stream(),
            TRAILING.stream().map(Column::title))
        .flatMap(Function.identity())
        .toList();
  }

  /** One run, with the cells of the caller's own columns in their place. */
  public static List<Cell> row(Comparison comparison, Run run, List<Cell> own) {
    List<Cell> row = new ArrayList<>();
    row.add(Cell.text(comparison.facts().name()));
    row.add(Cell.text(run.algorithm()));
    if (run instanceof Run.Finished done) {
      Grade grade = comparison.grade(done);
      row.addAll(Column.cells(GRADED, grade));
      if (comparison.costGrade(done).filter(CostGrade::timeLimitReached).isPresent()) {
        row.set(header(List.of()).indexOf(TIME_LIMIT), word(true));
      }
      row.add(Cell.EMPTY);
      row.addAll(own);
      row.addAll(Column.cells(TRAILING, grade));
    } else if (run instanceof Run.Failed failed) {
      row.add(Cell.text("failed"));
      row.addAll(Collections.nCopies(GRADED.size() - 1, Cell.EMPTY));
      row.add(Cell.text(failed.cause()));
      row.addAll(own);
      row.addAll(Collections.nCopies(TRAILING.size(), Cell.EMPTY));
    }
    return row;
  }

  private static Cell word(Object value) {
    return Cell.text(value.toString());
  }

  private static Cell firstShortLevel(Grade grade) {
    return grade.firstShortLevel().stream().mapToObj(Cell::whole).findAny().orElse(Cell.EMPTY);
  }
}
