package org.layerbench.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.layerbench.algorithm.Solution;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Run;
import org.layerbench.limit.Diagnosis;
import org.layerbench.limit.ReceiverLimit;
import org.layerbench.network.Instance;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;
import org.layerbench.text.BitRates;

/**
 * What each receiver gets in each run of a batch, and what limits it: {@code compare
 * --by-receiver}. It is told of the runs while their instances are at hand. Thread-safe.
 */
public final class ReceiverTables {
  /** In a terminal, the receivers of one line go on below it once their names are this wide. */
  private static final int NAMES_WIDTH = 60;

  private record Row(Comparison comparison, Run run, ReceiverLimit limit) {}

  /** Receivers of one run that have the same rate for the same reason; mostly just one. */
  private record Line(String algorithm, List<ReceiverLimit> limits) {
    ReceiverLimit first() {
      return limits.get(0);
    }

    Cell range(ToIntFunction<ReceiverLimit> value) {
      IntSummaryStatistics values = limits.stream().mapToInt(value).summaryStatistics();
      Cell low = Cell.whole(values.getMin());
      return values.getMin() == values.getMax()
          ? low
          : Cell.range(low, Cell.whole(values.getMax()));
    }
  }

  /**
   * Equal names, digests and rates do not make two runs the same, since neither shows the order of
   * the receivers or the code. So a run is known by identity: that of the rates which the checker
   * made for its code, or its own if it failed.
   */
  private final Map<Object, List<ReceiverLimit>> limits =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public void add(Solution solution) {
    limits.put(solution.rates(), Diagnosis.of(solution));
  }

  /** Adds the runs that failed. */
  public void addFailures(Instance instance, Comparison comparison) {
    List<Run> failed = comparison.runs().stream().filter(Run.Failed.class::isInstance).toList();
    if (!failed.isEmpty()) {
      List<ReceiverLimit> nothing = Diagnosis.ofFailure(instance);
      failed.forEach(run -> limits.put(run, nothing));
    }
  }

  /** The receivers of one run, in the instance's order. */
  List<ReceiverLimit> of(Run run) {
    return limits.getOrDefault(run instanceof Run.Finished done ? done.rates() : run, List.of());
  }

  /** Whether any run of the comparison was added. */
  public boolean has(Comparison comparison) {
    return comparison.runs().stream().anyMatch(run -> !of(run).isEmpty());
  }

  /** One instance's table for people to read, with a row for each run and receiver. */
  public TitledTable titled(Comparison comparison) {
    List<Line> lines =
        comparison.runs().stream()
            .flatMap(run -> separately(run.algorithm(), of(run)).stream())
            .toList();
    return titled(comparison, Table.of(withAlgorithm(lines), lines));
  }

  /** The same for a terminal, where receivers with the same reason share a line. */
  TitledTable grouped(Comparison comparison) {
    Map<List<Object>, Line> groups = new LinkedHashMap<>();
    for (Run run : comparison.runs()) {
      for (ReceiverLimit limit : of(run)) {
        List<Object> key =
            List.of(run.algorithm(), limit.rate(), limit.links(), limit.sharedReason());
        groups
            .computeIfAbsent(key, unused -> new Line(run.algorithm(), new ArrayList<>()))
            .limits()
            .add(limit);
      }
    }
    List<Line> lines = List.copyOf(groups.values());
    List<Column<Line>> columns = withAlgorithm(lines);
    List<String> header = columns.stream().map(Column::title).toList();
    List<List<Cell>> rows = new ArrayList<>();
    for (Line line : lines) {
      List<Cell> cells = Column.cells(columns, line);
      for (String names : wrappedNames(line)) {
        List<Cell> row = new ArrayList<>(cells);
        row.set(header.indexOf("receiver"), Cell.text(names));
        rows.add(row);
        cells = Collections.nCopies(cells.size(), Cell.EMPTY);
      }
    }
    return titled(comparison, new Table(header, rows).withAdjacent("max layers", "heard"));
  }

  private static List<String> wrappedNames(Line line) {
    List<String> wrapped = new ArrayList<>();
    String names = line.first().receiver();
    for (ReceiverLimit next : line.limits().subList(1, line.limits().size())) {
      if (names.length() + next.receiver().length() > NAMES_WIDTH) {
        wrapped.add(names + ",");
        names = next.receiver();
      } else {
        names += ", " + next.receiver();
      }
    }
    wrapped.add(names);
    return wrapped;
  }

  private static TitledTable titled(Comparison comparison, Table table) {
    return new TitledTable(
        comparison.facts().name() + ": by receiver", List.of(), table, List.of());
  }

  /** The receivers of one code that lack a layer, each with its rate in a fairer code. */
  public static Table beside(Solution own, Solution fairer) {
    List<String> receivers = own.instance().receivers();
    List<Line> all = separately(own.algorithm(), Diagnosis.of(own));
    List<Column<Line>> columns = columns(all);
    columns.add(
        columns.stream().map(Column::title).toList().indexOf("limit"),
        ofFirst(
            "rate in the fairer code",
            limit -> Cell.whole(fairer.rates().get(receivers.indexOf(limit.receiver())))));
    return Table.of(
        columns, all.stream().filter(line -> !line.first().reason().isEmpty()).toList());
  }

  private static List<Line> separately(String algorithm, List<ReceiverLimit> limits) {
    return limits.stream().map(limit -> new Line(algorithm, List.of(limit))).toList();
  }

  private static List<Column<Line>> withAlgorithm(List<Line> lines) {
    List<Column<Line>> columns = columns(lines);
    columns.add(0, new Column<>("algorithm", line -> Cell.text(line.algorithm())));
    return columns;
  }

  private static List<Column<Line>> columns(List<Line> lines) {
    List<Column<Line>> columns = new ArrayList<>();
    columns.add(ofFirst("receiver", limit -> Cell.text(limit.receiver())));
    if (lines.stream().anyMatch(line -> line.first().bitRate().isPresent())) {
      columns.add(
          ofFirst("bit rate", limit -> Cell.text(BitRates.exact(limit.bitRate().orElseThrow()))));
    }
    columns.add(ofFirst("rate", limit -> Cell.whole(limit.rate())));
    columns.add(new Column<>("max layers", line -> line.range(ReceiverLimit::bound)));
    columns.add(ofFirst("limit", limit -> Cell.text(limit.cause().limit())));
    columns.add(
        new Column<>(
            "reason",
            line ->
                Cell.text(
                    line.limits().size() > 1
                        ? line.first().sharedReason()
                        : line.first().reason())));
    // Mostly it would repeat the rate.
    if (lines.stream()
        .flatMap(line -> line.limits().stream())
        .anyMatch(it -> it.heard() != it.rate())) {
      columns.add(new Column<>("heard", line -> line.range(ReceiverLimit::heard)));
    }
    return columns;
  }

  private static Column<Line> ofFirst(String title, Function<ReceiverLimit, Cell> cell) {
    return new Column<>(title, line -> cell.apply(line.first()));
  }

  /** All rows, for other programs. The columns are described in docs/formats.md. */
  public Table csv(List<Comparison> comparisons, Optional<Changes> baseline) {
    List<Column<Row>> columns = new ArrayList<>();
    columns.add(new Column<>("instance", row -> Cell.text(row.comparison().facts().name())));
    columns.add(new Column<>("algorithm", row -> Cell.text(row.run().algorithm())));
    columns.add(new Column<>("receiver", row -> Cell.text(row.limit().receiver())));
    columns.add(new Column<>("rate", row -> Cell.whole(row.limit().rate())));
    columns.add(
        new Column<>("bit_rate", row -> row.limit().bitRate().map(Cell::whole).orElse(Cell.EMPTY)));
    columns.add(new Column<>("limit", row -> Cell.text(row.limit().cause().limit())));
    columns.add(new Column<>("max_layers", row -> Cell.whole(row.limit().bound())));
    columns.add(new Column<>("links", row -> joined(row.limit().links())));
    columns.add(new Column<>("held_by", row -> joined(row.limit().heldBy())));
    columns.add(new Column<>("reason", row -> Cell.text(row.limit().reason())));
    baseline.ifPresent(
        changes ->
            columns.add(
                new Column<>("change", row -> Cell.text(changes.of(row.run()).toString()))));
    columns.add(new Column<>("heard", row -> Cell.whole(row.limit().heard())));
    List<Row> rows = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      for (Run run : comparison.runs()) {
        of(run).forEach(limit -> rows.add(new Row(comparison, run, limit)));
      }
    }
    return Table.of(columns, rows);
  }

  private static Cell joined(List<?> values) {
    return Cell.text(values.stream().map(String::valueOf).collect(Collectors.joining("; ")));
  }
}
