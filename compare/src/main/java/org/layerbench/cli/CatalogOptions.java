package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.batch.SavedSolutions;
import org.layerbench.catalog.Catalog;
import org.layerbench.outside.OutsideCommand;
import org.layerbench.outside.OutsideWorker;
import org.layerbench.outside.Plugin;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Shell;
import org.layerbench.text.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Decides which algorithms a command can name. Outside code is started only from here. */
final class CatalogOptions {
  private static final String PROGRAM = "python3 mine.py";

  @Option(
      names = "--command",
      paramLabel = "NAME=COMMAND",
      description =
          "Define an algorithm as a program that reads an instance on standard input and prints a"
              + " solution. No shell is involved. May be repeated.")
  private List<String> commands = List.of();

  @Option(
      names = "--worker",
      paramLabel = "NAME=COMMAND",
      description =
          "Like --command, for a program that stays alive: for each run it reads one line and prints"
              + " one line. May be repeated.")
  private List<String> workers = List.of();

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Add the algorithms of a jar. May be repeated.")
  private List<Path> plugins = List.of();

  private final OptionSpec solutions =
      OptionSpec.builder("--solutions")
          .paramLabel("NAME=DIR")
          .type(String[].class)
          .description(
              "Define an algorithm by saved solutions: DIR/<instance name>.NAME.json, or else"
                  + " DIR/<instance name>.json. May be repeated.")
          .build();

  private Consumer<String> warnings = message -> {};

  /** Only {@code compare} takes saved solutions: the others make up instances, or solve one. */
  @Spec(Spec.Target.MIXEE)
  void mixInto(CommandSpec command) {
    warnings = message -> command.commandLine().getErr().println("warning: " + message);
    if (command.name().equals("compare")) {
      command.addOption(solutions);
    }
  }

  /** {@code NAME=VALUE}. */
  private record Definition(String name, String value) {
    static Definition parse(String option, String text, String example) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "%s %s has no name. Write it as %s 'mine=%s'."
                .formatted(option, Spelling.quote(text), option, example));
      }
      return new Definition(parts[0].strip(), parts[1]);
    }

    List<String> words() {
      return Shell.split(value);
    }
  }

  Catalog catalog() {
    Catalog catalog = Catalog.builtIn();
    for (String text : commands) {
      var command = Definition.parse("--command", text, PROGRAM);
      catalog = catalog.with(command.name(), new OutsideCommand(command.words()));
    }
    for (String text : workers) {
      var worker = Definition.parse("--worker", text, PROGRAM);
      catalog = catalog.with(worker.name(), new OutsideWorker(worker.words(), warnings));
    }
    for (Path jar : plugins) {
      for (Algorithm algorithm : new Plugin(jar, warnings).algorithms()) {
        catalog = catalog.with(algorithm);
      }
    }
    for (String text : solutions.originalStringValues()) {
      var saved = Definition.parse("--solutions", text, "results");
      catalog =
          catalog.with(
              saved.name(), new SavedSolutions(Path.of(saved.value()), warnings)::algorithm);
    }
    return catalog;
  }

  /** The built-in names, for help and completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalog.builtIn().names().iterator();
    }
  }
}
