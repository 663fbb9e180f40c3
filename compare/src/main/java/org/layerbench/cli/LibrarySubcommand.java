package org.layerbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.batch.Workers;
import org.layerbench.listing.LibraryText;
import org.layerbench.optima.LibraryEntry;
import org.layerbench.optima.LibraryEntry.CheckedEntry;
import org.layerbench.text.BadInputException;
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
    List<Path> all = new ArrayList<>();
    for (Path path : paths) {
      all.add(path);
      if (Files.isDirectory(path.resolve("open"))) {
        all.add(path.resolve("open"));
      }
    }
    return InstanceFiles.expand(all, this::warn);
  }

  /** Checks each file's entry after the step, prints the list, and returns the exit code. */
  final int checkEach(List<Path> files, Consumer<LibraryEntry> step) {
    Map<Long, Map.Entry<Path, CheckedEntry>> sound = new ConcurrentSkipListMap<>();
    Map<Long, RuntimeException> faults = new ConcurrentSkipListMap<>();
    boolean finished;
    try (var progress = new Progress(err(), files.size())) {
      finished =
          Workers.run(
              jobs.count(),
              files.size(),
              task -> {
                Path file = files.get((int) task);
                try {
                  var entry =
                      new LibraryEntry(file, message -> progress.println("warning: " + message));
                  step.accept(entry);
                  sound.put(task, Map.entry(file, entry.check()));
                } catch (RunFailedException | BadInputException e) {
                  faults.put(task, e);
                }
                progress.step();
              });
    }
    emit(LibraryText.write(List.copyOf(sound.values()), files.size()), null);
    if (!finished) {
      return INTERRUPTED;
    }
    return faults.values().stream()
        .mapToInt(fault -> Failures.report(fault, err()))
        .max()
        .orElse(DONE);
  }
}
