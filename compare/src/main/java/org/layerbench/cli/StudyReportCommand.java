package org.layerbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.layerbench.listing.CodingGainsTable;
import org.layerbench.listing.CostTables;
import org.layerbench.listing.SummaryTable;
import org.layerbench.study.Study;
import org.layerbench.table.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = {
      "Write a study's results.csv, report.html, figures and tables.",
      "The study may be unfinished, or still running."
    },
    footer = "  layerbench study report paper")
final class StudyReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path folder;

  @Override
  public Integer call() {
    return report(new Study(folder, this::warn), out(), err());
  }

  /** Writes the report, prints its ranking, and returns the exit code. */
  static int report(Study study, PrintWriter out, PrintWriter err) {
    Study.Findings findings = study.writeReport();
    out.print(TableFormat.TEXT.write(SummaryTable.forTerminal(findings.ranking())));
    findings.remarks().forEach(out::println);
    findings
        .costs()
        .ifPresent(
            costs -> out.printf("%n%s%n%s%n", CostTables.TITLE, TableFormat.TEXT.write(costs)));
    if (findings.codingGains().isPresent()) {
      out.printf("%n%s%n", CodingGainsTable.TITLE);
      out.println(TableFormat.TEXT.write(findings.codingGains().get()));
    }
    out.println(findings.rows() + " rows: " + study.resultsFile());
    out.println("Report: " + study.reportFile());
    if (findings.missing() > 0) {
      err.println("warning: the study is unfinished: " + findings.missing() + " rows are missing.");
    }
    findings.problems().forEach(problem -> err.println("error: " + problem));
    return findings.problems().isEmpty() ? DONE : FAILED;
  }
}
