package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.batch.Batch;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Optimum;
import org.layerbench.grade.Standings;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;
import org.layerbench.text.BitRates;

/** A batch's outcome for people to read, as plain text, Markdown or LaTeX. */
public final class Listing {
  private final TableFormat format;
  private final Function<Table, String> tables;
  private final StringBuilder out = new StringBuilder();

  private Listing(TableFormat format, Function<Table, String> tables) {
    this.format = format;
    this.tables = tables;
  }

  /**
   * What a listing holds besides its summary.
   *
   * @param instances whether each instance gets a table
   * @param baseline how each run compares with earlier results, if any are given
   * @param receivers present if each instance gets a table of its receivers
   */
  public record Contents(
      AlgorithmList algorithms,
      boolean instances,
      Optional<Changes> baseline,
      Optional<ReceiverTables> receivers) {}

  /**
   * The tables of the instances, and then the summary. A terminal is spared a summary that would
   * repeat the table of the only instance. The changes come last, where a terminal leaves them in
   * view.
   */
  public static String write(Batch.Outcome outcome, TableFormat format, Contents contents) {
    List<Comparison> comparisons = outcome.comparisons();
    var summary = new SummaryTable(Standings.of(comparisons), contents.algorithms());
    var listing =
        new Listing(
            format,
            format == TableFormat.LATEX ? new PaperTables(summary)::tabulars : format::write);
    boolean alone = format == TableFormat.TEXT && contents.instances() && comparisons.size() == 1;
    List<String> notes =
        Stream.concat(
                summary.notesOnRuns().stream(), CostTables.notes(summary.standings()).stream())
            .toList();
    for (Comparison each : comparisons) {
      if (contents.instances()) {
        listing.section(listing.instance(each, contents.baseline(), alone ? notes : List.of()));
      }
      contents
          .receivers()
          .ifPresent(
              receivers ->
                  listing.section(
                      format == TableFormat.TEXT
                          ? receivers.grouped(each)
                          : receivers.titled(each)));
    }
    if (!comparisons.isEmpty()) {
      if (!alone) {
        Table table =
            format == TableFormat.TEXT
                ? SummaryTable.forTerminal(summary.table())
                : summary.table();
        listing.section(
            new TitledTable("Summary", List.of(summary.proofs()), table, summary.notes()));
        CostTables.summary(summary).ifPresent(listing::section);
      }
      summary.headToHead().ifPresent(listing::section);
      CodingGainsTable.of(summary.standings().codingGains()).ifPresent(listing::section);
      contents.baseline().ifPresent(changes -> ChangeTables.of(changes).forEach(listing::section));
    }
    outcome.rejected().forEach(rejected -> listing.paragraph("Not read: " + rejected.file()));
    if (outcome.interrupted()) {
      listing.paragraph("Interrupted: only the finished runs are shown.");
    }
    return listing.text();
  }

  /** Only these tables, as plain text. */
  public static String write(List<TitledTable> tables) {
    var listing = new Listing(TableFormat.TEXT, TableFormat.TEXT::write);
    tables.forEach(listing::section);
    return listing.text();
  }

  private String text() {
    return out.toString().stripTrailing() + "\n";
  }

  private TitledTable instance(
      Comparison comparison, Optional<Changes> baseline, List<String> notes) {
    Table runs = GradeTables.runs(comparison);
    Table shown =
        baseline
            .map(changes -> changes.addedTo(runs, List.of(comparison)))
            .orElse(runs)
            .withColumns(CostTables.columns(comparison), comparison.scores());
    return new TitledTable(
        title(comparison.facts()),
        optima(comparison),
        format == TableFormat.TEXT ? CostTables.besideLinks(shown) : shown,
        notes);
  }

  private static String title(Facts facts) {
    return facts.name() + ": " + facts.size();
  }

  /** One line for each optimum and upper bound of the instance. */
  public static List<String> optima(Comparison comparison) {
    List<String> lines = new ArrayList<>();
    Optimum fairest = comparison.fairest();
    Facts facts = comparison.facts();
    if (!facts.bitRates().isEmpty()) {
      lines.add(
          IntStream.rangeClosed(1, facts.bitRates().size())
              .mapToObj(rate -> rate + " = " + BitRates.exact(facts.bitRate(rate)))
              .collect(Collectors.joining(", ", "rates:    ", "")));
    }
    lines.add("max-flow: " + GradeTables.rates(facts.maxLayers()));
    lines.add("optimum:  " + describe(fairest));
    comparison
        .optima()
        .forEach(
            (kind, optimum) -> {
              if (kind != OptimumKind.ACROSS_LAYERS && kind.isOfWholeNetwork()) {
                lines.add(kind.heading() + ": " + describe(kind, optimum, fairest));
              }
            });
    return lines;
  }

  private static String describe(OptimumKind kind, Optimum optimum, Optimum fairest) {
    if (kind.objective() == Objective.TOTAL) {
      return total(optimum);
    }
    return kind.decodesInside() ? worth(optimum, fairest) : describe(optimum);
  }

  private static String describe(Optimum optimum) {
    String bound = GradeTables.rates(optimum.bound());
    return optimum.proved()
        ? bound + " (proved" + among(optimum) + (optimum.certified() ? ", certified)" : ")")
        : "UNPROVED, graded against the bound " + bound + among(optimum);
  }

  private static String among(Optimum optimum) {
    return optimum.among().qualify("");
  }

  private static String total(Optimum largest) {
    return largest.proved()
        ? largest.bound().total() + " (proved" + among(largest) + "); totals are graded against it"
        : "UNPROVED, at least %s; totals are graded against the bound %s"
            .formatted(largest.best().total(), largest.bound().total() + among(largest));
  }

  private static String worth(Optimum decoding, Optimum without) {
    if (!decoding.proved() || !without.proved()) {
      return describe(decoding);
    }
    int gain = decoding.bound().total() - without.bound().total();
    boolean fairer = decoding.bound().compareFairness(without.bound()) > 0;
    String than =
        without.among().isLimited() ? " than the optimum " + without.among().phrase() : "";
    String worth = "is fairer" + than + ", with a total of " + (gain < 0 ? "" : "+") + gain;
    return describe(decoding)
        + "; interior decoding "
        + (fairer ? worth : "gains nothing" + (decoding.among().isLimited() ? " among those" : ""));
  }

  private void section(TitledTable section) {
    String heading = format.escape(section.title());

    out.append(
        switch (format) {
          case MARKDOWN -> "## " + heading + "\n\n";
          case LATEX -> "\\subsection*{" + heading + "}\n";
          case TEXT, CSV -> heading + "\n";
        });
    for (String line : section.lines()) {
      out.append(
              switch (format) {
                case MARKDOWN -> "- " + format.escape(line);
                case LATEX -> PaperTables.paragraph(line);
                case TEXT, CSV -> "  " + format.escape(line);
              })
          .append('\n');
    }
    String gap =
        switch (format) {
          case MARKDOWN -> "\n";
          case LATEX -> "\\par\\smallskip\n";
          case TEXT, CSV -> "";
        };
    out.append(section.lines().isEmpty() ? "" : gap)
        .append(tables.apply(section.table()))
        .append(gap);
    section.notes().forEach(this::paragraph);
    out.append(format == TableFormat.TEXT ? "\n" : "");
  }

  private void paragraph(String text) {
    out.append(format == TableFormat.LATEX ? PaperTables.paragraph(text) : format.escape(text))
        .append(format == TableFormat.TEXT ? "\n" : "\n\n");
  }
}
