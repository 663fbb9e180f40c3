package org.layerbench.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Options;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Decoding;
import org.layerbench.json.SolutionJson;
import org.layerbench.json.StatedSolution;
import org.layerbench.network.Instance;
import org.layerbench.outside.Answers;
import org.layerbench.text.BadInputException;
import org.layerbench.text.FileNames;
import org.layerbench.text.Spelling;

/**
 * A folder of solutions that were computed elsewhere, as an algorithm. A run reads the file that
 * {@link SolutionFolder} would write, or else {@code <instance name>.json}, and believes no more of
 * it than of a program's answer. It has the counter {@link Result#FROM_FILE}. Thread-safe.
 */
public final class SavedSolutions {
  private final Path folder;
  private final Consumer<String> warnings;

  /** For each file that has been read, the hash code of its first instance. */
  private final Map<Path, Integer> readFor = new ConcurrentHashMap<>();

  /** Throws {@link BadInputException} unless the folder exists. */
  public SavedSolutions(Path folder, Consumer<String> warnings) {
    if (!Files.isDirectory(folder)) {
      throw BadInputException.in(folder, "there is no such folder of solutions.");
    }
    this.folder = folder;
    this.warnings = warnings;
  }

  /**
   * The algorithm for a name with options, which are those of a program. With any but {@code seed}
   * and {@code decoding}, only a file that has them in its name will do.
   */
  public Algorithm algorithm(Options options) {
    Decoding decoding = Catalog.decoding(options);
    boolean isPlain = Catalog.forProgram(options).isEmpty();
    return new Algorithm() {
      @Override
      public String name() {
        return options.name();
      }

      @Override
      public Decoding decoding() {
        return decoding;
      }

      @Override
      public Result solve(Instance instance, Settings settings) {
        String stem = FileNames.safe(instance.name());
        Stream<String> names =
            Stream.of(
                SolutionFolder.fileName(stem, options.toString()),
                SolutionFolder.fileName(stem, name()),
                stem + ".json");
        Path file = firstOf(names.limit(isPlain ? 3 : 1).distinct().toList());
        return read(file, name(), new Answers(instance, decoding));
      }
    };
  }

  private Path firstOf(List<String> names) {
    return names.stream()
        .map(folder::resolve)
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new RunFailedException(
                    "%s has no file %s.".formatted(folder, String.join(" or ", names))));
  }

  private Result read(Path file, String name, Answers answers) {
    Instance instance = answers.instance();
    String quoted = Spelling.quote(instance.name());
    if (readFor.computeIfAbsent(file, unused -> instance.hashCode()) != instance.hashCode()) {
      warnings.accept(
          "%s: it is graded on two instances named %s. Give each a name of its own."
              .formatted(file, quoted));
    }
    StatedSolution stated = SolutionJson.read(file, warnings);
    if (!stated.instance().isEmpty() && !stated.instance().equals(instance.name())) {
      warnings.accept(
          "%s: it names instance %s, but is checked against %s."
              .formatted(file, Spelling.quote(stated.instance()), quoted));
    }
    try {
      return answers.result(stated, false, Map.of(Result.FROM_FILE, 1L));
    } catch (RunFailedException e) {
      String advice =
          stated.decoding() == Decoding.INTERIOR && answers.decoding() != Decoding.INTERIOR
              ? " -a %s:decoding=interior lets it decode inside the network.".formatted(name)
              : "";
      throw new RunFailedException(file + ": " + e.getMessage() + advice, e);
    }
  }
}
