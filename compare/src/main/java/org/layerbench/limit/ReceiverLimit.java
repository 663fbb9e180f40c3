package org.layerbench.limit;

import java.util.List;
import java.util.Optional;

/**
 * What one receiver gets from a code, and why it gets no more.
 *
 * @param bound its max-flow bound
 * @param bitRate the bit/s of its layers together, if the stream has bit rates
 * @param links the links of the minimum cut, or those that are held
 * @param heldBy the receivers that hold those links
 * @param reason the same in words; empty for a receiver that has every layer
 */
public record ReceiverLimit(
    String receiver,
    int rate,
    int bound,
    Optional<Long> bitRate,
    Cause cause,
    List<Ends> links,
    List<String> heldBy,
    String reason) {
  /** All links from one node to another. */
  public record Ends(String from, String to) {
    @Override
    public String toString() {
      return from + " -> " + to;
    }
  }
}
