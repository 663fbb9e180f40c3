package org.layerbench.baseline;

import java.util.Map;
import java.util.Optional;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.code.Code;

/** A deadline that remembers whether it made a run leave something out. */
final class Clock {
  private final Deadline deadline;
  private boolean struck;

  Clock(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Ask only when there is work to skip. */
  boolean isUp() {
    struck |= deadline.passed();
    return struck;
  }

  Result result(Code code) {
    return new Result(code, Optional.empty(), struck, Map.of());
  }
}
