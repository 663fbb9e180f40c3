package org.layerbench.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layerbench.algorithm.Result;
import org.layerbench.code.Rates;
import org.layerbench.grade.BaselineClass;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Grade;
import org.layerbench.grade.GradeStatistics;
import org.layerbench.grade.GradeStatistics.Quantity;
import org.layerbench.grade.Run;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.grade.Summary;
import org.layerbench.grade.Verdict;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** Grades as tables for people to read. */
public final class GradeTables {
  /** Follows the name of an algorithm that decodes inside the network. */
  private static final String DECODING_MARK = " *";

  private static final String ACYCLIC_MARK = " (DAG)";

  /** Explains the mark of an algorithm that ran on an acyclic part. */
  public static final String ACYCLIC_NOTE =
      "(DAG) needs an acyclic network. Where there are cycles it ran on the best acyclic part found, and is graded against the optimum of the whole network.";

  /** Explains the mark of a code with a loop. */
  public static final String LOOP_NOTE =
      "(loop) marks a code whose in-out tables have a loop. It needs memory in its nodes.";

  private static final int MAX_PLAIN_RATES = 25;

  private GradeTables() {}

  /** One row for each run on the instance. */
  public static Table runs(Comparison comparison) {
    List<Column<Grade>> columns = new ArrayList<>();
    columns.add(new Column<>("algorithm", g -> Cell.text(marked(g))));
    columns.add(new Column<>("sorted rates", g -> Cell.text(rates(g.run().rates()))));
    columns.add(new Column<>("fairness", g -> Cell.text(fairness(g))));
    columns.add(new Column<>("total", g -> Cell.whole(g.total())));
    boolean proved = comparison.grades().stream().allMatch(g -> g.largest().proved());
    columns.add(
        new Column<>(proved ? "of optimum" : "of bound", g -> Cell.percent(g.shareOfOptimum())));
    columns.add(new Column<>("of max-flow", g -> Cell.percent(g.shareOfMaxFlow())));
    columns.add(new Column<>("at max-flow", g -> Cell.percent(g.shareAtMaxFlow())));
    columns.add(new Column<>("links", g -> Cell.whole(g.run().linksUsed())));
    columns.add(new Column<>("seconds", g -> Cell.decimal(g.run().seconds(), 3)));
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

  /** One row for each algorithm, with its means over the instances. */
  public static Table summary(List<Comparison> comparisons) {
    List<Summary> summaries = Summary.of(comparisons);
    List<Column<Summary>> columns = new ArrayList<>();
    columns.add(
        new Column<>("algorithm", s -> Cell.text(marked(s.algorithm(), GradeStatistics.of(s)))));
    for (Verdict verdict : Verdict.values()) {
      if (verdict == Verdict.OPTIMAL || summaries.stream().anyMatch(s -> s.count(verdict) > 0)) {
        columns.add(new Column<>(verdict.toString(), s -> Cell.whole(s.count(verdict))));
      }
    }
    if (summaries.stream().anyMatch(s -> s.failed() > 0)) {
      columns.add(new Column<>("failed", s -> Cell.whole(s.failed())));
    }
    boolean proved = summaries.stream().allMatch(s -> s.count(g -> !g.largest().proved()) == 0);
    columns.add(mean("mean rate", s -> Cell.decimal(s.mean(Quantity.RATE), 3)));
    columns.add(
        mean(
            proved ? "of optimum" : "of optimum or bound",
            s -> Cell.percent(s.mean(Quantity.SHARE_OF_OPTIMUM))));
    columns.add(mean("of max-flow", s -> Cell.percent(s.mean(Quantity.SHARE_OF_MAX_FLOW))));
    columns.add(mean("at max-flow", s -> Cell.percent(s.mean(Quantity.SHARE_AT_MAX_FLOW))));
    columns.add(mean("links used", s -> Cell.percent(s.mean(Quantity.SHARE_OF_LINKS))));
    columns.add(mean("seconds", s -> Cell.decimal(s.mean(Quantity.SECONDS), 3)));
    if (summaries.stream().anyMatch(s -> s.counters().contains(Result.MESSAGES))) {
      columns.add(mean("messages", s -> counter(s, Result.MESSAGES)));
      columns.add(mean("ticks", s -> counter(s, Result.SIMULATED_TIME)));
    }
    columns.addAll(scopeColumns(summaries, GradeStatistics::of));
    return Table.of(columns, summaries);
  }

  /** Columns that count each algorithm's limited optima; none where no optimum is limited. */
  public static <T> List<Column<T>> scopeColumns(
      List<T> items, Function<T, GradeStatistics> statistics) {
    return Stream.of(
            new Column<T>("optimum among", it -> cell(statistics.apply(it).fairestScopes())),
            new Column<T>("largest total among", it -> cell(statistics.apply(it).largestScopes())))
        .filter(
            column -> items.stream().anyMatch(it -> !column.cell().apply(it).toString().isEmpty()))
        .toList();
  }

  private static Cell cell(ScopeCounts scopes) {
    return Cell.text(scopes.toString());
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
            + BaselineClass.of(grade.fairest().among())
                .map(own -> own.codes().qualify(""))
                .orElse("");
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

  private static Column<Summary> mean(String title, Function<GradeStatistics, Cell> cell) {
    return new Column<>(
        title, s -> s.grades().isEmpty() ? Cell.EMPTY : cell.apply(GradeStatistics.of(s)));
  }

  private static boolean isProtocol(Grade grade) {
    return grade.run().counters().containsKey(Result.MESSAGES);
  }

  /** The algorithm's name, with the marks that any of its runs has. */
  public static String marked(String algorithm, GradeStatistics runs) {
    return marked(algorithm, runs.decodesInside(), runs.onAcyclicPart())
        + (runs.loops() > 0 ? " (loop in " + runs.loops() + ")" : "");
  }

  private static String marked(Grade grade) {
    Run.Finished run = grade.run();
    return marked(run.algorithm(), grade.decodesInside(), run.onAcyclicPart())
        + (run.hasLoop() ? " (loop)" : "");
  }

  private static String marked(String algorithm, boolean decodesInside, boolean onAcyclicPart) {
    return algorithm + (decodesInside ? DECODING_MARK : "") + (onAcyclicPart ? ACYCLIC_MARK : "");
  }

  static Cell counter(Grade grade, String counter) {
    Long value = grade.run().counters().get(counter);
    return value == null ? Cell.EMPTY : Cell.whole(value);
  }

  /** The mean of a counter; empty if no run reports it. */
  public static Cell counter(GradeStatistics statistics, String counter) {
    return statistics.counters().contains(counter)
        ? Cell.decimal(statistics.meanCounter(counter), 0)
        : Cell.EMPTY;
  }
}
