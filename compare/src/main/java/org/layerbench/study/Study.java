package org.layerbench.study;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;
import org.layerbench.spec.Extension;
import org.layerbench.spec.Plan;
import org.layerbench.spec.Task;
import org.layerbench.table.Table;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;

/**
 * A study as its folder holds it, finished or not. Nothing here runs an algorithm or needs to know
 * its name. {@link StudyRun} makes and fills the folder.
 */
@API(status = STABLE)
public final class Study {
  /**
   * What a report found.
   *
   * @param rows how many runs are stored, failed ones included
   * @param missing how many rows are yet to be run
   * @param ranking one row for each algorithm, the fairest first
   * @param remarks sentences that go with the ranking
   * @param problems lines on failed runs and defects
   * @param codingGains what each kind of coding adds, if an exact baseline or {@code exact-acyclic}
   *     ran
   * @param costs how far each algorithm's cost is above the least, where that was sought
   */
  @API(status = STABLE)
  public record Findings(
      long rows,
      long missing,
      Table ranking,
      List<String> remarks,
      List<String> problems,
      Optional<Table> codingGains,
      Optional<Table> costs) {
    /** Findings without a table of costs. */
    public Findings(
        long rows,
        long missing,
        Table ranking,
        List<String> remarks,
        List<String> problems,
        Optional<Table> codingGains) {
      this(rows, missing, ranking, remarks, problems, codingGains, Optional.empty());
    }

    /** Findings without a table of what coding adds. */
    public Findings(
        long rows, long missing, Table ranking, List<String> remarks, List<String> problems) {
      this(rows, missing, ranking, remarks, problems, Optional.empty());
    }
  }

  private final StudyFolder folder;
  private final Plan plan;

  /** Throws {@link BadInputException} if the folder holds no study. */
  public Study(Path path, Consumer<String> warnings) {
    folder = new StudyFolder(path, warnings);
    Extension stored = folder.stored();
    plan = new Plan(stored.spec(), stored.renamed());
  }

  /** Where {@link #writeReport} puts the CSV file with one row for each run. */
  public Path resultsFile() {
    return folder.results();
  }

  /** Where {@link #writeReport} puts the HTML page. */
  public Path reportFile() {
    return folder.report();
  }

  /** The instance of the rows that have this name in their {@code instance} column. */
  public Instance instance(String name) {
    // A spreadsheet's guard against formulas may have been copied along with the name.
    Task task =
        plan.task(name)
            .or(() -> plan.task(name.replaceFirst("^'", "")))
            .orElseThrow(
                () ->
                    BadInputException.in(
                        folder.path(),
                        "the study has no instance %s. Give a name from results.csv, such as %s."
                            .formatted(Spelling.quote(name), Spelling.quote(plan.task(0).name()))));
    Instance instance = task.instance();
    String origin =
        "%s in study %s, seed %s.".formatted(task.name(), plan.spec().name(), task.seed());
    return instance.withNote((instance.note() + " " + origin).strip());
  }

  /** How many rows are yet to be run. */
  public long missingRows() {
    return rows().missing();
  }

  /** Writes the results, the report, and its figures and tables, from the rows stored so far. */
  public Findings writeReport() {
    return new StudyReport(folder, plan, rows()).write();
  }

  private StoredRows rows() {
    return new StoredRows(plan, folder.journals(), folder.warnings());
  }
}
