package org.layerbench.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.optima.LibraryEntry;
import org.layerbench.optima.LibraryEntry.CheckedEntry;
import org.layerbench.text.BadInputException;

/**
 * What holds of a library's entries, each list in the order of the files.
 *
 * @param faults one for each entry that is missing or does not hold
 */
public record LibraryRun(
    List<Map.Entry<Path, CheckedEntry>> sound, List<RuntimeException> faults, boolean interrupted) {
  /** The instance files among the paths. A folder includes its subfolder "open". */
  public static List<Path> files(List<Path> paths, Consumer<String> warnings) {
    List<Path> all = new ArrayList<>();
    for (Path path : paths) {
      all.add(path);
      if (Files.isDirectory(path.resolve("open"))) {
        all.add(path.resolve("open"));
      }
    }
    return InstanceFiles.expand(all, warnings);
  }

  /** Does the step on each file's entry, and then checks the entry. */
  public static LibraryRun of(
      List<Path> files,
      int jobs,
      Consumer<LibraryEntry> step,
      Consumer<String> warnings,
      Runnable fileDone) {
    Map<Long, Map.Entry<Path, CheckedEntry>> sound = new ConcurrentSkipListMap<>();
    Map<Long, RuntimeException> faults = new ConcurrentSkipListMap<>();
    LongConsumer check =
        task -> {
          Path file = files.get((int) task);
          try {
            var entry = new LibraryEntry(file, warnings);
            step.accept(entry);
            sound.put(task, Map.entry(file, entry.check()));
          } catch (RunFailedException | BadInputException e) {
            faults.put(task, e);
          }
          fileDone.run();
        };
    boolean finished = Workers.run(jobs, files.size(), check);
    return new LibraryRun(List.copyOf(sound.values()), List.copyOf(faults.values()), !finished);
  }
}
