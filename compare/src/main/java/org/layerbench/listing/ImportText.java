package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.importer.BitStream;
import org.layerbench.importer.Imported;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;

/** What an import read and did, for people to read. */
public final class ImportText {
  private ImportText() {}

  public static String write(Topology topology, Imported imported, Optional<BitStream> stream) {
    Instance instance = imported.instance();
    List<List<Cell>> rows = new ArrayList<>();
    long before = 0;
    long after = 0;
    for (int i = 0; i < instance.receivers().size(); i++) {
      long was = imported.flowsBefore().get(i);
      long is = instance.maxFlows().get(i);
      rows.add(List.of(Cell.text(instance.receivers().get(i)), Cell.whole(was), Cell.whole(is)));
      before += was;
      after += is;
    }
    boolean merged = imported.links() < topology.linkCount();
    return "read %s: %s nodes, %s links%s\n"
            .formatted(
                topology.format().title(),
                topology.ids().size(),
                imported.links(),
                merged ? " (listed as " + topology.linkCount() + " arcs)" : "")
        + line("capacities: " + imported.capacities())
        + line(
            "source: " + instance.source() + (imported.sourceChosen() ? " (best connected)" : ""))
        + line("orientation: " + orientation(imported))
        + TableFormat.TEXT.write(
            new Table(List.of("receiver", "max-flow before", "max-flow after"), rows))
        + "total max-flow: %s before, %s after\n".formatted(before, after)
        + (after < before ? loss(before, after) : "")
        + stream.map(given -> rounding(given, imported)).orElse("");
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

  private static String rounding(BitStream stream, Imported imported) {
    Layers layers = imported.instance().layers();
    List<List<Cell>> rows = new ArrayList<>();
    for (int layer = 1; layer <= layers.count(); layer++) {
      rows.add(
          List.of(
              Cell.whole(layer),
              Cell.whole(layers.bitRates().get(layer - 1)),
              Cell.whole(layers.rate(layer)),
              Cell.percent(stream.padding(layer))));
    }
    List<Integer> rounded = imported.instance().maxLayers();
    long losers =
        IntStream.range(0, rounded.size())
            .filter(i -> imported.layersUnrounded().get(i) > rounded.get(i))
            .count();
    return "stream: one unit is %s bit/s; layers are rounded up to units, and links down\n"
            .formatted(stream.unit())
        + TableFormat.TEXT.write(
            new Table(List.of("layer", "bit/s", "units", "padding so far"), rows))
        + (losers == 0
            ? "The rounding lowers no receiver's max-flow bound.\n"
            : "The rounding lowers the max-flow bound of %s of %s. A smaller --max-padding may help.\n"
                .formatted(losers, Spelling.count(rounded.size(), "receiver")));
  }

  private static String line(String text) {
    return TableFormat.TEXT.escape(text) + "\n";
  }
}
