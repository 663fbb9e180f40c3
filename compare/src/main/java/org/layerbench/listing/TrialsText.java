package org.layerbench.listing;

import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Solution;
import org.layerbench.field.CodingStage;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;

/** What the coding stage made of a solution, for people to read. */
public final class TrialsText {
  private TrialsText() {}

  public static String write(Solution solution, CodingStage stage, CodingStage.Trials trials) {
    List<Column<Integer>> columns =
        List.of(
            new Column<>("receiver", i -> Cell.text(solution.instance().receivers().get(i))),
            new Column<>("generic rate", i -> Cell.whole(solution.rates().get(i))),
            new Column<>("mean rate", i -> Cell.decimal(trials.meanRates().get(i), 3)),
            new Column<>("in full", i -> Cell.percent(trials.sharesInFull().get(i))));
    List<Integer> receivers = IntStream.range(0, solution.rates().size()).boxed().toList();
    double total = trials.meanRates().stream().mapToDouble(Double::doubleValue).sum();
    return "coding stage: %s, %s trials\n%smean total: %s\nall receivers in full: %s\n"
        .formatted(
            stage,
            trials.count(),
            TableFormat.TEXT.write(Table.of(columns, receivers)),
            Cell.decimal(total, 3),
            Cell.percent(trials.shareAllInFull()));
  }
}
