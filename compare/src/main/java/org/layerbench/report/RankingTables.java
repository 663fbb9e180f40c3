package org.layerbench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.layerbench.grade.Grade;
import org.layerbench.listing.GradeTables;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** The tables of a report that have a row for each algorithm or run. */
final class RankingTables {
  private RankingTables() {}

  static Table ranking(List<RankingEntry> entries) {
    Predicate<Predicate<RankingEntry>> any = test -> entries.stream().anyMatch(test);
    List<Column<RankingEntry>> columns = new ArrayList<>();
    columns.add(new Column<>("algorithm", s -> Cell.text(s.markedName())));
    columns.add(mean("mean place", s -> s.place, value -> Cell.decimal(value, 2)));
    columns.add(mean("optimal", s -> s.optimal, Cell::percent));
    if (any.test(s -> s.unproved.value() > 0)) {
      columns.add(mean("unproved", s -> s.unproved, Cell::percent));
    }
    if (any.test(s -> s.unproved.value() > 0 || s.ofOptimum.value() != s.ofBestCode.value())) {
      columns.add(mean("of optimum or bound", s -> s.ofOptimum, Cell::percent));
      columns.add(mean("of best code", s -> s.ofBestCode, Cell::percent));
    } else {
      columns.add(mean("of optimum", s -> s.ofOptimum, Cell::percent));
    }
    columns.add(mean("mean rate", s -> s.rate, value -> Cell.decimal(value, 3)));
    columns.add(mean("at max-flow", s -> s.atMaxFlow, Cell::percent));
    columns.add(mean("links used", s -> s.links, Cell::percent));
    columns.add(mean("seconds", s -> s.seconds, value -> Cell.decimal(value, 4)));
    if (any.test(s -> s.messages.instances() > 0)) {
      columns.add(mean("messages", s -> s.messages, value -> Cell.decimal(value, 0)));
      columns.add(mean("ticks", s -> s.ticks, value -> Cell.decimal(value, 0)));
    }
    if (any.test(s -> s.timeLimits() > 0)) {
      columns.add(new Column<>("at time limit", s -> Cell.whole(s.timeLimits())));
    }
    if (any.test(s -> s.failures() > 0)) {
      columns.add(new Column<>("failed", s -> Cell.whole(s.failures())));
    }
    return Table.of(
        columns, entries.stream().sorted(Comparator.comparing(s -> s.place.value())).toList());
  }

  static Table runs(List<RankingEntry> entries) {
    List<Column<Grade>> columns =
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
                "optimum or bound", g -> Cell.text(GradeTables.rates(g.fairest().bound()))));
    return Table.of(
        columns,
        entries.stream()
            .flatMap(entry -> entry.worstRuns().stream())
            .sorted(Comparator.comparingDouble(Grade::shareOfOptimum))
            .toList());
  }

  private static Column<RankingEntry> mean(
      String title, Function<RankingEntry, Mean> mean, DoubleFunction<Cell> cell) {
    return new Column<>(
        title,
        s -> mean.apply(s).instances() == 0 ? Cell.EMPTY : cell.apply(mean.apply(s).value()));
  }
}
