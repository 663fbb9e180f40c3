package org.layerbench.study;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.layerbench.text.AtomicFile;

/** A lock on a file, which the operating system frees however its process ends. */
final class Lock implements AutoCloseable {
  private static final long RETRY_NANOS = 20_000_000;

  /** A file that this process has locked must not be opened again: closing it would unlock it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private Lock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Waits for a lock that is only ever held briefly. {@code file} is a real path. */
  static Lock await(Path file, Consumer<String> warnings) {
    Optional<Lock> lock = attempt(file, warnings);
    while (lock.isEmpty()) {
      LockSupport.parkNanos(RETRY_NANOS);
      lock = attempt(file, warnings);
    }
    return lock.get();
  }

  /** The lock, unless someone holds it. {@code file} is a real path. */
  static Optional<Lock> attempt(Path file, Consumer<String> warnings) {
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    Lock lock;
    try {
      lock = new Lock(file, FileChannel.open(file, CREATE, WRITE));
    } catch (IOException e) {
      HELD.remove(file);
      throw AtomicFile.unwritable(file, e);
    }
    try {
      if (lock.channel.tryLock() == null) {
        lock.close();
        return Optional.empty();
      }
    } catch (IOException unsupported) {
      warnings.accept(
          file
              + ": this file system has no locks; a shard that runs twice at once would repeat work.");
    }
    return Optional.of(lock);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(file);
    }
  }
}
