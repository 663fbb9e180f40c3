package org.layerbench.formulation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.cut.AllUsefulLinks;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;

/**
 * All codes without interior decoding, those that rely on cancellation included. It is far larger
 * and weaker than the {@link PathModel}, and is needed only with layer rates (docs/model.md).
 *
 * <p>Notation. {@code feeds[f][i]} says that link f mixes its tail's i-th entering link or, at the
 * source, holds layer i + 1. A receiver decodes l layers exactly when the max-flow to it from all
 * units, through those tables, exceeds the max-flow from the units above layer l by the units of
 * layers 1 to l. So each receiver shows a flow from all units, and a cut that separates it from the
 * unwanted ones. A link is <em>tainted</em> if an unwanted unit gets past it uncut.
 */
public final class CancellationModel implements Formulation {
  private final Program program;
  private final Network network;
  private final Layers layers;
  private final int top;
  private final int[][] feeds;
  private final List<Sink> sinks = new ArrayList<>();

  public CancellationModel(Program program, Network usable, int top) {
    this.program = program;
    this.network = withEveryLinkThatCanHelp(program, usable, top);
    this.layers = network.layers();
    this.top = top;
    feeds = new int[network.linkCount()][];
    for (int link = 0; link < feeds.length; link++) {
      feeds[link] = bools(fromSource(link) ? top : network.inDegree(network.tail(link)));
      if (fromSource(link)) {
        holdOneRangeOfLayers(feeds[link]);
      }
    }
    var upstream = new Upstream(network);
    for (int receiver = 0; receiver < network.receiverCount(); receiver++) {
      int node = network.receiver(receiver);
      int max = Math.min(top, network.bound(receiver));
      if (max > 0) {
        var sink = new Sink(program, network, node, max, upstream.linksTo(node));
        sinks.add(sink);
        Sum balance = sink.subtractUnits(new Sum());
        cutOffUnwantedUnits(sink, routeFlow(sink, balance), balance);
        program.equal(balance, 0);
      }
    }
  }

  /** The first layer whose count a cancelling code might raise; above the top if there is none. */
  public static int firstLayerOpenToCancellation(Network network) {
    Layers layers = network.layers();
    int layer = network.floor() + 1;
    while (layer <= network.top() && layers.rate(layer) == 1) {
      layer++;
    }
    return layer;
  }

  /** Whether a cancelling code might be fairer than every code made of paths. */
  public static boolean isOpenToCancellation(Network network) {
    return firstLayerOpenToCancellation(network) <= network.top();
  }

  private static Network withEveryLinkThatCanHelp(Program program, Network network, int top) {
    program.grow(AllUsefulLinks.count(network, top));
    return AllUsefulLinks.of(network, top);
  }

  private boolean fromSource(int link) {
    return network.tail(link) == network.source();
  }

  private int[] bools(int count) {
    return IntStream.range(0, count).map(i -> program.bool(() -> "")).toArray();
  }

  private void holdOneRangeOfLayers(int[] holds) {
    int[] begins = bools(holds.length);
    var beginnings = new Sum();
    for (int i = 0; i < holds.length; i++) {
      int below = i == 0 ? Program.ABSENT : holds[i - 1];
      program.atMost(Sum.of(holds[i]).minus(below).minus(begins[i]), 0);
      beginnings.plus(begins[i]);
    }
    program.atMost(beginnings, 1);
  }

  /** Adds a flow through the tables, and its value to the balance. Returns who carries it. */
  private int[] routeFlow(Sink sink, Sum balance) {
    int[] carries = bools(sink.links.length);
    Sum[] handedOn = Arrays.stream(carries).mapToObj(Sum::of).toArray(Sum[]::new);
    Sum[] drawn = IntStream.range(0, top).mapToObj(layer -> new Sum()).toArray(Sum[]::new);
    for (int i = 0; i < carries.length; i++) {
      int link = sink.links[i];
      int[] via = bools(feeds[link].length);
      Sum taken = Sum.of(carries[i]);
      for (int k = 0; k < via.length; k++) {
        program.implies(via[k], feeds[link][k]);
        taken.minus(via[k]);
        if (fromSource(link)) {
          drawn[k].plus(via[k]);
        } else {
          handedOn[position(sink, link, k)].minus(via[k]);
        }
      }
      program.equal(taken, 0);
    }
    for (int i = 0; i < carries.length; i++) {
      if (network.head(sink.links[i]) == sink.node) {
        balance.plus(carries[i]);
      } else {
        program.equal(handedOn[i], 0);
      }
    }
    for (int layer = 1; layer <= top; layer++) {
      program.atMost(drawn[layer - 1], layers.rate(layer));
      program.atLeast(drawn[layer - 1].plus(-layers.rate(layer), sink.reaches(layer)), 0);
    }
    return carries;
  }

  /** Adds a cut of links and whole layers, and takes its size from the balance. */
  private void cutOffUnwantedUnits(Sink sink, int[] carries, Sum balance) {
    int[] layerCut = bools(top);
    for (int layer = 1; layer <= top; layer++) {
      balance.plus(-layers.rate(layer), layerCut[layer - 1]);
    }
    int[] cut = bools(carries.length);
    int[] tainted = new int[carries.length];
    for (int i = 0; i < carries.length; i++) {
      int link = sink.links[i];
      tainted[i] = network.head(link) == sink.node ? Program.ABSENT : program.bool(() -> "");
      balance.minus(cut[i]);
      program.implies(cut[i], carries[i]);
      for (int k = 0; k < feeds[link].length; k++) {
        Sum stopped = Sum.of(tainted[i]).plus(cut[i]).minus(feeds[link][k]);
        if (fromSource(link)) {
          program.atLeast(stopped.plus(layerCut[k]).plus(sink.reaches(k + 1)), 0);
        } else {
          program.atLeast(stopped.minus(tainted[position(sink, link, k)]), -1);
        }
      }
    }
  }

  /** Where the k-th link that enters the given link's tail stands in the sink's links. */
  private int position(Sink sink, int link, int k) {
    return Arrays.binarySearch(sink.links, network.inStart(network.tail(link)) + k);
  }

  @Override
  public Sum countReaching(int layer, Sum sum) {
    sinks.forEach(sink -> sum.plus(sink.reaches(layer)));
    return sum;
  }

  @Override
  public Rates offerTo(Proof proof, List<Long> values) {
    boolean[] used = new boolean[feeds.length];
    List<LinkCode> links = new ArrayList<>();
    for (int link = 0; link < feeds.length; link++) {
      int firstInput = network.inStart(network.tail(link));
      var chosen = new IntArrayList();
      for (int k = 0; k < feeds[link].length; k++) {
        if (values.get(feeds[link][k]) == 1 && (fromSource(link) || used[firstInput + k])) {
          chosen.add(k);
        }
      }
      used[link] = !chosen.isEmpty();
      if (used[link] && fromSource(link)) {
        links.add(LinkCode.fresh(network.number(link), chosen.get(0) + 1, chosen.removeLast() + 1));
      } else if (used[link]) {
        List<Long> inputs =
            Arrays.stream(chosen.toArray()).mapToObj(k -> network.number(firstInput + k)).toList();
        links.add(LinkCode.mix(network.number(link), inputs));
      }
    }
    return proof.offer(new Code(links));
  }
}
