package org.layerbench.symbol;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/** A legal code sent through its network, for an algorithm to weigh it and to trim it. */
public final class CodeEvaluation {
  /** Bounds the trimming of a very large code, in coefficients looked at. */
  private static final long MAX_TRIMMING_WORK = 30_000_000;

  private final Instance instance;
  private final int source;
  private final Wiring wiring;
  private final Transfer transfer;
  private final int[][] inputs;
  private long[][] carried;

  /** What each receiver's node decodes; -1 at other nodes. */
  private final int[] rate;

  /** The work of {@link #transfer} at which trimming stops. */
  private long maxWork;

  public CodeEvaluation(Instance instance, Code code) {
    this.instance = instance;
    source = instance.node(instance.source());
    wiring = new Wiring(instance, code);
    transfer = new Transfer(wiring, instance.layers());
    inputs = new int[wiring.size()][];
    Arrays.setAll(inputs, wiring::inputs);
    carried = transfer.symbols(inputs, new BitSet());
    rate = new int[instance.nodes().size()];
    Arrays.fill(rate, -1);
    for (String receiver : instance.receivers()) {
      rate[instance.node(receiver)] = transfer.decodes(instance.node(receiver), carried);
    }
  }

  public Rates rates() {
    return new Rates(instance.receivers().stream().map(name -> rate[instance.node(name)]).toList());
  }

  /**
   * The code without the links that can go, one after another, with no rate changing. Inputs that
   * close a loop go in the same way. A code that decodes inside a network with cycles stays as it
   * is, since the order in which its nodes decode would have to be kept too.
   */
  public Code trimmed() {
    // After Ctrl-C, handing the code over matters more.
    maxWork = transfer.work() + (Thread.currentThread().isInterrupted() ? 0 : MAX_TRIMMING_WORK);
    if (!instance.hasCycles()) {
      for (int node = rate.length - 1; node >= 0 && transfer.work() < maxWork; node--) {
        for (int link : wiring.leaving(node)) {
          tryToDrop(link);
        }
      }
    } else if (IntStream.range(0, inputs.length).allMatch(link -> lastDecoded(link) == 0)) {
      trimWithCycles();
    }
    List<LinkCode> kept = new ArrayList<>();
    for (int link = 0; link < carried.length; link++) {
      if (isUsed(link)) {
        List<Long> mixed =
            Arrays.stream(inputs[link])
                .filter(this::isUsed)
                .mapToObj(input -> wiring.link(input).link())
                .toList();
        kept.add(new LinkCode(wiring.link(link).link(), wiring.link(link).layers(), mixed));
      }
    }
    return new Code(kept);
  }

  private boolean isUsed(int link) {
    return carried[link].length > 0;
  }

  /** No order of the nodes says what a change affects, so each trial sends the whole code anew. */
  private void trimWithCycles() {
    var dropped = new BitSet();
    int[] order = wiring.order();
    for (int i = order.length - 1; i >= 0 && wiring.hasLoop(); i--) {
      dropInputsOnLoops(order[i], dropped);
    }
    for (int i = order.length - 1; i >= 0 && transfer.work() < maxWork; i--) {
      dropped.set(order[i]);
      dropped.set(order[i], !isUsed(order[i]) || keepsRates(dropped));
    }
  }

  private void dropInputsOnLoops(int link, BitSet dropped) {
    for (int input : wiring.inputs(link)) {
      int[] before = inputs[link];
      if (before.length > 1 && transfer.work() < maxWork && feeds(link, input)) {
        inputs[link] = Arrays.stream(before).filter(other -> other != input).toArray();
        if (!keepsRates(dropped)) {
          inputs[link] = before;
        }
      }
    }
  }

  /** Whether the first link is mixed into the second, directly or not. */
  private boolean feeds(int link, int later) {
    var met = new BitSet();
    var open = IntArrayList.from(later);
    while (!open.isEmpty() && !met.get(link)) {
      maxWork--;
      for (int input : inputs[open.removeLast()]) {
        if (!met.get(input)) {
          met.set(input);
          open.add(input);
        }
      }
    }
    return met.get(link);
  }

  /** Whether every rate stays under the present inputs. If so, the new symbols are kept. */
  private boolean keepsRates(BitSet dropped) {
    long[][] trial = transfer.symbols(inputs, dropped);
    for (int node = 0; node < rate.length; node++) {
      if (rate[node] >= 0 && transfer.decodes(node, trial) != rate[node]) {
        return false;
      }
    }
    carried = trial;
    return true;
  }

  private void tryToDrop(int dropped) {
    Deque<Runnable> undo = new ArrayDeque<>();
    var affected = new TreeSet<Integer>();
    replace(dropped, Symbols.NOTHING, undo, affected);
    while (!affected.isEmpty()) {
      int node = affected.first();
      affected.remove(node);
      int[] leaving = wiring.leaving(node);
      if (transfer.work() > maxWork || !stillServes(node, leaving)) {
        undo.forEach(Runnable::run);
        return;
      }
      for (int link : leaving) {
        if (isUsed(link)) {
          replace(link, transfer.symbol(link, inputs[link], carried), undo, affected);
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
      sent = Math.max(sent, isUsed(link) ? lastDecoded(link) : 0);
    }
    if (sent == 0 && rate[node] < 0) {
      return true;
    }
    int decoded = transfer.decodes(node, carried);
    return decoded >= sent && (rate[node] < 0 || decoded == rate[node]);
  }

  /** The highest layer that the link's tail must decode in order to send it afresh. */
  private int lastDecoded(int link) {
    return wiring.tail(link) == source
        ? 0
        : wiring.link(link).layers().map(LayerRange::last).orElse(0);
  }
}
