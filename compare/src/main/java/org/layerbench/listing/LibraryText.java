package org.layerbench.listing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.layerbench.code.Rates;
import org.layerbench.optima.LibraryEntry.CheckedEntry;
import org.layerbench.table.Cell;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;
import org.layerbench.text.TextFile;

/** The entries of a library for people to read. */
public final class LibraryText {
  private LibraryText() {}

  /** A row for each sound entry under its instance's file, and how many of all are sound. */
  public static String write(List<Map.Entry<Path, CheckedEntry>> sound, int all) {
    var table =
        new Table(
            List.of("instance", "state", "best code", "upper bound"),
            sound.stream().map(entry -> row(entry.getKey(), entry.getValue())).toList());
    long certified = sound.stream().filter(entry -> entry.getValue().best().isCertified()).count();
    long open = sound.stream().filter(entry -> entry.getValue().isOpen()).count();
    return TableFormat.TEXT.write(table)
        + "\n%s of %s entries hold: %s certified, %s proved without a certificate, %s open.\n"
            .formatted(sound.size(), all, certified, sound.size() - certified - open, open)
        + (certified == sound.size()
            ? ""
            : "A bound that is marked \"solver\" is what exact reported, and has not been checked.\n");
  }

  private static List<Cell> row(Path file, CheckedEntry entry) {
    boolean certified = entry.best().isCertified();
    Rates bound = entry.stated().rates();
    boolean isMaxFlow = bound.compareFairness(new Rates(entry.best().instance().maxLayers())) == 0;
    String ground = isMaxFlow ? "max-flow" : entry.stated().among().qualify("solver");
    return List.of(
        Cell.text(TextFile.stem(file)),
        Cell.text(
            certified
                ? entry.best().among().qualify("certified")
                : entry.isOpen() ? "open" : "proved"),
        Cell.text(GradeTables.rates(entry.best().rates())),
        certified ? Cell.EMPTY : Cell.text(GradeTables.rates(bound) + " (" + ground + ")"));
  }
}
