package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.layerbench.importer.BitStream;
import org.layerbench.importer.Imported;
import org.layerbench.importer.RateOptions;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.table.Cell;
import org.layerbench.table.Column;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/** What an import read and did, for people to read. */
public final class ImportText {
  private ImportText() {}

  public static String write(Topology topology, Imported imported, RateOptions options) {
    Instance instance = imported.instance();
    long before = imported.flowsBefore().stream().mapToLong(Long::longValue).sum();
    long after = instance.maxFlows().stream().mapToLong(Long::longValue).sum();
    boolean merged = imported.links() < topology.linkCount();
    return "read %s: %s nodes, %s links%s\n"
            .formatted(
                topology.format().title(),
                topology.ids().size(),
                imported.links(),
                merged ? " (listed as " + topology.linkCount() + " arcs)" : "")
        + line("capacities: " + imported.capacities())
        + (imported.costs().isEmpty() ? "" : line("costs: " + imported.costs()))
        + line(
            "source: " + instance.source() + (imported.sourceChosen() ? " (best connected)" : ""))
        + line("orientation: " + orientation(imported))
        + TableFormat.TEXT.write(receivers(imported))
        + "total max-flow: %s before, %s after\n".formatted(before, after)
        + (after < before ? loss(before, after) : "")
        + (options.hasStream() ? stream(instance.layers(), options) + rounding(imported) : "");
  }

  private static Table receivers(Imported imported) {
    Instance instance = imported.instance();
    List<Integer> bounds = instance.maxLayers();
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(new Column<>("receiver", i -> Cell.text(instance.receivers().get(i))));
    columns.add(new Column<>("max-flow before", i -> Cell.whole(imported.flowsBefore().get(i))));
    columns.add(new Column<>("max-flow after", i -> Cell.whole(instance.maxFlows().get(i))));
    if (!instance.layers().bitRates().isEmpty()) {
      columns.add(new Column<>("max layers", i -> Cell.whole(bounds.get(i))));
      columns.add(
          new Column<>("max bit/s", i -> Cell.whole(instance.layers().bitRate(bounds.get(i)))));
    }
    return Table.of(columns, IntStream.range(0, bounds.size()).boxed().toList());
  }

  private static String orientation(Imported imported) {
    if (imported.instance().hasCycles()) {
      return "none, the cycles are kept";
    }
    return imported.oriented() ? "from the source" : "a DAG, kept as it is";
  }

  private static String loss(long before, long after) {
    return String.format(
        Locale.ROOT,
        "The orientation lost %s of %s (%.1f%%). --duplex keeps both directions of each link, and loses nothing.\n",
        before - after,
        before,
        100.0 * (before - after) / before);
  }

  private static String stream(Layers layers, RateOptions options) {
    BitStream stream = BitStream.of(layers).orElseThrow();
    List<Column<Integer>> columns =
        List.of(
            new Column<>("layer", layer -> Cell.whole(layer)),
            new Column<>("own bit/s", layer -> Cell.whole(layers.bitRates().get(layer - 1))),
            new Column<>("running total", layer -> Cell.whole(layers.bitRate(layer))),
            new Column<>("units", layer -> Cell.whole(layers.rate(layer))),
            new Column<>("padding so far", layer -> Cell.percent(stream.padding(layer))));
    return "stream: one unit is %s bit/s; layers are rounded up to units, and links down\n"
            .formatted(stream.unit())
        + TableFormat.TEXT.write(
            Table.of(columns, IntStream.rangeClosed(1, layers.count()).boxed().toList()))
        + (options.written().containsKey("ladder") || layers.count() == 1
            ? ""
            : "--stream takes each layer's own rate. For running totals, use --ladder.\n");
  }

  private static String rounding(Imported imported) {
    List<String> lowered = imported.loweredByRounding();
    if (lowered.isEmpty()) {
      return "The rounding lowers no receiver's max-flow bound.\n";
    }
    return line(
            "The rounding lowers the max-flow bound of %s of %s: %s."
                .formatted(
                    lowered.size(),
                    Spelling.count(imported.instance().receivers().size(), "receiver"),
                    String.join(", ", lowered)))
        + "No unit avoids that, with at most %s units for the stream and %s links for a code.\n"
            .formatted(Limits.LAYERS, Limits.LINKS);
  }

  private static String line(String text) {
    return TableFormat.TEXT.escape(text) + "\n";
  }
}
