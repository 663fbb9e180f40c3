package org.layerbench.study;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/**
 * Appends entries to a shard's journal. Each goes to the operating system at once, so it outlives
 * the process; the disk is synced every few seconds. Thread-safe.
 *
 * <p>No file ever has two writers, even where locks hold only within one node. A writer creates a
 * marker beside its file, which every file system lets only one process do, and removes it at the
 * end. Whoever finds a marker, of a live writer or of a killed one, takes the next file.
 */
final class JournalWriter implements AutoCloseable {
  private static final long SYNC_NANOS = Duration.ofSeconds(5).toNanos();

  private final Path path;
  private final Path marker;

  /** Not a channel, which would close for all jobs when one is interrupted. */
  private final RandomAccessFile file;

  private long syncedAt = System.nanoTime();
  private @Nullable IOException failure;

  /** Opens the journal, or the first free one after it, and drops a half-written last line. */
  JournalWriter(Path first) {
    path = firstFree(first);
    marker = markerOf(path);
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
      long end = file.length();
      while (end > 0 && byteAt(end - 1) != '\n') {
        end--;
      }
      file.setLength(end);
      file.seek(end);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static Path firstFree(Path first) {
    Path path = first;
    for (int next = 2; ; next++) {
      try {
        Files.createFile(markerOf(path));
        return path;
      } catch (FileAlreadyExistsException taken) {
        path = first.resolveSibling(TextFile.stem(first) + "." + next + ".jsonl");
      } catch (IOException e) {
        throw AtomicFile.unwritable(path, e);
      }
    }
  }

  private static Path markerOf(Path journal) {
    return journal.resolveSibling(journal.getFileName() + ".writing");
  }

  private int byteAt(long offset) throws IOException {
    file.seek(offset);
    return file.read();
  }

  void append(JournalEntry entry) {
    append(EntryJson.line(entry));
  }

  /** After a failure nothing more is written, so that no line follows a torn one. */
  private synchronized void append(byte[] line) {
    try {
      if (failure != null) {
        throw failure;
      }
      file.write(line);
      if (System.nanoTime() - syncedAt > SYNC_NANOS) {
        file.getFD().sync();
        syncedAt = System.nanoTime();
      }
    } catch (IOException e) {
      failure = e;
      throw unwritable(e);
    }
  }

  @Override
  public synchronized void close() {
    try (file) {
      file.getFD().sync();
    } catch (IOException e) {
      throw unwritable(e);
    }
    AtomicFile.remove(marker);
  }

  private UncheckedIOException unwritable(IOException e) {
    return new UncheckedIOException(
        ("%s: cannot write it: %s. The rows stored so far are safe; mend this and run the same"
                + " command again.")
            .formatted(path, BadInputException.reason(e)),
        e);
  }
}
