package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.layerbench.exact.Goal;
import org.layerbench.exact.ModelExport;
import org.layerbench.ilp.ProgramFormat;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export-model",
    description = "Write the integer program, for other solvers.",
    footer = {
      "  layerbench export-model net.json -o net.mps",
      "  layerbench export-model net.json --algorithm exact-sum --reduced -o net.lp"
    })
final class ExportModelCommand extends Subcommand {
  @Parameters(paramLabel = "INSTANCE", description = "An instance file.")
  private Path instanceFile;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      defaultValue = "exact",
      description = "Whose model: exact (the default), exact-sum or exact-decoding.")
  private String algorithm;

  @Option(names = "--reduced", description = "Apply the reductions that exact itself uses.")
  private boolean reduced;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "A file whose name ends in .mps or .lp.")
  private Path output;

  @Override
  public Integer call() {
    ProgramFormat format = format();
    Goal goal = goal();
    requireOutput(output, instanceFile);
    var export = new ModelExport(readInstance(instanceFile), goal, reduced);
    export.warn(this::warn);
    emit(export.write(format), output);
    out()
        .println(
            output
                + ": "
                + export.variableCount()
                + " variables, "
                + export.rowCount()
                + " constraints");
    return DONE;
  }

  private ProgramFormat format() {
    return Arrays.stream(ProgramFormat.values())
        .filter(format -> output.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
        .findFirst()
        .orElseThrow(() -> BadInputException.in(output, "the name must end in .mps or .lp."));
  }

  private Goal goal() {
    return Arrays.stream(Goal.values())
        .filter(goal -> goal.algorithm().equals(algorithm))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Spelling.quote(algorithm)
                        + " has no model. Name exact, exact-sum or exact-decoding."));
  }
}
