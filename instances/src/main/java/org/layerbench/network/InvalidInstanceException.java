package org.layerbench.network;

import org.layerbench.text.BadInputException;

/** An instance breaks a rule of the model. Says which part, so that a reader can add the line. */
public final class InvalidInstanceException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** A part of an instance. */
  public enum Part {
    SOURCE,
    RECEIVER,
    EDGE,
    LAYERS
  }

  private final Part part;
  private final int index;

  InvalidInstanceException(Part part, int index, String message) {
    super(message);
    this.part = part;
    this.index = index;
  }

  public Part part() {
    return part;
  }

  /** The position of the receiver or edge in its list. */
  public int index() {
    return index;
  }
}
