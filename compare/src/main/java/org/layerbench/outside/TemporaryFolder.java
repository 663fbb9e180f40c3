package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder for what a process reads and writes. Files cannot block as pipes can. */
final class TemporaryFolder implements AutoCloseable {
  private static final int LOG_TAIL_BYTES = 300;

  private final Path folder;

  TemporaryFolder() throws IOException {
    folder = Files.createTempDirectory("layerbench-run");
  }

  File file(String name) {
    return folder.resolve(name).toFile();
  }

  /** The last line of a log, to follow an error message; "" if there is none. */
  static String lastLogLine(File log) {
    try (var file = new RandomAccessFile(log, "r")) {
      byte[] tail = new byte[(int) Math.min(file.length(), LOG_TAIL_BYTES)];
      file.seek(file.length() - tail.length);
      file.readFully(tail);
      String text = new String(tail, UTF_8).strip();
      String line = text.substring(text.lastIndexOf('\n') + 1).replaceAll("\\p{Cc}", " ");
      return line.isEmpty() ? "" : " Its last words: " + line;
    } catch (IOException e) {
      return "";
    }
  }

  /** What cannot be deleted is left to the system's cleaning of temporary files. */
  @Override
  public void close() {
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
    folder.toFile().delete();
  }
}
