package org.layerbench.study;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.layerbench.text.BadInputException;

/**
 * Reads a journal's lines by offset, through a window that moves. It holds no file open, since a
 * study may have thousands of journals.
 */
final class JournalReader {
  private static final int WINDOW = 1 << 15;

  /** The window starts this far back: jobs store their rows a little out of order. */
  private static final int BEHIND = 1 << 12;

  private final Path path;
  private byte[] window = {};
  private long windowStart;

  JournalReader(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  /** The line that starts at the offset, without its newline; empty if none ends it yet. */
  Optional<byte[]> lineAt(long offset) {
    Optional<byte[]> line = inWindow(offset);
    boolean more = true;
    for (long size = WINDOW; line.isEmpty() && more && size < Integer.MAX_VALUE; size *= 2) {
      more = move(Math.max(0, offset - BEHIND), (int) size);
      line = inWindow(offset);
    }
    return line;
  }

  private Optional<byte[]> inWindow(long offset) {
    if (offset >= windowStart && offset - windowStart < window.length) {
      int start = (int) (offset - windowStart);
      for (int end = start; end < window.length; end++) {
        if (window[end] == '\n') {
          return Optional.of(Arrays.copyOfRange(window, start, end));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether the file filled the window. */
  private boolean move(long start, int size) {
    byte[] bytes = new byte[size];
    int filled = 0;
    try (var file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek(start);
      for (int read = 0; read >= 0 && filled < size; filled += Math.max(0, read)) {
        read = file.read(bytes, filled, size - filled);
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(path, e);
    }
    window = filled == size ? bytes : Arrays.copyOf(bytes, filled);
    windowStart = start;
    return filled == size;
  }
}
