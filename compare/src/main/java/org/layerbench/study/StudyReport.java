package org.layerbench.study;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.listing.TitledTable;
import org.layerbench.report.Figure;
import org.layerbench.report.Problems;
import org.layerbench.report.ReceiverPart;
import org.layerbench.report.Report;
import org.layerbench.report.Tally;
import org.layerbench.spec.Plan;
import org.layerbench.spec.StudySpec;
import org.layerbench.spec.Sweep;
import org.layerbench.spec.Task;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.HeapLimitError;
import org.layerbench.text.Shell;
import org.layerbench.text.Spelling;

/** One pass over a study's rows, in the order of its tasks, that writes results and report. */
final class StudyReport {
  private final StudyFolder folder;
  private final Plan plan;
  private final StudySpec spec;
  private final StoredRows rows;
  private final ResultsCsv csv;
  private final AlgorithmList algorithms;
  private final Tally tally;
  private final Provenance provenance;
  private final SavedCodes codes;
  private final Problems problems = new Problems();
  private final Map<String, List<SweepFigure>> figuresBySweep = new HashMap<>();
  private long repeats;
  private int lastRun;

  StudyReport(StudyFolder folder, Plan plan, StoredRows rows) {
    this.folder = folder;
    this.plan = plan;
    this.rows = rows;
    spec = plan.spec();
    csv = new ResultsCsv(spec);
    provenance = new Provenance(spec.algorithms(), rows);
    algorithms = new AlgorithmList(spec.algorithms(), spec.labels(), provenance.outside());
    tally = new Tally(algorithms);
    codes = new SavedCodes(folder.worst(), plan);
  }

  /** Memory that runs out here is not the fault of the spec. */
  Study.Findings write() {
    return HeapLimitError.naming("cannot write " + folder.report(), this::writeFiles);
  }

  private Study.Findings writeFiles() {
    AtomicFile.write(
        folder.results(),
        out -> {
          out.write(csv.header());
          for (int task = rows.nextTask(0); task >= 0; task = rows.nextTask(task + 1)) {
            add(plan.task(task), rows.rows(task), out);
          }
        });
    if (rows.count() == 0 && rows.missing() == 0) {
      problems.add(
          rows.skips().isEmpty()
              ? "every instance was refused."
              : "no topology could be imported. Check the sweep's \"import\" options.");
    }
    List<Report.Section> sections = spec.sweeps().stream().map(this::section).toList();
    List<String> notes =
        repeats == 0
            ? List.of()
            : List.of("A network that occurs at several settings counts once outside the curves.");
    var report =
        new Report(
            heading(), tally, sections, codes.worst(), List.of(), ReceiverPart.none(), notes);
    report.removeOutdatedFiles(folder.path(), folder.report());
    report.saveFiles(folder.path());
    AtomicFile.write(folder.report(), report.html());
    List<String> remarks = new ArrayList<>(tally.remarks());
    remarks.addAll(provenance.remarks());
    remarks.addAll(rows.skips());
    Optional<TitledTable> gains = tally.codingGains();
    Optional<TitledTable> costs = tally.costs();
    for (TitledTable each : Stream.concat(gains.stream(), costs.stream()).toList()) {
      remarks.addAll(each.lines());
      remarks.addAll(each.notes());
    }
    return new Study.Findings(
        rows.count(),
        rows.missing(),
        tally.ranking(),
        remarks,
        problems.lines(),
        gains.map(TitledTable::table),
        costs.map(TitledTable::table));
  }

  private void add(Task task, List<JournalEntry.ResultRow> stored, Writer out) throws IOException {
    Facts facts =
        stored.stream()
            .map(JournalEntry.ResultRow::facts)
            .max(Comparator.comparing(Facts::nodes))
            .orElseThrow();
    var comparison =
        new Comparison(
            facts,
            "",
            stored.stream().map(JournalEntry.ResultRow::run).toList(),
            rows.searches(task.number()));
    Map<String, Rates> coded = new HashMap<>();
    for (JournalEntry.ResultRow row : stored) {
      out.write(csv.line(task, comparison, row));
      row.coded().ifPresent(rates -> coded.put(row.run().algorithm(), rates));
    }
    comparison.problems().forEach(problem -> problems.add(problem + " (seed " + task.seed() + ")"));
    lastRun = Math.max(lastRun, task.run());
    if (task.point().repeat()) {
      repeats++;
    } else {
      tally.add(comparison);
      codes.offerStored(task.number(), comparison);
    }
    if (tally.isComplete(comparison)) {
      for (SweepFigure figure : figures(task.point().sweep())) {
        figure.add(task.point().setting(), comparison, coded);
      }
    }
  }

  private List<SweepFigure> figures(Sweep sweep) {
    return figuresBySweep.computeIfAbsent(
        sweep.name(),
        unused -> sweep.plots().stream().map(p -> new SweepFigure(sweep, p, algorithms)).toList());
  }

  private Report.Section section(Sweep sweep) {
    List<Figure> figures = figures(sweep).stream().flatMap(f -> f.figures().stream()).toList();
    return new Report.Section(sweep.title(), figures);
  }

  private Report.Heading heading() {
    List<String> alerts = new ArrayList<>();
    if (rows.missing() > 0) {
      alerts.add(
          "Unfinished: %s rows are stored and %s are missing."
              .formatted(rows.count(), rows.missing()));
    }
    alerts.addAll(provenance.remarks());
    int skips = rows.skips().size();
    if (skips > 0) {
      alerts.add(
          Spelling.count(skips, "file") + " could not be imported; “How this was made” says why.");
    }
    alerts.addAll(problems.lines());
    return new Report.Heading(
        "Study: " + spec.name(), spec.description().strip(), alerts, origin());
  }

  private List<Map.Entry<String, String>> origin() {
    List<Map.Entry<String, String>> origin = new ArrayList<>(provenance.entries());
    spec.algorithms().stream()
        .filter(spec.labels()::containsKey)
        .forEach(
            name ->
                origin.add(Map.entry("Algorithm", name + ", shown as " + algorithms.label(name))));
    origin.add(Map.entry("Seed", Long.toString(spec.seed())));
    String runs = spec.runs() + (lastRun > spec.runs() ? " to " + lastRun : "");
    origin.add(
        Map.entry(
            "Runs", runs + " at each setting of a family or topology; 1 for each instance file"));
    origin.add(Map.entry("Time limit", spec.timeLimit().toMillis() / 1e3 + " s a run"));
    spec.costs()
        .ifPresent(costs -> origin.add(Map.entry("Least cost", "--cost-work " + costs.work())));
    origin.add(
        Map.entry(
            "An instance",
            "layerbench study instance %s %s -o instance.json"
                .formatted(
                    Shell.quote(folder.path().toString()), Shell.quote(plan.task(0).name()))));
    rows.skips().forEach(skip -> origin.add(Map.entry("Note", skip)));
    return origin;
  }
}
