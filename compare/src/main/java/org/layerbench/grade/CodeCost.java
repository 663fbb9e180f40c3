package org.layerbench.grade;

import java.util.Optional;
import org.layerbench.algorithm.CostBound;
import org.layerbench.algorithm.Solution;
import org.layerbench.importer.BitStream;

/**
 * What a run's code costs.
 *
 * @param weighted the sum of its links' costs; empty if the instance has no costs
 * @param bandwidth the bit/s of its links together; 0 if the stream has no bit rates
 * @param bound what the algorithm itself proved of the least cost
 */
public record CodeCost(Optional<Long> weighted, long bandwidth, Optional<CostBound> bound) {
  /** Of a code whose cost is its number of links, and of which nothing more is known. */
  public static final CodeCost PLAIN = new CodeCost(Optional.empty(), 0, Optional.empty());

  public static CodeCost of(Solution solution) {
    long unit = BitStream.of(solution.instance().layers()).map(BitStream::unit).orElse(0L);
    return new CodeCost(
        solution.instance().hasCosts() ? Optional.of(solution.cost()) : Optional.empty(),
        unit * solution.linksUsed(),
        solution.costBound());
  }
}
