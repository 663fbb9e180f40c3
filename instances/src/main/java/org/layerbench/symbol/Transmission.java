package org.layerbench.symbol;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layerbench.flow.TableFlows;
import org.layerbench.network.Network;

/**
 * A code that is being built on a network without cycles, and what it lets each node decode. With
 * few units it keeps each link's {@linkplain Symbols symbol}, so that a node's answer takes no
 * search upstream. With many it uses {@link TableFlows}. Both give the generic answer.
 */
public final class Transmission implements TableFlows.Tables {
  private static final int[] NO_INPUTS = {};

  /** Up to this many units, elimination is the quicker way. */
  private static final int FEW_UNITS = 48;

  private final Network network;
  private final int[] lastFresh;
  private final int[][] inputs;
  private final long[][] carried;
  private final @Nullable TableFlows flows;

  /** Begins with all links unused. None will carry more than the given units. */
  public Transmission(Network network, int units) {
    this.network = network;
    lastFresh = new int[network.linkCount()];
    inputs = new int[lastFresh.length][];
    carried = new long[lastFresh.length][];
    Arrays.fill(inputs, NO_INPUTS);
    Arrays.fill(carried, Symbols.NOTHING);
    flows = units > FEW_UNITS ? new TableFlows(inputs.length, network.layers(), this) : null;
  }

  /**
   * Lets the link mix fresh layers 1 to {@code fresh} with the inputs. The links that it feeds must
   * be set again after it. Returns what undoes this.
   */
  public Runnable set(int link, int fresh, int[] mixed) {
    int oldFresh = lastFresh[link];
    int[] oldInputs = inputs[link];
    long[] oldSymbol = carried[link];
    lastFresh[link] = fresh;
    inputs[link] = mixed;
    if (flows == null) {
      carried[link] =
          Symbols.mix(link, Symbols.fresh(link, network.layers().units(fresh)), mixed, carried);
    }
    return () -> {
      lastFresh[link] = oldFresh;
      inputs[link] = oldInputs;
      carried[link] = oldSymbol;
    };
  }

  public int decodedLayers(int node) {
    int from = network.inStart(node);
    int to = network.inEnd(node);
    return flows == null
        ? network.layers().within(Symbols.decodedUnits(carried, from, to))
        : flows.decodedLayers(IntStream.range(from, to).toArray());
  }

  /** The number of independent symbols that the node hears. */
  public int rank(int node) {
    if (flows == null) {
      return Symbols.rank(carried, network.inStart(node), network.inEnd(node));
    }
    decodedLayers(node);
    return flows.rank();
  }

  @Override
  public int[] inputs(int link) {
    return inputs[link];
  }

  @Override
  public int lastFresh(int link) {
    return lastFresh[link];
  }
}
