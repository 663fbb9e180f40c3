package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.InstanceDigest;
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
 * --by-receiver}. It is told of the instances and solutions while they are at hand. Thread-safe.
 */
public final class ReceiverTables {
  /** A run, by what a {@link Comparison} keeps of it. A failed run has no algorithm or rates. */
  private record Key(Facts facts, String digest, String algorithm, Optional<Rates> rates) {
    Key(Instance instance, String algorithm, Optional<Rates> rates) {
      this(Facts.of(instance), InstanceDigest.of(instance), algorithm, rates);
    }
  }

  private record Row(Comparison comparison, Run run, ReceiverLimit limit) {}

  private final Map<Key, List<ReceiverLimit>> limits = new ConcurrentHashMap<>();

  /** Prepares the rows of any run that fails on the instance. */
  public void add(Instance instance) {
    limits.put(new Key(instance, "", Optional.empty()), Diagnosis.ofFailure(instance));
  }

  public void add(Solution solution) {
    var key = new Key(solution.instance(), solution.algorithm(), Optional.of(solution.rates()));
    limits.put(key, Diagnosis.of(solution));
  }

  /** The receivers of one run, in the instance's order. */
  List<ReceiverLimit> of(Comparison comparison, Run run) {
    Optional<Rates> rates = comparison.score(run).delivered();
    String algorithm = rates.isPresent() ? run.algorithm() : "";
    return limits.getOrDefault(
        new Key(comparison.facts(), comparison.instanceDigest(), algorithm, rates), List.of());
  }

  private List<Row> rows(Comparison comparison) {
    return comparison.runs().stream()
        .flatMap(run -> of(comparison, run).stream().map(limit -> new Row(comparison, run, limit)))
        .toList();
  }

  /** One instance's table for people to read. */
  public TitledTable titled(Comparison comparison) {
    List<Column<Row>> columns = new ArrayList<>();
    columns.add(new Column<>("algorithm", row -> Cell.text(row.run().algorithm())));
    for (Column<ReceiverLimit> column : columns(!comparison.facts().bitRates().isEmpty())) {
      columns.add(new Column<>(column.title(), row -> column.cell().apply(row.limit())));
    }
    return new TitledTable(
        comparison.facts().name() + ": by receiver",
        List.of(),
        Table.of(columns, rows(comparison)),
        List.of());
  }

  /** The receivers of one code that lack a layer, each with its rate in a fairer code. */
  public static Table beside(Solution own, Solution fairer) {
    Instance instance = own.instance();
    boolean inBits = !instance.layers().bitRates().isEmpty();
    List<Column<ReceiverLimit>> columns = columns(inBits);
    columns.add(
        columns.size() - 2,
        new Column<>(
            "rate in the fairer code",
            limit ->
                Cell.whole(fairer.rates().get(instance.receivers().indexOf(limit.receiver())))));
    return Table.of(
        columns, Diagnosis.of(own).stream().filter(l -> !l.reason().isEmpty()).toList());
  }

  private static List<Column<ReceiverLimit>> columns(boolean inBits) {
    List<Column<ReceiverLimit>> columns = new ArrayList<>();
    columns.add(new Column<>("receiver", limit -> Cell.text(limit.receiver())));
    if (inBits) {
      columns.add(
          new Column<>(
              "bit rate", limit -> Cell.text(BitRates.exact(limit.bitRate().orElseThrow()))));
    }
    columns.add(new Column<>("rate", limit -> Cell.whole(limit.rate())));
    columns.add(new Column<>("max layers", limit -> Cell.whole(limit.bound())));
    columns.add(new Column<>("limit", limit -> Cell.text(limit.cause().limit())));
    columns.add(new Column<>("reason", limit -> Cell.text(limit.reason())));
    return columns;
  }

  /** All rows, for other programs. The columns are described in docs/formats.md. */
  public Table csv(List<Comparison> comparisons, Optional<EarlierResults> baseline) {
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
        earlier ->
            columns.add(
                new Column<>(
                    "change",
                    row -> Cell.text(earlier.change(row.comparison(), row.run()).toString()))));
    return Table.of(columns, comparisons.stream().flatMap(each -> rows(each).stream()).toList());
  }

  private static Cell joined(List<?> values) {
    return Cell.text(values.stream().map(String::valueOf).collect(Collectors.joining("; ")));
  }
}
