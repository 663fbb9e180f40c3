package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.layerbench.grade.CodingGains;
import org.layerbench.grade.CodingGains.Gain;
import org.layerbench.grade.CountRange;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;
import org.layerbench.text.Spelling;

/**
 * {@link CodingGains} for people to read. A figure that rests on an unproved optimum is a range.
 */
public final class CodingGainsTable {
  public static final String TITLE = "What coding adds";

  public static final String NOTE =
      "A range runs from an unproved optimum's best code to its bound. A fairer optimum can have a smaller total, so a range of totals is only a guide.";

  private CodingGainsTable() {}

  /** Empty if there is nothing to compare. */
  public static Optional<TitledTable> of(CodingGains codingGains) {
    List<Gain> gains = codingGains.gains();
    if (gains.isEmpty()) {
      return Optional.empty();
    }
    List<Column<Gain>> columns = new ArrayList<>();
    columns.add(new Column<>("optimum", g -> Cell.text(g.kind().toString())));
    columns.add(ofPair("against", g -> Cell.text(g.against().toString())));
    columns.add(new Column<>("proved", g -> Cell.whole(g.proved())));
    columns.add(new Column<>("not proved", g -> Cell.whole(g.unproved())));
    columns.add(ofPair("fairer", g -> cell(g.overAll().fairer(), false)));
    columns.add(new Column<>("total", g -> cell(g.overAll().total(), false)));
    columns.add(ofPair("gain", g -> cell(g.overAll().gain(), g.unproved() > 0)));
    columns.add(ofPair("relative gain", CodingGainsTable::relativeGain));
    if (gains.stream().anyMatch(g -> !g.scopes().isEmpty())) {
      columns.add(new Column<>("optimum among", g -> Cell.text(g.scopes().toString())));
    }
    List<String> open =
        gains.stream()
            .filter(g -> !g.isFirst() && g.unproved() > 0)
            .map(CodingGainsTable::sentence)
            .toList();
    return Optional.of(
        new TitledTable(
            TITLE, open, Table.of(columns, gains), open.isEmpty() ? List.of() : List.of(NOTE)));
  }

  /** As in "Coding across layers adds between 0 and 24 layers to routing (routing is not ...". */
  private static String sentence(Gain gain) {
    String subject = gain.kind().noun();
    List<String> unproved = new ArrayList<>();
    gain.overAll()
        .unproved()
        .forEach(
            (kind, count) ->
                unproved.add(
                    kind.noun() + " is not proved on " + Spelling.count(count, "instance")));
    return "%s adds between %s and %s layers to %s (%s)."
        .formatted(
            !gain.against().isOfWholeNetwork()
                ? "The whole network"
                : subject.substring(0, 1).toUpperCase(Locale.ROOT) + subject.substring(1),
            gain.overAll().gain().low(),
            gain.overAll().gain().high(),
            gain.against().noun(),
            String.join("; ", unproved));
  }

  private static Column<Gain> ofPair(String title, Function<Gain, Cell> cell) {
    return new Column<>(title, gain -> gain.isFirst() ? Cell.EMPTY : cell.apply(gain));
  }

  private static Cell cell(CountRange range, boolean unproved) {
    return range.low() == range.high() && !unproved
        ? Cell.whole(range.low())
        : Cell.range(Cell.whole(range.low()), Cell.whole(range.high()));
  }

  private static Cell relativeGain(Gain gain) {
    CountRange base = gain.overAll().totalAgainst();
    CountRange added = gain.overAll().gain();
    if (base.low() == 0) {
      return Cell.EMPTY;
    }
    Cell low = Cell.percent((double) added.low() / (added.low() < 0 ? base.low() : base.high()));
    Cell high = Cell.percent((double) added.high() / (added.high() < 0 ? base.high() : base.low()));
    return gain.unproved() == 0 ? low : Cell.range(low, high);
  }
}
