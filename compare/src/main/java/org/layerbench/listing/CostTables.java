package org.layerbench.listing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.layerbench.algorithm.CostBound;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.CostGrade;
import org.layerbench.grade.CostTotals;
import org.layerbench.grade.Quantity;
import org.layerbench.grade.Run;
import org.layerbench.grade.Score;
import org.layerbench.grade.Standings;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** What codes cost, and how far that is above the least for their rates. */
public final class CostTables {
  public static final String TITLE = "Cost";

  static final String UNIT = "Each used link costs 1, unless its edge has a cost.";

  private static final String COST = "cost";
  static final String LEAST = "least cost";
  private static final String EXCESS = "above least";
  private static final String AMONG = "least among";
  private static final String BANDWIDTH = "used Mbit/s";

  /** The columns that stand last in a CSV file. */
  public static final List<Column<Score>> CSV =
      List.of(
          ofRun("cost", run -> Cell.whole(run.cost())),
          ofGrade("least_cost", it -> it.searched() ? Cell.whole(it.least()) : Cell.EMPTY),
          ofGrade("cost_bound", it -> Cell.whole(it.bound().cost())),
          ofGrade("cost_among", it -> among(it.bound())));

  private CostTables() {}

  /** The columns for one instance's runs that say more than their numbers of links do. */
  static List<Column<Score>> columns(Comparison comparison) {
    List<Score> scores = comparison.scores();
    List<CostGrade> graded = scores.stream().flatMap(score -> score.cost().stream()).toList();
    List<Column<Score>> columns = new ArrayList<>();
    if (!comparison.facts().bitRates().isEmpty()) {
      columns.add(
          ofRun(BANDWIDTH, run -> GradeTables.megabits((double) run.codeCost().bandwidth())));
    }
    if (comparison.grades().stream().anyMatch(it -> it.run().codeCost().weighted().isPresent())) {
      columns.add(ofRun(COST, run -> Cell.whole(run.cost())));
    }
    if (!graded.isEmpty()) {
      columns.add(
          ofGrade(
              LEAST,
              it -> range(Cell.whole(it.bound().cost()), Cell.whole(it.least()), it.proved())));
      columns.add(
          ofGrade(
              EXCESS,
              it -> excess((double) it.cost(), (double) it.least(), (double) it.bound().cost())));
    }
    if (graded.stream().anyMatch(it -> it.bound().among().isLimited())) {
      columns.add(ofGrade(AMONG, it -> among(it.bound())));
    }
    return columns;
  }

  static Table besideLinks(Table runs) {
    return runs.withAdjacent("links", BANDWIDTH, COST, LEAST, EXCESS, AMONG);
  }

  /** Each algorithm's sums over all instances; empty if no cost was graded. */
  public static Optional<TitledTable> summary(SummaryTable summary) {
    Standings standings = summary.standings();
    List<Standings.Entry> graded =
        standings.ranked().stream().filter(entry -> entry.statistics().costs().runs() > 0).toList();
    if (graded.isEmpty()) {
      return Optional.empty();
    }
    List<Column<Standings.Entry>> columns = new ArrayList<>();
    columns.add(
        new Column<>(
            "algorithm",
            it ->
                Cell.text(
                    Marks.name(summary.algorithms().label(it.algorithm()), it.statistics()))));
    columns.add(ofTotals("runs", it -> Cell.whole(it.runs())));
    columns.add(ofTotals("proved", it -> Cell.whole(it.proved())));
    columns.add(ofTotals(COST, it -> whole(it.cost())));
    columns.add(
        ofTotals(
            LEAST, it -> range(whole(it.bound()), whole(it.least()), it.proved() == it.runs())));
    columns.add(
        ofTotals(
            EXCESS,
            it ->
                excess(
                    it.cost().doubleValue(), it.least().doubleValue(), it.bound().doubleValue())));
    if (standings.any(it -> it.mean(Quantity.BANDWIDTH).isPresent())) {
      columns.add(
          SummaryTable.mean("mean " + BANDWIDTH, Quantity.BANDWIDTH, GradeTables::megabits));
    }
    if (standings.any(it -> !it.costs().scopes().isEmpty())) {
      columns.add(ofTotals(AMONG, it -> Cell.text(it.scopes().toString())));
    }
    List<String> notes = new ArrayList<>(notes(standings));
    if (standings.any(it -> it.failed() > 0)) {
      notes.add("Failed runs have no cost, and are left out.");
    }
    String meaning = "Each run is held to its own rates. Costs are summed over the runs.";
    return Optional.of(new TitledTable(TITLE, List.of(meaning), Table.of(columns, graded), notes));
  }

  static List<String> notes(Standings standings) {
    List<String> notes = new ArrayList<>();
    if (standings.any(it -> it.costs().proved() < it.costs().runs())) {
      notes.add(
          "A range runs from the bound to the cheapest code found. --least-cost with a higher --cost-work can narrow it.");
    }
    if (standings.any(it -> it.costs().timeLimits() > 0)) {
      notes.add("A search for the least cost reached the time limit, and may not repeat.");
    }
    return notes;
  }

  /** How far the cost is above the least, which lies between the other two. */
  private static Cell excess(double cost, double least, double bound) {
    if (cost == bound) {
      return Cell.percent(0);
    }
    if (least == 0) {
      return Cell.text("all of it");
    }
    Cell low = Cell.percent(cost / least - 1);
    return bound == 0
        ? Cell.text(low + " or more")
        : range(low, Cell.percent(cost / bound - 1), least == bound);
  }

  private static Cell range(Cell low, Cell high, boolean proved) {
    return proved ? low : Cell.range(low, high);
  }

  private static Cell whole(BigInteger value) {
    return Cell.number(new BigDecimal(value));
  }

  private static Cell among(CostBound bound) {
    return bound.among().isLimited() ? Cell.text(bound.among().toString()) : Cell.EMPTY;
  }

  private static Column<Score> ofRun(String title, Function<Run.Finished, Cell> cell) {
    return new Column<>(
        title, score -> score.grade().map(it -> cell.apply(it.run())).orElse(Cell.EMPTY));
  }

  private static Column<Score> ofGrade(String title, Function<CostGrade, Cell> cell) {
    return new Column<>(title, score -> score.cost().map(cell).orElse(Cell.EMPTY));
  }

  private static Column<Standings.Entry> ofTotals(String title, Function<CostTotals, Cell> cell) {
    return new Column<>(title, entry -> cell.apply(entry.statistics().costs()));
  }
}
