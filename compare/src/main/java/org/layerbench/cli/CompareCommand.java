package org.layerbench.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.Batch;
import org.layerbench.batch.CostReducer;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.batch.SolutionFolder;
import org.layerbench.catalog.Catalog;
import org.layerbench.grade.Comparison;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.listing.ChangeTables;
import org.layerbench.listing.Changes;
import org.layerbench.listing.ComparisonCsv;
import org.layerbench.listing.ComparisonJson;
import org.layerbench.listing.EarlierResults;
import org.layerbench.listing.Listing;
import org.layerbench.listing.ReceiverTables;
import org.layerbench.listing.TitledTable;
import org.layerbench.network.Instance;
import org.layerbench.optima.OptimaFolder;
import org.layerbench.report.BatchReport;
import org.layerbench.report.ReceiverPart;
import org.layerbench.report.Report;
import org.layerbench.report.WorstCases;
import org.layerbench.table.TableFormat;
import org.layerbench.text.EnumWord;
import org.layerbench.text.HeapLimitError;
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
      "  layerbench compare net.json -a exact,exact-routing --by-receiver",
      "  layerbench compare nets -a ml-maxflow,exact --least-cost",
      "  layerbench compare nets --format html -o report.html",
      "  layerbench compare nets --command 'mine=python3 mine.py' -a mine --optima optima",
      "  layerbench compare nets --summary --baseline out.csv --fail-on-regression"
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

  @Mixin private CostOptions costs;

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
      names = "--summary",
      description = "Print the summary without the tables of the single instances.")
  private boolean summaryOnly;

  @Option(
      names = "--by-receiver",
      description =
          "Say what each receiver gets from each algorithm, and what limits it."
              + " In CSV, these rows replace those of the runs.")
  private boolean byReceiver;

  @Mixin private BaselineOptions baselineOptions;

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
  private final ReceiverTables receivers = new ReceiverTables();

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
    Optional<EarlierResults> baseline = baselineOptions.read(files, output, this::warn);
    if (summaryOnly && !isListing()) {
      warn("--summary changes only the formats text, markdown and latex.");
    }
    Optional<CostReducer> reducer = costs.reducer(Optional.empty());
    Batch batch;
    Batch.Outcome outcome;
    try (var progress = new Progress(err(), files.size())) {
      var listener = new BatchProgress(progress);
      batch =
          new Batch(algorithms, run.runner(optima.open(listener::warning)), jobs.count(), reducer);
      outcome = batch.compare(files, listener);
    }
    batch.runner().optima().ifPresent(folder -> err().println(folder.summary()));
    Optional<Changes> changes = baseline.map(earlier -> earlier.changes(outcome.comparisons()));
    if (!outcome.comparisons().isEmpty() || outcome.interrupted()) {
      withinMemory("the results as " + format, () -> write(batch, outcome, changes));
    }
    outcome.rejected().forEach(rejected -> err().println("error: " + rejected.message()));
    outcome.problems().forEach(problem -> err().println("error: " + problem));
    unsaved.stream().distinct().forEach(problem -> err().println("error: " + problem));
    boolean regressed =
        changes.isPresent()
            && !outcome.comparisons().isEmpty()
            && baselineOptions.fails(changes.get(), err());
    int exitCode = exitCode(outcome);
    return exitCode == DONE && (regressed || !unsaved.isEmpty()) ? FAILED : exitCode;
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

  /** Memory that runs out here is not the fault of any input. */
  private void withinMemory(String what, Runnable work) {
    try {
      work.run();
    } catch (OutOfMemoryError e) {
      unsaved.add(String.valueOf(HeapLimitError.of("cannot write " + what, e).getMessage()));
    }
  }

  private void write(Batch batch, Batch.Outcome outcome, Optional<Changes> baseline) {
    List<TitledTable> changes = baseline.map(ChangeTables::of).orElse(List.of());
    // Ctrl-C leaves too little time to lay out drawings.
    WorstCases drawn = outcome.interrupted() ? new WorstCases() : worst;
    Optional<ReceiverTables> explained = byReceiver ? Optional.of(receivers) : Optional.empty();
    var perInstance = new ReceiverPart(receivers, byReceiver ? outcome.comparisons() : List.of());
    Optional<Report> report =
        needsReport()
            ? Optional.of(
                BatchReport.of(batch, outcome, drawn, commandLine(), changes, perInstance))
            : Optional.empty();
    var contents = new Listing.Contents(AlgorithmList.of(batch), !summaryOnly, baseline, explained);
    emit(render(outcome, contents, report), output);
    if (!changes.isEmpty() && output != null) {
      err().print(Listing.write(changes));
      err().flush();
    } else if (!isListing()) {
      baseline.flatMap(Changes::unmatchedRows).ifPresent(this::warn);
    }
    if (figureFolder != null) {
      report.orElseThrow().saveFiles(figureFolder);
    }
  }

  private boolean needsReport() {
    return format == ComparisonFormat.HTML || figureFolder != null;
  }

  private boolean isListing() {
    return List.of(ComparisonFormat.TEXT, ComparisonFormat.MARKDOWN, ComparisonFormat.LATEX)
        .contains(format);
  }

  private String render(Batch.Outcome outcome, Listing.Contents contents, Optional<Report> report) {
    return switch (format) {
      case TEXT -> Listing.write(outcome, TableFormat.TEXT, contents);
      case MARKDOWN -> Listing.write(outcome, TableFormat.MARKDOWN, contents);
      case LATEX -> Listing.write(outcome, TableFormat.LATEX, contents);
      case HTML -> report.orElseThrow().html();
      case JSON -> ComparisonJson.write(outcome, contents.baseline(), contents.receivers());
      case CSV ->
          TableFormat.CSV.write(
              byReceiver
                  ? receivers.csv(outcome.comparisons(), contents.baseline())
                  : ComparisonCsv.table(outcome.comparisons(), contents.baseline()));
    };
  }

  /** Shows progress and saves solutions as they come. */
  private final class BatchProgress implements Batch.Listener {
    private final Progress progress;
    private final @Nullable SolutionFolder folder;

    /** The instances under way whose receivers are explained. */
    private final Map<Integer, Instance> explained = new ConcurrentHashMap<>();

    BatchProgress(Progress progress) {
      this.progress = progress;
      folder = solutionFolder == null ? null : new SolutionFolder(solutionFolder, this::warning);
    }

    @Override
    public void warning(String message) {
      progress.println("warning: " + message);
    }

    @Override
    public void started(int index, Instance instance) {
      boolean onlyPage = format == ComparisonFormat.HTML && figureFolder == null;
      if (byReceiver && (!onlyPage || index < ReceiverPart.MAX_INSTANCES)) {
        explained.put(index, instance);
      }
    }

    @Override
    public void solved(int index, Solution solution) {
      if (explained.containsKey(index)) {
        withinMemory("the rows of --by-receiver", () -> receivers.add(solution));
      }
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
      Instance instance = explained.get(index);
      if (instance != null) {
        receivers.addFailures(instance, comparison);
      }
      if (needsReport()) {
        worst.offer(index, comparison, shown -> WorstCases.among(solutions, shown));
      }
    }

    @Override
    public void fileDone(int index) {
      explained.remove(index);
      progress.step();
    }
  }
}
