package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for a benchmark's files. */
final class Workspace implements AutoCloseable {
  /** The top of the repository, as {@code scripts/benchmark} gives it. */
  static final Path ROOT = Path.of(System.getProperty("layerbench.root", "."));

  private final Path folder;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("layerbench-benchmark");
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
