package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.layerbench.exact.Goal;
import org.layerbench.exact.ModelExport;
import org.layerbench.ilp.ProgramFormat;
import org.layerbench.network.Instance;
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
      "  layerbench export-model net.json --algorithm exact-sum --reduced -o net.lp",
      "  layerbench export-model net.json --level 3 --hold 7,5 -o layer3.lp"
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
      names = "--level",
      paramLabel = "L",
      converter = Converters.Positive.class,
      description = "Maximise only the number of receivers that decode layer L, without weights.")
  private @Nullable Integer level;

  @Option(
      names = "--hold",
      paramLabel = "N",
      split = ",",
      description = "With --level: how many receivers must decode each layer below L.")
  private List<Integer> held = List.of();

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
    if (level == null && !held.isEmpty()) {
      throw new BadInputException("--hold needs --level.");
    }
    Instance instance = readInstance(instanceFile);
    ModelExport export =
        level == null
            ? new ModelExport(instance, goal, reduced)
            : ModelExport.ofLevel(instance, goal, reduced, level, held);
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
