package org.layerbench.report;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.layerbench.listing.Marks;
import org.layerbench.listing.PaperTables;
import org.layerbench.listing.SummaryTable;
import org.layerbench.listing.TitledTable;
import org.layerbench.table.Table;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.FileNames;

/** A finished report: one HTML page that loads nothing, and its figures and tables as files. */
@API(status = STABLE)
public final class Report {
  /**
   * What a report is about.
   *
   * @param title the page's main heading
   * @param description a paragraph under the title; may be empty
   * @param alerts what a reader must know first, such as failed runs
   * @param origin how to repeat it, as pairs such as "Seed" and "1"
   */
  @API(status = STABLE)
  public record Heading(
      String title,
      String description,
      List<String> alerts,
      List<Map.Entry<String, String>> origin) {}

  /**
   * Curves under one title.
   *
   * @param title the heading above the curves
   * @param figures in the order shown; a section without any is left out
   */
  @API(status = STABLE)
  public record Section(String title, List<Figure> figures) {}

  private final Page page;
  private final PaperTables latex;
  private final ReceiverPart receivers;
  private final Set<String> stems = new HashSet<>();
  private final List<Download> files = new ArrayList<>();

  /**
   * Lays out the page. Nothing may be added to the tally afterwards. {@link BatchReport#of} and
   * {@code Study.writeReport} make all these parts themselves.
   */
  public Report(Heading heading, Tally tally, List<Section> curves, WorstCases worst) {
    this(heading, tally, curves, worst, List.of(), ReceiverPart.none(), List.of());
  }

  /**
   * The same, with further parts.
   *
   * @param changes tables that follow the ranking
   * @param receivers tables that follow the worst instances
   * @param rankingNotes further sentences under the ranking
   */
  @API(status = API.Status.INTERNAL)
  public Report(
      Heading heading,
      Tally tally,
      List<Section> curves,
      WorstCases worst,
      List<TitledTable> changes,
      ReceiverPart receivers,
      List<String> rankingNotes) {
    page = new Page(heading.title());
    this.receivers = receivers;
    latex = new PaperTables(tally.summary());
    boolean any = tally.instances() > 0;
    page.paragraph(
        any ? Overview.of(tally.summary()) : "No instance has been run by every algorithm yet.");
    page.paragraph(heading.description());
    page.alerts(heading.alerts());
    if (any) {
      ranking(tally.summary(), rankingNotes);
      changes.forEach(
          each -> section(each.equals(changes.get(0)) ? "changes" : "worse-runs", each));
      tally.costs().ifPresent(costs -> section("cost", costs));
      tally.codingGains().ifPresent(gains -> section("coding-gains", gains));
    }
    curves.forEach(section -> figures(section.title(), section.figures()));
    if (any) {
      figures("Gaps and profiles", tally.distributions());
      pairedComparisons(tally.pairedComparisons());
      drawings(worst.figures(tally.summary().algorithms()));
    }
    receiverTables();
    page.section("How this was made");
    page.definitions(heading.origin());
    if (any) {
      runs(tally.runs());
      Marks.notesOnShares(tally.summary().standings()).forEach(page::note);
      tally.summary().notesOnLinks().forEach(page::note);
    }
  }

  /** The whole page, with its styles, script, figures and downloads inline. */
  public String html() {
    return page.html();
  }

  /** Writes {@code figures/*.svg} and {@code tables/*.csv}, {@code *.md} and {@code *.tex}. */
  public void saveFiles(Path folder) {
    files.forEach(file -> save(file, folder));
    Iterator<TitledTable> tables = receivers.all().iterator();
    for (int i = 0; tables.hasNext(); i++) {
      downloads(receiverStem(i), tables.next().table()).forEach(file -> save(file, folder));
    }
  }

  private static void save(Download file, Path folder) {
    AtomicFile.write(
        folder.resolve(Download.folderOf(file.name())).resolve(file.name()), file.text());
  }

  /** Removes the figures and tables that an earlier page offered, and that this report lacks. */
  @API(status = API.Status.INTERNAL)
  public void removeOutdatedFiles(Path folder, Path earlierPage) {
    Set<String> outdated = Page.downloadNames(earlierPage);
    files.forEach(file -> outdated.remove(file.name()));
    for (String name : outdated) {
      AtomicFile.remove(folder.resolve(Download.folderOf(name)).resolve(name));
    }
  }

  private void ranking(SummaryTable summary, List<String> furtherNotes) {
    page.section("Ranking");
    table("ranking", summary.table());
    page.note(
        "Algorithms are ranked by their mean place in max-min fairness. The columns “of …” give"
            + " the total rate as a share. Rates here are generic: those of a large enough field."
            + " Throughout, error bars and ± are 95% confidence intervals of a mean.");
    summary.notes().forEach(page::note);
    furtherNotes.forEach(page::note);
  }

  private void section(String name, TitledTable section) {
    page.section(section.title());
    section.lines().forEach(page::paragraph);
    table(name, section.table());
    section.notes().forEach(page::note);
  }

  private void pairedComparisons(Table pairedComparisons) {
    if (!pairedComparisons.rows().isEmpty()) {
      page.section("Head to head");
      page.note(
          "Wins, ties and losses of the first algorithm on the same instances, in fairness and in"
              + " mean rate. The p-values are of Wilcoxon's two-sided signed-rank test on the mean"
              + " rates, without the ties; Holm's correction is over all rows.");
      table("head-to-head", pairedComparisons);
    }
  }

  private void runs(Table runs) {
    page.section("Runs");
    page.note(
        "Each algorithm's runs, up to the %s with the lowest share of the optimum's total."
                .formatted(WorstRuns.KEPT)
            + " Click a heading to sort.");
    table("runs", runs);
  }

  private void drawings(List<Figure> drawings) {
    if (!drawings.isEmpty()) {
      page.section("Worst instances");
      page.note(
          "For each algorithm, the instance on which a fairer code beats its total by the largest"
              + " share. Small networks go first, since they can be read, and large codes are not drawn.");
      drawings.forEach(drawing -> page.exhibit(drawing, downloads(drawing)));
    }
  }

  private void figures(String title, List<Figure> figures) {
    if (!figures.isEmpty()) {
      page.section(title);
      page.charts(figures, this::downloads);
    }
  }

  private void table(String name, Table table) {
    List<Download> downloads = downloads(stem(name), table);
    files.addAll(downloads);
    page.table(name, table, downloads);
  }

  private void receiverTables() {
    List<TitledTable> shown = receivers.shown();
    page.note(receivers.note(shown));
    for (int i = 0; i < shown.size(); i++) {
      Table table = shown.get(i).table();
      page.section(shown.get(i).title());
      page.table(receiverStem(i), table, downloads(receiverStem(i), table));
    }
  }

  private static String receiverStem(int index) {
    return index == 0 ? "receivers" : "receivers-" + (index + 1);
  }

  private List<Download> downloads(String stem, Table table) {
    return Download.of(stem, table, latex.write(table, ""));
  }

  private List<Download> downloads(Figure figure) {
    String stem = stem(figure.name());
    List<Download> downloads = new ArrayList<>(List.of(Download.svg(stem, figure.svg())));
    figure
        .table()
        .ifPresent(
            table ->
                downloads.addAll(Download.of(stem, table, latex.write(table, figure.values()))));
    files.addAll(downloads);
    return downloads;
  }

  /** A file stem that nothing else in the report has. */
  private String stem(String name) {
    String wanted = FileNames.safe(name);
    String stem = wanted;
    for (int copy = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); copy++) {
      stem = wanted + "-" + copy;
    }
    return stem;
  }
}
