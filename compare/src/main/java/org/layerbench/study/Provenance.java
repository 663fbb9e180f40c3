package org.layerbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Options;
import org.layerbench.catalog.Version;

/** What a report says of the commands, versions, machines and programs behind its rows. */
final class Provenance {
  private static final int MAX_LISTED = 4;
  private static final String UNRECORDED = "not recorded";

  private final List<String> algorithms;
  private final StoredRows rows;
  private final List<JournalEntry.Start> starts;

  Provenance(List<String> algorithms, StoredRows rows) {
    this.algorithms = algorithms;
    this.rows = rows;
    starts = rows.starts();
  }

  /**
   * A remark for each way in which rows are lacking, differ in origin, or are not to be trusted.
   */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>(rows.refusals());
    remarks.addAll(rows.withdrawals());
    if (versions().size() > 1) {
      remarks.add(
          "The rows come from several versions of Layerbench: %s."
              .formatted(String.join(", ", versions())));
    }
    if (machines().size() == 2 && machines().contains(UNRECORDED)) {
      remarks.add("Older rows do not record their machine, so their times may not be comparable.");
    } else if (machines().size() > 1) {
      remarks.add(
          "The rows come from several machines, so their times may not be comparable: %s."
              .formatted(String.join("; ", shortened(machines()))));
    }
    for (int i = 0; i < algorithms.size(); i++) {
      if (programs(i).size() > 1) {
        remarks.add(
            "The rows of %s mix %s versions of its program. Run the study again with --redo %s."
                .formatted(
                    algorithms.get(i), programs(i).size(), Options.nameOf(algorithms.get(i))));
      } else if (!programs(i).isEmpty() && rows.programs(i).contains("")) {
        remarks.add(
            "Older rows of %s do not record their program, which may have been another version."
                .formatted(algorithms.get(i)));
      }
    }
    return remarks;
  }

  /** The algorithms whose rows come from an outside program. */
  Set<String> outside() {
    return IntStream.range(0, algorithms.size())
        .filter(i -> !programs(i).isEmpty())
        .mapToObj(algorithms::get)
        .collect(Collectors.toSet());
  }

  /** Pairs such as "Version" and "Layerbench 1.0". */
  List<Map.Entry<String, String>> entries() {
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    shortened(distinct(JournalEntry.Start::command))
        .forEach(each -> entries.add(Map.entry("Command", each)));
    String version = starts.isEmpty() ? Version.current() : String.join(", ", versions());
    entries.add(Map.entry("Version", "Layerbench " + version));
    shortened(machines()).forEach(each -> entries.add(Map.entry("Machine", each)));
    for (int i = 0; i < algorithms.size(); i++) {
      if (!programs(i).isEmpty()) {
        entries.add(
            Map.entry("Digest of " + algorithms.get(i), String.join(", ", shortened(programs(i)))));
      }
    }
    return entries;
  }

  private List<String> versions() {
    return distinct(JournalEntry.Start::version);
  }

  private List<String> machines() {
    return distinct(start -> start.machine().isEmpty() ? UNRECORDED : start.machine());
  }

  private List<String> programs(int algorithm) {
    return rows.programs(algorithm).stream().filter(digest -> !digest.isEmpty()).toList();
  }

  private List<String> distinct(Function<JournalEntry.Start, String> field) {
    return starts.stream().map(field).distinct().toList();
  }

  private static List<String> shortened(List<String> all) {
    List<String> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MAX_LISTED)));
    if (all.size() > MAX_LISTED) {
      shown.add("and " + (all.size() - MAX_LISTED) + " more");
    }
    return shown;
  }
}
