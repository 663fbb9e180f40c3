package org.layerbench.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.Batch;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.batch.SolutionFolder;
import org.layerbench.catalog.Catalog;
import org.layerbench.grade.Comparison;
import org.layerbench.listing.ComparisonCsv;
import org.layerbench.listing.ComparisonJson;
import org.layerbench.listing.Listing;
import org.layerbench.optima.OptimaFolder;
import org.layerbench.report.BatchReport;
import org.layerbench.report.Report;
import org.layerbench.report.WorstCases;
import org.layerbench.table.TableFormat;
import org.layerbench.text.EnumWord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Grade algorithms against the proved optimum.",
    footer = {
      "  layerbench compare instances/samples",
      "  layerbench compare nets --algorithms ml-maxflow,exact --format csv -o out.csv",
      "  layerbench compare nets --format html -o report.html",
      "  layerbench compare nets --command 'mine=python3 mine.py' -a mine --optima optima"
    })
final class CompareCommand extends Subcommand {
  private enum ComparisonFormat {
    TEXT,
    JSON,
    CSV,
    MARKDOWN,
    LATEX,
    HTML;

    @Override
    public String toString() {
      return EnumWord.of(this);
    }
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "INSTANCE|DIR",
      description = "Instance files, and folders of them.")
  private List<Path> paths;

  @Option(
      names = {"-a", "--algorithms"},
      paramLabel = "NAME",
      split = ",",
      completionCandidates = CatalogOptions.Names.class,
      description =
          "Any of ${COMPLETION-CANDIDATES} (default: your own, ml-maxflow, min-req, min-cut, ml-search and"
              + " exact).")
  private @Nullable List<String> names;

  @Mixin private RunOptions run;
  @Mixin private JobsOption jobs;
  @Mixin private OptimaOption optima;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "text (the default), json, csv, markdown, latex or html.")
  private ComparisonFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, and not to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--save-solutions",
      paramLabel = "DIR",
      description = "Save each solution as DIR/<instance name>.<algorithm>.json.")
  private @Nullable Path solutionFolder;

  @Option(
      names = "--save-figures",
      paramLabel = "DIR",
      description = "Save the HTML report's figures and tables in DIR/figures and DIR/tables.")
  private @Nullable Path figureFolder;

  @Mixin private CatalogOptions catalog;

  private final Queue<String> unsaved = new ConcurrentLinkedQueue<>();
  private final WorstCases worst = new WorstCases();

  @Override
  public Integer call() {
    Catalog known = catalog.catalog();
    List<String> usual =
        Stream.concat(known.addedNames().stream(), Catalog.USUAL.stream()).toList();
    List<Algorithm> algorithms = new ArrayList<>(known.findAll(names == null ? usual : names));
    if (optima.isGiven() && algorithms.stream().noneMatch(OptimaFolder::serves)) {
      algorithms.add(known.find("exact"));
    }
    List<Path> files = InstanceFiles.expand(paths, this::warn);
    requireOutput(output, files.toArray(Path[]::new));
    requireOutput(figureFolder == null ? null : figureFolder.resolve("tables/ranking.csv"));
    Batch batch;
    Batch.Outcome outcome;
    try (var progress = new Progress(err(), files.size())) {
      var listener = new BatchProgress(progress);
      batch = new Batch(algorithms, run.runner(optima.open(listener::warning)), jobs.count());
      outcome = batch.compare(files, listener);
    }
    batch.runner().optima().ifPresent(folder -> err().println(folder.summary()));
    if (!outcome.comparisons().isEmpty() || outcome.interrupted()) {
      write(batch, outcome);
    }
    outcome.rejected().forEach(rejected -> err().println("error: " + rejected.message()));
    outcome.problems().forEach(problem -> err().println("error: " + problem));
    unsaved.forEach(problem -> err().println("error: " + problem));
    int exitCode = exitCode(outcome);
    return exitCode == DONE && !unsaved.isEmpty() ? FAILED : exitCode;
  }

  static int exitCode(Batch.Outcome outcome) {
    if (outcome.interrupted()) {
      return INTERRUPTED;
    }
    if (!outcome.rejected().isEmpty()) {
      return BAD_INPUT;
    }
    return outcome.problems().isEmpty() ? DONE : FAILED;
  }

  private void write(Batch batch, Batch.Outcome outcome) {
    // Ctrl-C leaves too little time to lay out drawings.
    WorstCases drawn = outcome.interrupted() ? new WorstCases() : worst;
    Optional<Report> report =
        needsReport()
            ? Optional.of(BatchReport.of(batch, outcome, drawn, commandLine()))
            : Optional.empty();
    emit(render(outcome, report), output);
    if (figureFolder != null) {
      report.orElseThrow().saveFiles(figureFolder);
    }
  }

  private boolean needsReport() {
    return format == ComparisonFormat.HTML || figureFolder != null;
  }

  private String render(Batch.Outcome outcome, Optional<Report> report) {
    return switch (format) {
      case TEXT -> Listing.write(outcome, TableFormat.TEXT);
      case MARKDOWN -> Listing.write(outcome, TableFormat.MARKDOWN);
      case LATEX -> Listing.write(outcome, TableFormat.LATEX);
      case HTML -> report.orElseThrow().html();
      case JSON -> ComparisonJson.write(outcome);
      case CSV -> TableFormat.CSV.write(ComparisonCsv.table(outcome.comparisons()));
    };
  }

  /** Shows progress and saves solutions as they come. */
  private final class BatchProgress implements Batch.Listener {
    private final Progress progress;
    private final @Nullable SolutionFolder folder;

    BatchProgress(Progress progress) {
      this.progress = progress;
      folder = solutionFolder == null ? null : new SolutionFolder(solutionFolder, this::warning);
    }

    @Override
    public void warning(String message) {
      progress.println("warning: " + message);
    }

    @Override
    public void solved(int index, Solution solution) {
      try {
        if (folder != null) {
          folder.save(index, solution);
        }
      } catch (UncheckedIOException e) {
        unsaved.add(String.valueOf(e.getMessage()));
      }
    }

    @Override
    public void compared(int index, Comparison comparison, List<Solution> solutions) {
      if (needsReport()) {
        worst.offer(index, comparison, shown -> WorstCases.among(solutions, shown));
      }
    }

    @Override
    public void fileDone(int index) {
      progress.step();
    }
  }
}
