package org.layerbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.layerbench.grade.Comparison;
import org.layerbench.listing.ReceiverTables;
import org.layerbench.listing.TitledTable;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;
import org.layerbench.text.Spelling;

/**
 * The tables of {@code --by-receiver} in a report. The page shows only the first, so that it stays
 * small. The others are made one at a time, when they are saved.
 *
 * @param comparisons all instances, of which {@code tables} may know only the first
 */
public record ReceiverPart(ReceiverTables tables, List<Comparison> comparisons) {
  /** The most instances whose receivers a page shows. */
  public static final int MAX_INSTANCES = 20;

  private static final int MAX_ROWS = 2_000;

  /** For a report without such tables. */
  public static ReceiverPart none() {
    return new ReceiverPart(new ReceiverTables(), List.of());
  }

  Stream<TitledTable> all() {
    return comparisons.stream().filter(tables::has).map(tables::titled);
  }

  /** The tables of the page, of which the last may be cut short. */
  List<TitledTable> shown() {
    List<TitledTable> shown = new ArrayList<>();
    int rows = 0;
    for (Comparison each : comparisons.stream().filter(tables::has).limit(MAX_INSTANCES).toList()) {
      if (rows < MAX_ROWS) {
        TitledTable whole = tables.titled(each);
        List<List<Cell>> first = whole.table().rows().stream().limit(MAX_ROWS - rows).toList();
        shown.add(
            new TitledTable(
                whole.title(), List.of(), new Table(whole.table().header(), first), List.of()));
        rows += first.size();
      }
    }
    return shown;
  }

  /** Says where the rest are; empty if the page shows all. */
  String note(List<TitledTable> shown) {
    long rows = shown.stream().mapToLong(each -> each.table().rows().size()).sum();
    long all =
        comparisons.stream()
            .mapToLong(each -> (long) each.runs().size() * each.facts().maxLayers().size())
            .sum();
    return rows == all
        ? ""
        : "By receiver, this page shows the first %s of %s rows, from %s of %s. With --format csv the same command writes them all, and with --save-figures DIR it saves a table for each instance."
            .formatted(rows, all, shown.size(), Spelling.count(comparisons.size(), "instance"));
  }
}
