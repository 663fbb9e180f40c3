package org.layerbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.layerbench.field.CodingStage;
import org.layerbench.grade.Comparison;
import org.layerbench.listing.ComparisonCsv;
import org.layerbench.listing.CostTables;
import org.layerbench.spec.StudySpec;
import org.layerbench.spec.Sweep;
import org.layerbench.spec.Task;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.TableFormat;

/** The lines of {@code results.csv}: the columns of {@code compare}, and the study's own. */
final class ResultsCsv {
  private final List<String> parameters;

  ResultsCsv(StudySpec spec) {
    parameters =
        spec.sweeps().stream()
            .flatMap(sweep -> sweep.values().keySet().stream())
            .filter(name -> !Sweep.isCoding(name))
            .distinct()
            .toList();
  }

  String header() {
    List<String> header = new ArrayList<>(List.of("sweep", "run", "seed", "nodes"));
    header.addAll(List.of("field_bits", "packets", "coded_sorted_rates", "coded_total"));
    parameters.forEach(name -> header.add("param_" + name.replace('-', '_')));
    return TableFormat.csvLine(
        Stream.concat(
                ComparisonCsv.header(header).stream(), CostTables.CSV.stream().map(Column::title))
            .map(Cell::text)
            .toList());
  }

  String line(Task task, Comparison comparison, JournalEntry.ResultRow row) {
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.text(task.point().sweep().name()));
    cells.add(Cell.whole(task.run()));
    cells.add(Cell.whole(task.seed()));
    cells.add(Cell.whole(row.facts().nodes()));
    Optional<CodingStage> coding = task.point().setting().coding();
    cells.add(coding.map(stage -> Cell.whole(stage.fieldBits())).orElse(Cell.EMPTY));
    cells.add(coding.map(stage -> Cell.whole(stage.packets())).orElse(Cell.EMPTY));
    cells.add(row.coded().map(rates -> Cell.text(rates.sorted().toString())).orElse(Cell.EMPTY));
    cells.add(row.coded().map(rates -> Cell.whole(rates.total())).orElse(Cell.EMPTY));
    for (String name : parameters) {
      var value = task.point().setting().values().get(name);
      cells.add(value == null ? Cell.EMPTY : Cell.number(value));
    }
    List<Cell> line = new ArrayList<>(ComparisonCsv.row(comparison, row.run(), cells));
    line.addAll(Column.cells(CostTables.CSV, comparison.score(row.run())));
    return TableFormat.csvLine(line);
  }
}
