package org.layerbench.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Looks at processes through Linux's {@code /proc}. */
final class Processes {
  private Processes() {}

  /** The file lists process ids, one on each line. A killed process may take a moment to go. */
  static void assertAllEnded(Path ids) throws IOException, InterruptedException {
    List<String> all = Files.readAllLines(ids);
    for (int i = 0; i < 500 && all.stream().anyMatch(Processes::isRunning); i++) {
      Thread.sleep(10);
    }
    assertThat(all).isNotEmpty().noneMatch(Processes::isRunning);
  }

  private static boolean isRunning(String id) {
    try {
      return !Files.readString(Path.of("/proc", id, "cmdline")).isEmpty();
    } catch (IOException gone) {
      return false;
    }
  }
}
