package org.layerbench.symbol;

import java.util.Arrays;
import java.util.BitSet;
import org.layerbench.code.LayerRange;
import org.layerbench.code.Wiring;
import org.layerbench.network.Layers;

/**
 * What each link of a code carries, also where the in-out tables have loops.
 *
 * <p>An input that comes no earlier than its link in {@link Wiring#order} closes a loop. Its symbol
 * is taken as an unknown. One pass over the links gives an equation for each unknown, and once they
 * are solved a second pass gives the symbols. That takes time cubic in the number of unknowns.
 */
final class Transfer {
  private final Wiring wiring;
  private final Layers layers;
  private final int[] order;
  private long work;

  Transfer(Wiring wiring, Layers layers) {
    this.wiring = wiring;
    this.layers = layers;
    order = wiring.order();
  }

  /** The coefficients looked at so far. */
  long work() {
    return work;
  }

  /**
   * Each link's symbol, which is empty if no layer reaches it.
   *
   * @param inputs for each link, some or all of its inputs
   * @param dropped the links that carry nothing
   */
  long[][] symbols(int[][] inputs, BitSet dropped) {
    long[][] carried = new long[order.length][];
    Arrays.fill(carried, Symbols.NOTHING);
    int[] unknowns = wiring.hasLoop() ? closingLoops(inputs, dropped) : new int[0];
    if (unknowns.length > 0) {
      int units = layers.units(Arrays.stream(order).map(wiring::highestLayer).max().orElse(0));
      for (int j = 0; j < unknowns.length; j++) {
        carried[unknowns[j]] = new long[units + j + 1];
        carried[unknowns[j]][units + j] = 1;
      }
      send(inputs, dropped, carried);
      long[][] rows = new long[unknowns.length][];
      Arrays.setAll(rows, j -> Arrays.copyOf(carried[unknowns[j]], units + unknowns.length));
      Symbols.solve(rows, units);
      work += (long) rows.length * rows.length * rows[0].length;
      for (int j = 0; j < unknowns.length; j++) {
        int length = units;
        while (length > 0 && rows[j][length - 1] == 0) {
          length--;
        }
        carried[unknowns[j]] = Arrays.copyOf(rows[j], length);
      }
    }
    send(inputs, dropped, carried);
    return carried;
  }

  private int[] closingLoops(int[][] inputs, BitSet dropped) {
    var done = (BitSet) dropped.clone();
    var closing = new BitSet();
    for (int link : order) {
      for (int input : inputs[link]) {
        if (!done.get(input) && !dropped.get(link)) {
          closing.set(input);
        }
      }
      done.set(link);
    }
    return closing.stream().toArray();
  }

  private void send(int[][] inputs, BitSet dropped, long[][] carried) {
    for (int link : order) {
      if (!dropped.get(link)) {
        carried[link] = symbol(link, inputs[link], carried);
      }
    }
  }

  /** The link's fresh layers, mixed with what the inputs carry. */
  long[] symbol(int link, int[] inputs, long[][] carried) {
    LayerRange range = wiring.link(link).layers().orElse(null);
    long[] fresh = Symbols.NOTHING;
    if (range != null) {
      fresh = Symbols.fresh(link, layers.units(range.last()));
      Arrays.fill(fresh, 0, layers.units(range.first() - 1), 0);
    }
    long[] symbol = Symbols.mix(link, fresh, inputs, carried);
    work += 10 + (long) symbol.length * inputs.length;
    return symbol;
  }

  /** The number of layers that the node decodes. */
  int decodes(int node, long[][] carried) {
    int[] entering = wiring.entering(node);
    long[][] heard = new long[entering.length][];
    for (int i = 0; i < heard.length; i++) {
      heard[i] = carried[entering[i]];
      work += 10 + (long) heard[i].length * heard[i].length / 2;
    }
    return layers.within(Symbols.decodedUnits(heard, 0, heard.length));
  }
}
