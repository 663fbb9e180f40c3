package org.layerbench.code;

import java.util.Objects;

/** A code asks for something that its network cannot do. The message names the link or entry. */
public final class IllegalCodeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public IllegalCodeException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
