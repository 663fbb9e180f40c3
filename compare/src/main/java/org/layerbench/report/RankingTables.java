package org.layerbench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.layerbench.algorithm.Result;
import org.layerbench.grade.Grade;
import org.layerbench.grade.GradeStatistics;
import org.layerbench.grade.GradeStatistics.Quantity;
import org.layerbench.grade.Verdict;
import org.layerbench.listing.GradeTables;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** The tables of a report that have a row for each algorithm or run. */
final class RankingTables {
  private RankingTables() {}

  static Table ranking(List<RankingEntry> entries) {
    Predicate<Predicate<GradeStatistics>> any =
        test -> entries.stream().map(e -> e.statistics).anyMatch(test);
    List<Column<RankingEntry>> columns = new ArrayList<>();
    columns.add(new Column<>("algorithm", e -> Cell.text(e.markedName())));
    columns.add(ofAllRuns("mean place", e -> Cell.decimal(e.meanPlace(), 2)));
    columns.add(share(Verdict.OPTIMAL));
    boolean unproved = any.test(s -> s.count(Verdict.UNPROVED) > 0);
    if (unproved) {
      columns.add(share(Verdict.UNPROVED));
    }
    if (unproved
        || any.test(
            s -> s.mean(Quantity.SHARE_OF_OPTIMUM) != s.mean(Quantity.SHARE_OF_BEST_CODE))) {
      columns.add(mean("of optimum or bound", Quantity.SHARE_OF_OPTIMUM, Cell::percent));
      columns.add(mean("of best code", Quantity.SHARE_OF_BEST_CODE, Cell::percent));
    } else {
      columns.add(mean("of optimum", Quantity.SHARE_OF_OPTIMUM, Cell::percent));
    }
    columns.add(mean("mean rate", Quantity.RATE, value -> Cell.decimal(value, 3)));
    columns.add(mean("at max-flow", Quantity.SHARE_AT_MAX_FLOW, Cell::percent));
    columns.add(mean("links used", Quantity.SHARE_OF_LINKS, Cell::percent));
    columns.add(mean("seconds", Quantity.SECONDS, value -> Cell.decimal(value, 4)));
    if (any.test(s -> s.counters().contains(Result.MESSAGES))) {
      columns.add(
          new Column<>("messages", e -> GradeTables.counter(e.statistics, Result.MESSAGES)));
      columns.add(
          new Column<>("ticks", e -> GradeTables.counter(e.statistics, Result.SIMULATED_TIME)));
    }
    if (any.test(s -> s.timeLimits() > 0)) {
      columns.add(new Column<>("at time limit", e -> Cell.whole(e.statistics.timeLimits())));
    }
    if (any.test(s -> s.failed() > 0)) {
      columns.add(new Column<>("failed", e -> Cell.whole(e.statistics.failed())));
    }
    if (any.test(s -> s.count(Verdict.ABOVE) > 0)) {
      columns.add(share(Verdict.ABOVE));
    }
    columns.addAll(GradeTables.scopeColumns(entries, e -> e.statistics));
    return Table.of(
        columns, entries.stream().sorted(Comparator.comparing(RankingEntry::meanPlace)).toList());
  }

  static Table runs(List<RankingEntry> entries) {
    List<Column<Grade>> columns =
        new ArrayList<>(
            List.of(
                new Column<>("instance", g -> Cell.text(g.facts().name())),
                new Column<>("algorithm", g -> Cell.text(g.run().algorithm())),
                new Column<>("total", g -> Cell.whole(g.total())),
                new Column<>("share", g -> Cell.percent(g.shareOfOptimum())),
                new Column<>("links", g -> Cell.whole(g.run().linksUsed())),
                new Column<>("seconds", g -> Cell.decimal(g.run().seconds(), 4)),
                new Column<>("fairness", g -> Cell.text(GradeTables.fairness(g))),
                new Column<>("sorted rates", g -> Cell.text(GradeTables.rates(g.run().rates()))),
                new Column<>(
                    "optimum or bound", g -> Cell.text(GradeTables.rates(g.fairest().bound())))));
    List<Grade> runs =
        entries.stream()
            .flatMap(entry -> entry.worstRuns().stream())
            .sorted(Comparator.comparingDouble(Grade::shareOfOptimum))
            .toList();
    if (runs.stream().anyMatch(grade -> grade.among().isLimited())) {
      columns.add(new Column<>("among", GradeTables::among));
    }
    return Table.of(columns, runs);
  }

  private static Column<RankingEntry> share(Verdict verdict) {
    return ofAllRuns(verdict.toString(), e -> Cell.percent(e.statistics.share(verdict)));
  }

  private static Column<RankingEntry> ofAllRuns(String title, Function<RankingEntry, Cell> cell) {
    return new Column<>(
        title,
        e -> e.statistics.finished() + e.statistics.failed() == 0 ? Cell.EMPTY : cell.apply(e));
  }

  private static Column<RankingEntry> mean(
      String title, Quantity quantity, DoubleFunction<Cell> cell) {
    return new Column<>(
        title,
        e -> e.statistics.finished() == 0 ? Cell.EMPTY : cell.apply(e.statistics.mean(quantity)));
  }
}
