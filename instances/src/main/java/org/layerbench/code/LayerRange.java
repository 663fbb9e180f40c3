package org.layerbench.code;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * The layers {@code first} to {@code last}, both included.
 *
 * @param first the lowest layer, counted from 1
 * @param last the highest layer
 */
@API(status = STABLE)
public record LayerRange(int first, int last) {
  /** Layers 1 to {@code last}. */
  public static LayerRange upTo(int last) {
    return new LayerRange(1, last);
  }
}
