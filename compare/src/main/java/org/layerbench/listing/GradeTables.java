package org.layerbench.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.layerbench.algorithm.Result;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Run;
import org.layerbench.grade.Score;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** Grades as tables for people to read. */
public final class GradeTables {
  private static final int MAX_PLAIN_RATES = 25;

  private GradeTables() {}

  /** One row for each run on the instance. */
  public static Table runs(Comparison comparison) {
    List<Column<Grade>> columns = new ArrayList<>();
    columns.add(new Column<>("algorithm", g -> Cell.text(Marks.name(g))));
    columns.add(new Column<>("sorted rates", g -> Cell.text(rates(g.run().rates()))));
    columns.add(new Column<>("fairness", g -> Cell.text(fairness(g))));
    columns.add(new Column<>("total", g -> Cell.whole(g.total())));
    Facts facts = comparison.facts();
    if (!facts.bitRates().isEmpty()) {
      columns.add(new Column<>("mean Mbit/s", g -> megabits(facts.meanBitRate(g.run().rates()))));
      columns.add(
          new Column<>(
              "lowest Mbit/s",
              g -> megabits((double) facts.bitRate(g.run().rates().sorted().get(0)))));
    }
    boolean proved = comparison.grades().stream().allMatch(g -> g.largest().proved());
    columns.add(
        new Column<>(
            proved ? "of optimum" : "of bound", g -> shareOfOptimum(comparison.score(g.run()))));
    columns.add(new Column<>("of max-flow", g -> Cell.percent(g.shareOfMaxFlow())));
    columns.add(new Column<>("at max-flow", g -> Cell.percent(g.shareAtMaxFlow())));
    columns.add(new Column<>("links", g -> Cell.whole(g.run().linksUsed())));
    columns.add(new Column<>("seconds", g -> seconds(g, 3)));
    if (comparison.grades().stream().anyMatch(GradeTables::isProtocol)) {
      columns.add(new Column<>("messages", g -> counter(g, Result.MESSAGES)));
      columns.add(new Column<>("ticks", g -> counter(g, Result.SIMULATED_TIME)));
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (Run run : comparison.runs()) {
      if (run instanceof Run.Finished done) {
        rows.add(Column.cells(columns, comparison.grade(done)));
      } else {
        List<Cell> row = new ArrayList<>(Collections.nCopies(columns.size(), Cell.EMPTY));
        row.set(0, Cell.text(run.algorithm()));
        row.set(2, Cell.text("failed"));
        rows.add(row);
      }
    }
    return new Table(columns.stream().map(Column::title).toList(), rows);
  }

  /** The run's total as a share of its optimum's, with a mark if other runs have another one. */
  public static Cell shareOfOptimum(Score score) {
    return Marks.share(Cell.percent(score.shareOfOptimum()), score.ownYardstick().isPresent());
  }

  static Cell megabits(double bitsPerSecond) {
    return Cell.decimal(bitsPerSecond / 1e6, 3);
  }

  /** The run's time, or what stood in for the run: a stored optimum or a user's file. */
  public static Cell seconds(Grade grade, int places) {
    return grade.run().isTimed()
        ? Cell.decimal(grade.run().seconds(), places)
        : Cell.text(grade.run().isReused() ? "reused" : "from file");
  }

  /** The word for {@link Grade#among}; empty where nothing limits the claims. */
  public static Cell among(Grade grade) {
    return grade.among().isLimited() ? Cell.text(grade.among().toString()) : Cell.EMPTY;
  }

  /** Ascending rates; a long list is shortened to counts, as in {@code 1x79 2x20}. */
  public static String rates(Rates rates) {
    List<Integer> sorted = rates.sorted().values();
    if (sorted.size() <= MAX_PLAIN_RATES) {
      return rates.sorted().toString();
    }
    return sorted.stream()
        .distinct()
        .map(rate -> rate + "x" + Collections.frequency(sorted, rate))
        .collect(Collectors.joining(" "));
  }

  /** The verdict in words, with the layer at which the run falls behind. */
  public static String fairness(Grade grade) {
    String level =
        (grade.fairest().proved() ? "short at layer " : "below bound at layer ")
            + grade.firstShortLevel().orElse(0)
            + amongBaseline(grade);
    String words =
        switch (grade.verdict()) {
          case OPTIMAL -> grade.fairest().among().qualify("optimal");
          case SHORT -> level;
          case UNPROVED -> "unproved, " + level;
          case ABOVE -> "above, by decoding";
          case DEFECT -> "DEFECT: beats the bound";
        };
    return grade.run().timeLimitReached() ? words + " (time limit)" : words;
  }

  /** As in " among routings" if the run is graded against a baseline's optimum, and else "". */
  public static String amongBaseline(Grade grade) {
    return grade.fairest().among().isBaseline() ? grade.fairest().among().qualify("") : "";
  }

  private static boolean isProtocol(Grade grade) {
    return grade.run().counters().containsKey(Result.MESSAGES);
  }

  static Cell counter(Grade grade, String counter) {
    Long value = grade.run().counters().get(counter);
    return value == null ? Cell.EMPTY : Cell.whole(value);
  }
}
