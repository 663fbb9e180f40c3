package org.layerbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.exact.ExactBaseline;
import org.layerbench.exact.Goal;
import org.layerbench.exact.ModelExport;
import org.layerbench.ilp.ProgramFormat;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.text.EnumWord;
import org.layerbench.text.FileNames;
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
      "  layerbench export-model net.json --level 3 --hold 7,5 -o layer3.lp",
      "  layerbench export-model nets -a exact-routing --format lp -o models"
    })
final class ExportModelCommand extends Subcommand {
  private static final List<ExactBaseline> BASELINES =
      List.of(new ExactBaseline(CodeClass.ROUTING), new ExactBaseline(CodeClass.INTRA_LAYER));

  @Parameters(paramLabel = "INSTANCE", description = "An instance file, or a folder of them.")
  private Path input;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      defaultValue = "exact",
      description =
          "Whose model: exact (the default), exact-sum, exact-decoding, exact-routing or"
              + " exact-intra-layer.")
  private String algorithm;

  @Option(
      names = "--reduced",
      description = "Apply the reductions that exact itself uses. Not for the two baselines.")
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
      names = "--format",
      paramLabel = "lp|mps",
      description = "The format of the files, where -o names a folder.")
  private @Nullable ProgramFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE|DIR",
      required = true,
      description =
          "A file whose name ends in .mps or .lp, or a folder for a file of each instance's name.")
  private Path output;

  @Override
  public Integer call() {
    Function<Instance, ModelExport> model = model();
    if (level == null && !held.isEmpty()) {
      throw new BadInputException("--hold needs --level.");
    }
    Optional<ProgramFormat> byName =
        Arrays.stream(ProgramFormat.values())
            .filter(each -> output.toString().toUpperCase(Locale.ROOT).endsWith("." + each))
            .findFirst();
    if (Files.isDirectory(input) || (format != null && byName.isEmpty())) {
      return writeFolder(model);
    }
    ProgramFormat chosen =
        byName.orElseThrow(
            () ->
                BadInputException.in(
                    output, "the name must end in .mps or .lp. A folder needs --format."));
    if (format != null && format != chosen) {
      throw BadInputException.in(
          output, "the name does not fit --format " + EnumWord.of(format) + ".");
    }
    requireOutput(output, input);
    write(model.apply(readInstance(input)), chosen, output, this::warn);
    return DONE;
  }

  /** An instance that has no model is reported, and the others are still written. */
  private int writeFolder(Function<Instance, ModelExport> model) {
    ProgramFormat chosen = format;
    if (chosen == null) {
      throw new BadInputException("a folder of models needs --format lp or --format mps.");
    }
    String ending = "." + EnumWord.of(chosen);
    requireOutput(output.resolve("model" + ending));
    Map<String, Path> fileByName = new HashMap<>();
    int exitCode = DONE;
    for (Path file : InstanceFiles.expand(List.of(input), this::warn)) {
      try {
        Instance instance = readInstance(file);
        String name = FileNames.safe(instance.name()) + ending;
        Path earlier = fileByName.putIfAbsent(name.toLowerCase(Locale.ROOT), file);
        if (earlier != null) {
          throw BadInputException.in(
              file, "its model would replace that of " + earlier + ". Give it another \"name\".");
        }
        requireOutput(output.resolve(name), file);
        write(model.apply(instance), chosen, output.resolve(name), it -> warn(file + ": " + it));
      } catch (BadInputException e) {
        exitCode = Failures.report(e, err());
      }
    }
    return exitCode;
  }

  private void write(
      ModelExport export, ProgramFormat chosen, Path file, Consumer<String> warnings) {
    export.warn(warnings);
    emit(export.write(chosen), file);
    out()
        .println(
            "%s: %s variables, %s constraints"
                .formatted(file, export.variableCount(), export.rowCount()));
  }

  private Function<Instance, ModelExport> model() {
    Integer only = level;
    for (Goal goal : Goal.values()) {
      if (goal.algorithm().equals(algorithm)) {
        return only == null
            ? instance -> new ModelExport(instance, goal, reduced)
            : instance -> ModelExport.ofLevel(instance, goal, reduced, only, held);
      }
    }
    for (ExactBaseline baseline : BASELINES) {
      if (baseline.name().equals(algorithm)) {
        if (reduced) {
          throw new BadInputException(algorithm + " has no reduced model. Leave out --reduced.");
        }
        return only == null
            ? instance -> new ModelExport(instance, baseline)
            : instance -> ModelExport.ofLevel(instance, baseline, only, held);
      }
    }
    throw new BadInputException(
        Spelling.quote(algorithm)
            + " has no model. Name exact, exact-sum, exact-decoding, exact-routing or"
            + " exact-intra-layer.");
  }
}
