package org.layerbench.symbol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/** A legal code sent through its network, for an algorithm to weigh it and to trim it. */
public final class CodeEvaluation {
  /** Bounds the trimming of a very large code, in coefficients looked at. */
  private static final long MAX_TRIMMING_WORK = 30_000_000;

  private final Instance instance;
  private final Layers layers;
  private final int source;
  private final Wiring wiring;
  private final long[][] carried;

  /** What each receiver's node decodes; -1 at other nodes. */
  private final int[] rate;

  private long work;

  public CodeEvaluation(Instance instance, Code code) {
    this.instance = instance;
    layers = instance.layers();
    source = instance.node(instance.source());
    wiring = new Wiring(instance, code);
    carried = new long[wiring.size()][];
    rate = new int[instance.nodes().size()];
    Arrays.fill(rate, -1);
    for (int node = 0; node < rate.length; node++) {
      for (int link : wiring.leaving(node)) {
        carried[link] = symbol(link);
      }
    }
    for (String receiver : instance.receivers()) {
      rate[instance.node(receiver)] = decodes(instance.node(receiver));
    }
  }

  public Rates rates() {
    return new Rates(instance.receivers().stream().map(name -> rate[instance.node(name)]).toList());
  }

  /** The code without the links that can go, one after another, with no rate changing. */
  public Code trimmed() {
    // After Ctrl-C, handing the code over matters more.
    work = Thread.currentThread().isInterrupted() ? MAX_TRIMMING_WORK : 0;
    for (int node = rate.length - 1; node >= 0 && work < MAX_TRIMMING_WORK; node--) {
      for (int link : wiring.leaving(node)) {
        tryToDrop(link);
      }
    }
    List<LinkCode> kept = new ArrayList<>();
    for (int link = 0; link < carried.length; link++) {
      if (isUsed(link)) {
        List<Long> inputs =
            Arrays.stream(wiring.inputs(link))
                .filter(this::isUsed)
                .mapToObj(input -> wiring.link(input).link())
                .toList();
        kept.add(new LinkCode(wiring.link(link).link(), wiring.link(link).layers(), inputs));
      }
    }
    return new Code(kept);
  }

  private boolean isUsed(int link) {
    return carried[link].length > 0;
  }

  private void tryToDrop(int dropped) {
    Deque<Runnable> undo = new ArrayDeque<>();
    var affected = new TreeSet<Integer>();
    replace(dropped, Symbols.NOTHING, undo, affected);
    while (!affected.isEmpty()) {
      int node = affected.first();
      affected.remove(node);
      int[] leaving = wiring.leaving(node);
      if (work > MAX_TRIMMING_WORK || !stillServes(node, leaving)) {
        undo.forEach(Runnable::run);
        return;
      }
      for (int link : leaving) {
        if (isUsed(link)) {
          replace(link, symbol(link), undo, affected);
        }
      }
    }
  }

  private void replace(int link, long[] symbol, Deque<Runnable> undo, Set<Integer> affected) {
    long[] old = carried[link];
    if (!Arrays.equals(old, symbol)) {
      undo.push(() -> carried[link] = old);
      carried[link] = symbol;
      affected.add(wiring.head(link));
    }
  }

  /** Whether the node keeps its rate, and decodes what it has to send afresh. */
  private boolean stillServes(int node, int[] leaving) {
    int sent = 0;
    for (int link : leaving) {
      if (isUsed(link) && node != source) {
        sent = Math.max(sent, wiring.link(link).layers().map(LayerRange::last).orElse(0));
      }
    }
    if (sent == 0 && rate[node] < 0) {
      return true;
    }
    int decoded = decodes(node);
    return decoded >= sent && (rate[node] < 0 || decoded == rate[node]);
  }

  private int decodes(int node) {
    int[] entering = wiring.entering(node);
    long[][] heard = new long[entering.length][];
    for (int i = 0; i < heard.length; i++) {
      heard[i] = carried[entering[i]];
      work += 10 + (long) heard[i].length * heard[i].length / 2;
    }
    return layers.within(Symbols.decodedUnits(heard, 0, heard.length));
  }

  private long[] symbol(int link) {
    LayerRange range = wiring.link(link).layers().orElse(null);
    long[] fresh = Symbols.NOTHING;
    if (range != null) {
      fresh = Symbols.fresh(link, layers.units(range.last()));
      Arrays.fill(fresh, 0, layers.units(range.first() - 1), 0);
    }
    int[] inputs = wiring.inputs(link);
    long[] symbol = Symbols.mix(link, fresh, inputs, carried);
    work += 10 + (long) symbol.length * inputs.length;
    return symbol;
  }
}
