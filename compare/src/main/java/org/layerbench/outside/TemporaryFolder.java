package org.layerbench.outside;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder for what a process reads and writes. */
final class TemporaryFolder implements AutoCloseable {
  private final Path folder;

  TemporaryFolder() throws IOException {
    folder = Files.createTempDirectory("layerbench-run").toAbsolutePath();
  }

  File file(String name) {
    return folder.resolve(name).toFile();
  }

  /** What cannot be deleted is left to the system's cleaning of temporary files. */
  @Override
  public void close() {
    delete(folder.toFile());
  }

  /** A symbolic link is deleted and not followed. */
  private static void delete(File file) {
    File[] inside = file.delete() || Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (inside != null) {
      for (File each : inside) {
        delete(each);
      }
      file.delete();
    }
  }
}
