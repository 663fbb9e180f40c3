package org.layerbench.harden;

import java.nio.file.Path;
import org.layerbench.algorithm.Solution;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.text.FileNames;
import org.layerbench.text.TextFile;

/** Saves findings. */
public final class FindingFiles {
  private FindingFiles() {}

  /**
   * Writes the instance to the file, and each solution beside it as {@code
   * <stem>.<algorithm>.json}.
   */
  public static void write(Finding finding, Path file) {
    for (Solution solution : finding.solutions()) {
      String name = TextFile.stem(file) + "." + FileNames.safe(solution.algorithm()) + ".json";
      SolutionJson.write(solution, file.resolveSibling(name));
    }
    InstanceJson.write(finding.instance(), file);
  }
}
