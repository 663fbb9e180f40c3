package org.layerbench.listing;

import java.util.ArrayList;
import java.util.List;
import org.layerbench.batch.Batch;
import org.layerbench.grade.CodingGains;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Grade;
import org.layerbench.grade.Optimum;
import org.layerbench.grade.ScopeCounts;
import org.layerbench.table.Table;
import org.layerbench.table.TableFormat;

/** A batch's outcome for people to read, as plain text, Markdown or LaTeX. */
public final class Listing {
  private final TableFormat format;
  private final StringBuilder out = new StringBuilder();

  private Listing(TableFormat format) {
    this.format = format;
  }

  /** A table for each instance, and then the summary. */
  public static String write(Batch.Outcome outcome, TableFormat format) {
    var listing = new Listing(format);
    List<Comparison> comparisons = outcome.comparisons();
    for (Comparison comparison : comparisons) {
      listing.section(title(comparison.facts()), optima(comparison), GradeTables.runs(comparison));
    }
    if (!comparisons.isEmpty()) {
      long proved = comparisons.stream().filter(each -> each.fairest().proved()).count();
      long certified = comparisons.stream().filter(each -> each.fairest().certified()).count();
      var scopes = new ScopeCounts();
      comparisons.forEach(scopes::addYardsticks);
      String line =
          "optimum proved on "
              + proved
              + " of "
              + comparisons.size()
              + " instances"
              + (certified == 0 ? "" : ", and certified on " + certified);
      listing.section(
          "Summary",
          List.of(scopes.isEmpty() ? line : line + "." + scopes.sentence("The optimum or bound")),
          GradeTables.summary(comparisons));
      CodingGainsTable.of(CodingGains.of(comparisons))
          .ifPresent(
              table ->
                  listing.section(CodingGainsTable.TITLE, List.of(CodingGainsTable.NOTE), table));
    }
    footnotes(outcome).forEach(listing::paragraph);
    return listing.out.toString().stripTrailing() + "\n";
  }

  private static String title(Facts facts) {
    return facts.name() + ": " + facts.size();
  }

  /** One line for each optimum and upper bound of the instance. */
  public static List<String> optima(Comparison comparison) {
    List<String> lines = new ArrayList<>();
    Optimum fairest = comparison.fairest();
    lines.add("max-flow: " + GradeTables.rates(comparison.facts().maxLayers()));
    lines.add("optimum:  " + describe(fairest));
    comparison.withRouting().ifPresent(it -> lines.add("with routing: " + describe(it)));
    comparison
        .withIntraLayerCoding()
        .ifPresent(it -> lines.add("with intra-layer coding: " + describe(it)));
    comparison.largest().ifPresent(largest -> lines.add("largest total: " + total(largest)));
    comparison
        .withDecoding()
        .ifPresent(decoding -> lines.add("with decoding: " + worth(decoding, fairest)));
    return lines;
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

  private static List<String> footnotes(Batch.Outcome outcome) {
    List<String> notes = new ArrayList<>();
    List<Grade> grades =
        outcome.comparisons().stream().flatMap(comparison -> comparison.grades().stream()).toList();
    if (grades.stream().anyMatch(Grade::decodesInside)) {
      notes.add(
          "* decodes inside the network: graded against exact-decoding where that ran, and"
              + " otherwise against the optimum without decoding, which it may beat.");
    }
    if (grades.stream().anyMatch(grade -> grade.run().onAcyclicPart())) {
      notes.add(GradeTables.ACYCLIC_NOTE);
    }
    if (grades.stream().anyMatch(grade -> grade.run().hasLoop())) {
      notes.add(GradeTables.LOOP_NOTE);
    }
    outcome.rejected().forEach(rejected -> notes.add("Not read: " + rejected.file()));
    if (outcome.interrupted()) {
      notes.add("Interrupted: only the finished runs are shown.");
    }
    return notes;
  }

  private void section(String title, List<String> lines, Table table) {
    String heading = format.escape(title);
    out.append(
        switch (format) {
          case MARKDOWN -> "## " + heading + "\n\n";
          case LATEX -> "\\subsection*{" + heading + "}\n";
          case TEXT, CSV -> heading + "\n";
        });
    for (String line : lines) {
      out.append(format == TableFormat.MARKDOWN ? "- " : format == TableFormat.TEXT ? "  " : "");
      out.append(format.escape(line)).append(format == TableFormat.LATEX ? "\n\n" : "\n");
    }
    out.append(format == TableFormat.MARKDOWN ? "\n" : "").append(format.write(table)).append('\n');
  }

  private void paragraph(String text) {
    out.append(format.escape(text)).append(format == TableFormat.TEXT ? "\n" : "\n\n");
  }
}
