package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.layerbench.algorithm.Result;
import org.layerbench.grade.GradeStatistics;
import org.layerbench.grade.Quantity;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.grade.Score;
import org.layerbench.grade.Standings;
import org.layerbench.grade.Verdict;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** A row for each algorithm, with its notes: the summary of a listing and a report's ranking. */
public record SummaryTable(Standings standings, AlgorithmList algorithms) {
  /** The fairest first. A column that only some results need is left out elsewhere. */
  public Table table() {
    List<Column<Standings.Entry>> columns = new ArrayList<>();
    columns.add(
        new Column<>(
            "algorithm",
            e -> Cell.text(Marks.name(algorithms.label(e.algorithm()), e.statistics()))));
    columns.add(ofAllRuns("mean place", e -> Cell.decimal(e.meanPlace(), 2)));
    columns.add(share(Verdict.OPTIMAL));
    columns.addAll(shareIfAny(Verdict.UNPROVED));
    if (standings.any(s -> !s.totalsProved())) {
      columns.add(graded(mean("of optimum or bound", Quantity.SHARE_OF_OPTIMUM, Cell::percent)));
      columns.add(graded(mean("of best code", Quantity.SHARE_OF_BEST_CODE, Cell::percent)));
    } else {
      columns.add(graded(mean("of optimum", Quantity.SHARE_OF_OPTIMUM, Cell::percent)));
    }
    columns.add(mean("mean rate", Quantity.RATE, value -> Cell.decimal(value, 3)));
    if (standings.any(s -> s.mean(Quantity.BIT_RATE).isPresent())) {
      columns.add(mean("mean Mbit/s", Quantity.BIT_RATE, GradeTables::megabits));
    }
    columns.add(mean("at max-flow", Quantity.SHARE_AT_MAX_FLOW, Cell::percent));
    columns.add(mean("links used", Quantity.SHARE_OF_LINKS, Cell::percent));
    columns.add(mean("seconds", Quantity.SECONDS, value -> Cell.decimal(value, 4)));
    if (standings.any(s -> s.counters().contains(Result.MESSAGES))) {
      columns.add(counter("messages", Result.MESSAGES));
      columns.add(counter("ticks", Result.SIMULATED_TIME));
    }
    columns.addAll(countIfAny("at time limit", GradeStatistics::timeLimits));
    columns.addAll(countIfAny("failed", GradeStatistics::failed));
    columns.addAll(shareIfAny(Verdict.ABOVE));
    columns.addAll(scopesIfAny("optimum among", GradeStatistics::fairestScopes));
    columns.addAll(scopesIfAny("largest total among", GradeStatistics::largestScopes));
    columns.add(mean("of max-flow", Quantity.SHARE_OF_MAX_FLOW, Cell::percent));
    columns.addAll(countIfAny("defect", s -> s.count(Verdict.DEFECT)));
    return Table.of(columns, standings.ranked());
  }

  /** The {@link #table} with related columns side by side. In stored tables no column may move. */
  public static Table forTerminal(Table table) {
    return table
        .withAdjacent("optimal", "unproved", "above", "defect")
        .withAdjacent(
            "of optimum", "of optimum or bound", "of best code", "of max-flow", "at max-flow");
  }

  /** How far the optima behind the table are proved, and among which codes. */
  public String proofs() {
    return "The optimum is proved on %s of %s instances."
            .formatted(standings.proved(), standings.instances())
        + (standings.certified() == 0
            ? ""
            : " It is certified on %s of them, so that no solver need be trusted there."
                .formatted(standings.certified()))
        + (standings.proved() == standings.instances()
            ? ""
            : " Where it is not proved, it lies between the best code found and a bound.")
        + standings.scopes();
  }

  /** Sentences on the table's marks, and on what its means cover. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (standings.any(s -> s.failed() > 0)) {
      notes.add(Score.FAILURE_RULE);
    }
    if (standings.any(GradeStatistics::hasBitRatesInPart)) {
      notes.add("The mean in Mbit/s covers only the instances whose stream has bit rates.");
    }
    notes.addAll(notesOnRuns());
    if (standings.incomplete() > 0) {
      notes.add(
          "Instances that still lack an algorithm, and are left out: "
              + standings.incomplete()
              + ".");
    }
    return notes;
  }

  /** Those of the notes that the table of a single instance needs too. */
  List<String> notesOnRuns() {
    List<String> notes = new ArrayList<>(Marks.notesOnNames(standings));
    notes.addAll(Marks.notesOnShares(standings));
    notes.addAll(notesOnLinks());
    if (standings.any(s -> s.timeLimits() > 0)) {
      notes.add("Runs that reached the time limit may not repeat.");
    }
    notes.addAll(timeNotes());
    return notes;
  }

  /** Those of the notes that concern times. */
  public List<String> timeNotes() {
    return algorithms.timeNotes(standings.any(s -> s.reused() > 0));
  }

  /** The first algorithm against each other one; empty unless there are several of everything. */
  Optional<TitledTable> headToHead() {
    List<String> names = standings.algorithms().stream().map(algorithms::label).toList();
    if (names.size() < 2 || standings.instances() < 2) {
      return Optional.empty();
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (int other = 1; other < names.size(); other++) {
      Standings.HeadToHead pair = standings.headToHead(0, other);
      rows.add(
          List.of(
              Cell.text(names.get(other)),
              Cell.whole(pair.wins()),
              Cell.whole(pair.ties()),
              Cell.whole(pair.losses())));
    }
    var table = new Table(List.of("against", "wins", "ties", "losses"), rows);
    return Optional.of(
        new TitledTable(
            "Head to head: " + names.get(0) + ", by fairness", List.of(), table, List.of()));
  }

  private Column<Standings.Entry> ofAllRuns(String title, Function<Standings.Entry, Cell> cell) {
    return new Column<>(title, e -> standings.instances() == 0 ? Cell.EMPTY : cell.apply(e));
  }

  private Column<Standings.Entry> share(Verdict verdict) {
    return graded(ofAllRuns(verdict.toString(), e -> Cell.percent(e.statistics().share(verdict))));
  }

  /** A column that rests on an optimum, which may not be the same for all algorithms. */
  private static Column<Standings.Entry> graded(Column<Standings.Entry> column) {
    return new Column<>(
        column.title(),
        e -> Marks.share(column.cell().apply(e), !e.statistics().ownYardsticks().isEmpty()));
  }

  private List<Column<Standings.Entry>> shareIfAny(Verdict verdict) {
    return standings.any(s -> s.count(verdict) > 0) ? List.of(share(verdict)) : List.of();
  }

  private List<Column<Standings.Entry>> countIfAny(
      String title, ToLongFunction<GradeStatistics> count) {
    return standings.any(s -> count.applyAsLong(s) > 0)
        ? List.of(new Column<>(title, e -> Cell.whole(count.applyAsLong(e.statistics()))))
        : List.of();
  }

  private List<Column<Standings.Entry>> scopesIfAny(
      String title, Function<GradeStatistics, ScopeCounts> scopes) {
    return standings.any(s -> !scopes.apply(s).isEmpty())
        ? List.of(new Column<>(title, e -> Cell.text(scopes.apply(e.statistics()).toString())))
        : List.of();
  }

  static Column<Standings.Entry> mean(String title, Quantity quantity, DoubleFunction<Cell> cell) {
    return new Column<>(
        title,
        e -> e.statistics().mean(quantity).stream().mapToObj(cell).findAny().orElse(Cell.EMPTY));
  }

  private static Column<Standings.Entry> counter(String title, String counter) {
    return new Column<>(
        title,
        e ->
            e.statistics().counters().contains(counter)
                ? Cell.decimal(e.statistics().meanCounter(counter), 0)
                : Cell.EMPTY);
  }

  /** What must be said wherever the algorithms' links are shown. */
  public List<String> notesOnLinks() {
    return Marks.notesOnLinks(
        standings.ranked().stream()
            .filter(entry -> entry.statistics().ignoredCost())
            .map(entry -> algorithms.label(entry.algorithm()))
            .toList());
  }
}
