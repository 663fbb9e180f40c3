package org.layerbench.text;

import java.util.function.Supplier;

/**
 * Memory ran out while a file was worked on. It is no {@link BadInputException}, because a study
 * would record the file as unreadable, and not try it again with a larger heap.
 */
public final class HeapLimitError extends OutOfMemoryError {
  private static final long serialVersionUID = 1L;

  private HeapLimitError(Object file) {
    super(
        "%s: it is past the memory limit, a heap of %s MB. Raise that with JAVA_OPTS=-Xmx%sg."
            .formatted(
                file,
                Runtime.getRuntime().maxMemory() >> 20,
                Math.max(8, Runtime.getRuntime().maxMemory() >> 29)));
  }

  /** The error with the file's name, unless it has one already. */
  public static HeapLimitError of(Object file, OutOfMemoryError cause) {
    return cause instanceof HeapLimitError named ? named : new HeapLimitError(file);
  }

  /** Does work on the file, and names that if memory runs out. */
  public static <T> T naming(Object file, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw of(file, e);
    }
  }
}
