package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.layerbench.grade.CodingGains;
import org.layerbench.grade.CodingGains.Gain;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;

/** {@link CodingGains} for people to read. */
public final class CodingGainsTable {
  public static final String TITLE = "What coding adds";
  public static final String NOTE =
      "Each row counts only the instances on which both of its optima are proved. A fairer optimum can have a smaller total.";

  private CodingGainsTable() {}

  /** Empty if there is nothing to compare. */
  public static Optional<Table> of(CodingGains codingGains) {
    List<Gain> gains = codingGains.gains();
    List<Column<Gain>> columns = new ArrayList<>();
    columns.add(new Column<>("optimum", g -> Cell.text(g.kind().toString())));
    columns.add(ofPair("against", g -> Cell.text(g.against().toString())));
    columns.add(new Column<>("proved", g -> Cell.whole(g.proved())));
    columns.add(new Column<>("not proved", g -> Cell.whole(g.unproved())));
    columns.add(ofPair("fairer", g -> Cell.whole(g.fairer())));
    columns.add(new Column<>("total", g -> Cell.whole(g.total())));
    columns.add(ofPair("gain", g -> Cell.whole(g.total() - g.totalAgainst())));
    columns.add(ofPair("relative gain", CodingGainsTable::relativeGain));
    if (gains.stream().anyMatch(g -> !g.scopes().isEmpty())) {
      columns.add(new Column<>("optimum among", g -> Cell.text(g.scopes().toString())));
    }
    return gains.isEmpty() ? Optional.empty() : Optional.of(Table.of(columns, gains));
  }

  private static Column<Gain> ofPair(String title, Function<Gain, Cell> cell) {
    return new Column<>(title, gain -> gain.isFirst() ? Cell.EMPTY : cell.apply(gain));
  }

  private static Cell relativeGain(Gain gain) {
    return gain.totalAgainst() == 0
        ? Cell.EMPTY
        : Cell.percent((double) gain.total() / gain.totalAgainst() - 1);
  }
}
