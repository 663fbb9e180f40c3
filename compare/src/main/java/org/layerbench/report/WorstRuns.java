package org.layerbench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Score;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.listing.GradeTables;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** Each algorithm's runs with the lowest share of the optimum's total, failed ones first. */
final class WorstRuns {
  static final int KEPT = 100;

  private record Kept(long index, double share, Score score) {}

  private static final Comparator<Kept> WORST_FIRST =
      Comparator.comparing((Kept run) -> !run.score.failed())
          .thenComparingDouble(Kept::share)
          .thenComparingLong(Kept::index);

  private final AlgorithmList algorithms;
  private final Map<String, PriorityQueue<Kept>> byAlgorithm = new HashMap<>();
  private long offered;

  WorstRuns(AlgorithmList algorithms) {
    this.algorithms = algorithms;
  }

  void add(Score score) {
    PriorityQueue<Kept> worst =
        byAlgorithm.computeIfAbsent(
            score.algorithm(), unused -> new PriorityQueue<>(WORST_FIRST.reversed()));
    worst.add(new Kept(offered++, score.shareOfOptimum(), score));
    if (worst.size() > KEPT) {
      worst.remove();
    }
  }

  Table table() {
    List<Column<Score>> columns = new ArrayList<>();
    columns.add(new Column<>("instance", s -> Cell.text(s.facts().name())));
    columns.add(new Column<>("algorithm", s -> Cell.text(algorithms.label(s.algorithm()))));
    columns.add(new Column<>("total", s -> Cell.whole(s.rates().total())));
    columns.add(new Column<>("share", GradeTables::shareOfOptimum));
    columns.add(ofCode("links", g -> Cell.whole(g.run().linksUsed())));
    columns.add(ofCode("seconds", g -> GradeTables.seconds(g, 4)));
    columns.add(
        new Column<>(
            "fairness", s -> Cell.text(s.grade().map(GradeTables::fairness).orElse("failed"))));
    columns.add(ofCode("sorted rates", g -> Cell.text(GradeTables.rates(g.run().rates()))));
    columns.add(ofCode("optimum or bound", g -> Cell.text(GradeTables.rates(g.fairest().bound()))));
    List<Score> runs =
        byAlgorithm.values().stream()
            .flatMap(PriorityQueue::stream)
            .sorted(WORST_FIRST)
            .map(Kept::score)
            .toList();
    if (runs.stream().flatMap(run -> run.grade().stream()).anyMatch(g -> g.among().isLimited())) {
      columns.add(ofCode("among", GradeTables::among));
    }
    return Table.of(columns, runs);
  }

  private static Column<Score> ofCode(String title, Function<Grade, Cell> cell) {
    return new Column<>(title, score -> score.grade().map(cell).orElse(Cell.EMPTY));
  }
}
