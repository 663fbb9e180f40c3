package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.catalog.Catalog;
import org.layerbench.outside.OutsideCommand;
import org.layerbench.outside.OutsideWorker;
import org.layerbench.outside.Plugin;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Shell;
import org.layerbench.text.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Decides which algorithms a command can name. Outside code is started only from here. */
final class CatalogOptions {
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

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  /** {@code NAME=PROGRAM ARGUMENT...}. */
  private record Definition(String name, List<String> words) {
    static Definition parse(String option, String text) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "%s %s has no name. Write it as %s 'mine=python3 mine.py'."
                .formatted(option, Spelling.quote(text), option));
      }
      return new Definition(parts[0].strip(), Shell.split(parts[1]));
    }
  }

  Catalog catalog() {
    Catalog catalog = Catalog.builtIn();
    for (String text : commands) {
      var command = Definition.parse("--command", text);
      catalog = catalog.with(command.name(), new OutsideCommand(command.words()));
    }
    for (String text : workers) {
      var worker = Definition.parse("--worker", text);
      catalog = catalog.with(worker.name(), new OutsideWorker(worker.words(), this::warn));
    }
    for (Path jar : plugins) {
      for (Algorithm algorithm : new Plugin(jar).algorithms()) {
        catalog = catalog.with(algorithm);
      }
    }
    return catalog;
  }

  private void warn(String message) {
    spec.commandLine().getErr().println("warning: " + message);
  }

  /** The built-in names, for help and completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalog.builtIn().names().iterator();
    }
  }
}
