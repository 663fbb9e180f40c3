package org.layerbench.code;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What one link carries: a combination, with generic coefficients, of fresh layers and of links
 * that enter its tail.
 *
 * @param link the link's number in the instance
 * @param layers layers combined afresh, which its tail must hold in the clear
 * @param inputs the numbers of the entering links that are mixed in
 */
@API(status = STABLE)
public record LinkCode(long link, Optional<LayerRange> layers, List<Long> inputs) {
  /** Copies the inputs. Whether the link can carry this is left to the {@link Checker}. */
  public LinkCode {
    inputs = List.copyOf(inputs);
  }

  /** A fresh combination of layers {@code first} to {@code last}. */
  public static LinkCode fresh(long link, int first, int last) {
    return new LinkCode(link, Optional.of(new LayerRange(first, last)), List.of());
  }

  /** A mix of entering links. */
  public static LinkCode mix(long link, List<Long> inputs) {
    return new LinkCode(link, Optional.empty(), inputs);
  }
}
