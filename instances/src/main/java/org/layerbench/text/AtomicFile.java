package org.layerbench.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/**
 * Writes a file, with any text in UTF-8, whole or not at all, making its folders first. A failure
 * leaves the old file as it was and throws an {@link UncheckedIOException} whose message is fit to
 * show.
 */
public final class AtomicFile {
  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  public static void write(Path file, Content content) {
    writeBytes(
        file,
        stream -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  public static void writeBytes(Path file, Bytes content) {
    requireWritable(file);
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
        try (OutputStream out = Files.newOutputStream(file, WRITE)) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Removes a file that is out of date, but no device or pipe. Returns whether there was one. */
  public static boolean remove(Path file) {
    try {
      return Files.isRegularFile(file) && Files.deleteIfExists(file);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** The error for a failed write. */
  public static UncheckedIOException unwritable(Path file, IOException e) {
    return new UncheckedIOException(
        file + ": cannot write it: " + BadInputException.reason(e) + ".", e);
  }

  /** Refuses a path that cannot become a file. Call it before long work whose result goes there. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw BadInputException.in(file, "this is a folder; name a file to write.");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw BadInputException.in(
          file, "cannot write it: " + folder + " is not a folder that can be written to.");
    }
  }

  private static void replace(Path target, Bytes content) throws IOException {
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      // A stream and not a channel, which would close on a thread that Ctrl-C has interrupted.
      try (var stream = new FileOutputStream(Files.createFile(draft).toFile())) {
        content.writeTo(stream);
        stream.getFD().sync();
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
