package org.layerbench.limit;

import java.util.Arrays;
import java.util.List;
import org.layerbench.code.LayerRange;
import org.layerbench.code.Wiring;

/**
 * What reaches a receiver.
 *
 * @param symbols how many independent symbols it hears
 * @param labels those of its entering links, ascending and each once
 * @param mixed whether some symbol combines several layers
 */
record Hearing(int symbols, List<Integer> labels, boolean mixed) {
  /** The highest layer that is in any symbol; 0 if there is none. */
  int highestLayer() {
    return labels.isEmpty() ? 0 : labels.get(labels.size() - 1);
  }

  /** Finds what each receiver of one code hears. */
  static final class Finder {
    private final LinkHolders holders;
    private final Wiring wiring;

    /** The lowest layer that is combined into each link. */
    private final int[] lowestLayer;

    Finder(LinkHolders holders) {
      this.holders = holders;
      wiring = holders.wiring;
      lowestLayer =
          holders
              .links()
              .map(at -> wiring.link(at).layers().map(LayerRange::first).orElse(Integer.MAX_VALUE))
              .toArray();
      boolean changed;
      do {
        changed = false;
        for (int at : wiring.order()) {
          for (int input : wiring.inputs(at)) {
            changed |= lowestLayer[input] < lowestLayer[at];
            lowestLayer[at] = Math.min(lowestLayer[at], lowestLayer[input]);
          }
        }
      } while (changed && wiring.hasLoop());
    }

    /** A node that hears no layer above its rate hears exactly the units that it decodes. */
    Hearing at(int node, int rate) {
      int[] links = wiring.entering(node);
      List<Integer> labels =
          Arrays.stream(links).map(wiring::highestLayer).distinct().sorted().boxed().toList();
      return new Hearing(
          labels.stream().allMatch(label -> label <= rate)
              ? holders.instance.layers().units(rate)
              : holders.paths.paths(links).size(),
          labels,
          Arrays.stream(links).anyMatch(at -> lowestLayer[at] < wiring.highestLayer(at)));
    }
  }
}
