package org.layerbench.report;

import java.util.ArrayList;
import java.util.List;
import org.layerbench.grade.Quantity;
import org.layerbench.grade.Standings;
import org.layerbench.listing.SummaryTable;
import org.layerbench.table.Cell;
import org.layerbench.text.Spelling;

/** The sentences with which a report opens: what was run, and what came out. */
final class Overview {
  private Overview() {}

  /** Call it only if some instance counts. */
  static String of(SummaryTable summary) {
    Standings standings = summary.standings();
    String sizes =
        standings
            .nodes()
            .map(n -> " of " + n.low() + (n.high() > n.low() ? " to " + n.high() : "") + " nodes")
            .orElse("");
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "This report grades %s on %s%s."
            .formatted(
                Spelling.inWords(summary.algorithms().shown()),
                Spelling.count(standings.instances(), "instance"),
                sizes));
    List<Standings.Entry> ranked =
        standings.ranked().stream().filter(e -> e.statistics().finished() > 0).toList();
    List<Standings.Entry> heuristics =
        ranked.stream().filter(e -> !e.statistics().isExact()).toList();
    if (standings.algorithms().size() > 1 && !ranked.isEmpty()) {
      sentences.add(first("In fairness", ranked, summary));
    }
    if (heuristics.size() > 1 && heuristics.get(0).meanPlace() > ranked.get(0).meanPlace()) {
      sentences.add(first("Of the heuristics", heuristics, summary));
    }
    heuristics.stream().findFirst().ifPresent(best -> sentences.add(share(best, summary)));
    long failed = standings.ranked().stream().mapToLong(e -> e.statistics().failed()).sum();
    if (failed > 0) {
      sentences.add(Spelling.count(failed, "run") + " failed.");
    }
    sentences.add(summary.proofs());
    return String.join(" ", sentences);
  }

  private static String first(String among, List<Standings.Entry> ranked, SummaryTable summary) {
    List<String> names =
        ranked.stream()
            .filter(e -> e.meanPlace() == ranked.get(0).meanPlace())
            .map(e -> summary.algorithms().label(e.algorithm()))
            .toList();
    return among
        + ", "
        + Spelling.inWords(names)
        + (names.size() == 1 ? " ranks first." : " share the first place.");
  }

  private static String share(Standings.Entry entry, SummaryTable summary) {
    return "On average, the total rate of %s is %s of that of the %s."
        .formatted(
            summary.algorithms().label(entry.algorithm()),
            Cell.percent(entry.statistics().mean(Quantity.SHARE_OF_OPTIMUM).orElseThrow()),
            entry.statistics().totalsProved() ? "optimum" : "optimum or its bound");
  }
}
