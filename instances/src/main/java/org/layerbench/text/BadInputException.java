package org.layerbench.text;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.apiguardian.api.API;

/** A fault in the user's input. Its message is complete and is shown as it is. */
@API(status = STABLE)
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault whose message already names its place and cause. */
  public BadInputException(String message) {
    super(message);
  }

  /** A fault of a whole file: {@code file: cause}. */
  public static BadInputException in(Object file, String cause) {
    return new BadInputException(file + ": " + cause);
  }

  /** A fault on one line, counted from 1: {@code file:line: cause}. */
  public static BadInputException at(Object file, long line, String cause) {
    return new BadInputException(file + ":" + line + ": " + cause);
  }

  /** A file or folder that cannot be read. */
  public static BadInputException unreadable(Object file, IOException e) {
    return in(file, "cannot read it: " + reason(e) + ".");
  }

  /** The cause of a failed file operation in plain words, without the file's name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is a file, where a folder is needed";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "input/output error");
  }

  /** The text to show to the user; never null. */
  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
