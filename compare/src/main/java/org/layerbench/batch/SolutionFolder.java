package org.layerbench.batch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.layerbench.algorithm.Solution;
import org.layerbench.json.SolutionJson;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.FileNames;
import org.layerbench.text.Sha256;
import org.layerbench.text.Spelling;

/**
 * Saves a batch's solutions as {@code <instance name>.<algorithm>.json}. Where two instances share
 * a name, the one that comes second has its place in the batch added. Thread-safe.
 */
public final class SolutionFolder {
  private static final int DIGEST_LENGTH = 8;

  private final Path folder;
  private final Consumer<String> warnings;
  private final Map<String, Integer> owners = new HashMap<>();
  private final Map<Integer, String> stems = new HashMap<>();

  public SolutionFolder(Path folder, Consumer<String> warnings) {
    AtomicFile.requireWritable(folder.resolve("solution.json"));
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Saves a solution of the batch's {@code index}-th instance. */
  public void save(int index, Solution solution) {
    String stem = stem(index, solution.instance().name());
    SolutionJson.write(solution, folder.resolve(fileName(stem, solution.algorithm())));
  }

  /**
   * Where a file's name cannot hold the algorithm's options, a digest of them is added, so that two
   * algorithms never share a file.
   */
  static String fileName(String stem, String algorithm) {
    String safe = FileNames.safe(algorithm);
    if (!safe.equals(algorithm.replace(':', '_'))) {
      var digest = new Sha256();
      digest.add(algorithm);
      safe += "-" + digest.hex().substring(0, DIGEST_LENGTH);
    }
    return stem + "." + safe + ".json";
  }

  private synchronized String stem(int index, String name) {
    return stems.computeIfAbsent(index, unused -> claim(index, name));
  }

  private String claim(int index, String name) {
    String wanted = FileNames.safe(name);
    String stem = wanted;
    while (owners.putIfAbsent(stem.toLowerCase(Locale.ROOT), index) != null) {
      stem += "-" + (index + 1);
    }
    if (!stem.equals(wanted)) {
      warnings.accept(
          "two instances are named %s; one has its solutions saved as %s.*.json."
              .formatted(Spelling.quote(name), stem));
    }
    return stem;
  }
}
