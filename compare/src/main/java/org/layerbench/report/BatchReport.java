package org.layerbench.report;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.layerbench.batch.Batch;
import org.layerbench.catalog.Version;
import org.layerbench.grade.Comparison;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.listing.TitledTable;

/** The report on a batch of instance files. */
@API(status = STABLE)
public final class BatchReport {
  private BatchReport() {}

  /**
   * The report, with curves against network size where the sizes differ.
   *
   * @param worst has been offered each comparison, from {@link Batch.Listener#compared}
   * @param command how the batch was started
   */
  public static Report of(Batch batch, Batch.Outcome outcome, WorstCases worst, String command) {
    return of(batch, outcome, worst, command, List.of(), ReceiverPart.none());
  }

  /** The same, with tables of what has changed since earlier results, and of the receivers. */
  @API(status = API.Status.INTERNAL)
  public static Report of(
      Batch batch,
      Batch.Outcome outcome,
      WorstCases worst,
      String command,
      List<TitledTable> changes,
      ReceiverPart receivers) {
    AlgorithmList algorithms = AlgorithmList.of(batch);
    var tally = new Tally(algorithms);
    outcome.comparisons().forEach(tally::add);
    List<Comparison> complete = outcome.comparisons().stream().filter(tally::isComplete).toList();
    boolean sizesDiffer =
        complete.stream().map(each -> each.facts().nodes()).distinct().count() > 1;
    List<Figure> figures = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      if (sizesDiffer || measure == Measure.RATE || measure == Measure.RATE_BY_MAX_FLOW) {
        var curves = new Curves(measure, "Nodes", algorithms);
        complete.forEach(each -> curves.add(each.facts().nodes(), each, Map.of()));
        curves.figure(measure.toString(), "", "").ifPresent(figures::add);
      }
    }
    var heading =
        new Report.Heading(
            "Comparison of layered multicast codes",
            "",
            alerts(outcome),
            List.of(
                Map.entry("Command", command),
                Map.entry("Version", "Layerbench " + Version.current()),
                Map.entry("Seed", Long.toString(batch.runner().seed())),
                Map.entry("Time limit", batch.runner().timeLimit().toMillis() / 1e3 + " s a run")));
    return new Report(
        heading,
        tally,
        List.of(new Report.Section("Curves", figures)),
        worst,
        changes,
        receivers,
        List.of());
  }

  private static List<String> alerts(Batch.Outcome outcome) {
    List<String> alerts = new ArrayList<>();
    if (outcome.interrupted()) {
      alerts.add("Interrupted: only the finished runs are shown.");
    }
    outcome.rejected().forEach(rejected -> alerts.add("Not read: " + rejected.message()));
    var problems = new Problems();
    outcome.problems().forEach(problems::add);
    alerts.addAll(problems.lines());
    return alerts;
  }
}
