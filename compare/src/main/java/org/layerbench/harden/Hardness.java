package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;

/** What makes an instance hard. Implementations are thread-safe. */
@API(status = STABLE)
public interface Hardness {
  /** The finding, if its score is at least {@code minScore} and rests on nothing unproved. */
  Optional<Finding> judge(Instance instance, double minScore, Trials trials);
}
