package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.catalog.Catalog;
import org.layerbench.outside.OutsideCommand;
import org.layerbench.outside.Plugin;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Shell;
import org.layerbench.text.Spelling;
import picocli.CommandLine.Option;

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
      names = "--plugin",
      paramLabel = "JAR",
      description = "Add the algorithms of a jar. May be repeated.")
  private List<Path> plugins = List.of();

  Catalog catalog() {
    Catalog catalog = Catalog.builtIn();
    for (String definition : commands) {
      String[] parts = definition.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "--command %s has no name. Write it as --command 'mine=python3 mine.py'."
                .formatted(Spelling.quote(definition)));
      }
      catalog = catalog.with(parts[0].strip(), new OutsideCommand(Shell.split(parts[1])));
    }
    for (Path jar : plugins) {
      for (Algorithm algorithm : new Plugin(jar).algorithms()) {
        catalog = catalog.with(algorithm);
      }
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
