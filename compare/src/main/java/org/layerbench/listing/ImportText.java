package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import org.layerbench.importer.Imported;
import org.layerbench.network.Instance;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;
import org.layerbench.topology.Topology;

/** What an import read and did, for people to read. */
public final class ImportText {
  private ImportText() {}

  public static String write(Topology topology, Imported imported) {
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
        + line("orientation: " + (imported.oriented() ? "from the source" : "a DAG, kept as it is"))
        + TableFormat.TEXT.write(
            new Table(List.of("receiver", "max-flow before", "max-flow after"), rows))
        + "total max-flow: %s before, %s after\n".formatted(before, after);
  }

  private static String line(String text) {
    return TableFormat.TEXT.escape(text) + "\n";
  }
}
