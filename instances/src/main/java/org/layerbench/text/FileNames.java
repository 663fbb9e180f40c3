package org.layerbench.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns users' names into file names. */
public final class FileNames {
  private static final int MAX_LENGTH = 100;

  private FileNames() {}

  /** The name with "_" for whatever would leave its folder or is refused by a file system. */
  public static String safe(String name) {
    String safe = name.replaceAll("[\\p{Cc}/\\\\:*?\"<>|]|^\\.", "_");
    while (safe.getBytes(UTF_8).length > MAX_LENGTH) {
      safe = safe.substring(0, safe.offsetByCodePoints(safe.length(), -1));
    }
    try {
      safe = Path.of(safe).toString();
    } catch (InvalidPathException e) {
      // The locale's character set lacks one of its letters.
      safe = safe.replaceAll("[^ -~]", "_");
    }
    return safe.isEmpty() ? "_" : safe;
  }
}
