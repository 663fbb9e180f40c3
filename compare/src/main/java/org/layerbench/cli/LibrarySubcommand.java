package org.layerbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.layerbench.batch.LibraryRun;
import org.layerbench.listing.LibraryText;
import org.layerbench.optima.LibraryEntry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What both commands on a library do: they go through its entries, and list what holds. */
abstract class LibrarySubcommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "INSTANCE|DIR",
      description =
          "Instance files, and folders of them. A folder includes its subfolder \"open\".")
  private List<Path> paths;

  @Mixin private JobsOption jobs;

  final List<Path> files() {
    return LibraryRun.files(paths, this::warn);
  }

  /** Checks each file's entry after the step, prints the list, and returns the exit code. */
  final int checkEach(List<Path> files, Consumer<LibraryEntry> step) {
    LibraryRun run;
    try (var progress = new Progress(err(), files.size())) {
      Consumer<String> warnings = message -> progress.println("warning: " + message);
      run = LibraryRun.of(files, jobs.count(), step, warnings, progress::step);
    }
    emit(LibraryText.write(run.sound(), files.size()), null);
    if (run.interrupted()) {
      return INTERRUPTED;
    }
    return run.faults().stream()
        .mapToInt(fault -> Failures.report(fault, err()))
        .max()
        .orElse(DONE);
  }
}
