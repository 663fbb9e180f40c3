package org.layerbench.harden;

import java.util.Optional;
import org.layerbench.network.Instance;

/** What makes an instance hard. Implementations are thread-safe. */
public interface Hardness {
  /** The finding, if its score is at least {@code minScore} and rests on nothing unproved. */
  Optional<Finding> judge(Instance instance, double minScore, Trials trials);
}
