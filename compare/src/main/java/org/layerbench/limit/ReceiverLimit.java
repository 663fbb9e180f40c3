package org.layerbench.limit;

import java.util.List;
import java.util.Optional;

/**
 * What one receiver gets from a code, and why it gets no more.
 *
 * @param bound its max-flow bound
 * @param bitRate the bit/s of its layers together, if the stream has bit rates
 * @param heard the number of independent symbols that it hears
 * @param links the links of the minimum cut, or those that are held
 * @param heldBy the other receivers that hold those links, up to {@link #MAX_HOLDERS}
 * @param reason the same in words; empty for a receiver that has every layer
 * @param sharedReason the reason for several receivers at once, among whose holders this one may be
 */
public record ReceiverLimit(
    String receiver,
    int rate,
    int bound,
    Optional<Long> bitRate,
    int heard,
    Cause cause,
    List<Ends> links,
    List<String> heldBy,
    String reason,
    String sharedReason) {
  /** Whole lists would grow with the square of the receivers. The reason counts them all. */
  public static final int MAX_HOLDERS = 100;

  /** All links from one node to another. */
  public record Ends(String from, String to) {
    @Override
    public String toString() {
      return from + " -> " + to;
    }
  }
}
