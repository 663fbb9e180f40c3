package org.layerbench.label;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.symbol.CodeEvaluation;

/**
 * Builds the code in which each link carries all that its tail has up to the link's label. A link
 * that no layer reaches is left out. Inside, labelled links are named by their position among them.
 */
public final class LabelWiring {
  /** The tables grow with the square of the links at a node, and so can outgrow any file. */
  private static final long MAX_STATED_INPUTS = 50_000_000;

  private final long[] number;
  private final int[] label;
  private final int[] decoded;
  private final int[] tail;
  private final int[] head;
  private final Groups entering;

  /** By node, the lowest label of a link on which a layer reaches it; 0 if it sends any afresh. */
  private final int[] lowestHeard;

  private LabelWiring(Instance instance, long[] number, int[] label, int[] decoded) {
    this.number = number;
    this.label = label;
    this.decoded = decoded;
    int[] edge = Arrays.stream(number).mapToInt(instance::edgeOf).toArray();
    tail = Arrays.stream(edge).map(instance::tail).toArray();
    head = Arrays.stream(edge).map(instance::head).toArray();
    entering = new Groups(head, decoded.length);
    lowestHeard =
        Arrays.stream(decoded).map(layers -> layers > 0 ? 0 : Integer.MAX_VALUE).toArray();
    spread();
  }

  /**
   * The code for an algorithm's labels, with any loops that they make.
   *
   * @param label by link; 0 for an unused one
   * @param decoded by node, the layers that it sends afresh: the source's, or those that it decodes
   */
  public static Code code(Network network, int[] label, int[] decoded) {
    int[] used = IntStream.range(0, label.length).filter(link -> label[link] > 0).toArray();
    long[] numbers = Arrays.stream(used).mapToLong(network::number).toArray();
    int[] labels = Arrays.stream(used).map(link -> label[link]).toArray();
    return new LabelWiring(network.instance(), numbers, labels, decoded).build(Long.MAX_VALUE);
  }

  /** The code for the labels that a solution states, as {@link Labels#code} describes it. */
  static Code code(Instance instance, SortedMap<Long, Integer> labelByLink) {
    long[] numbers = labelByLink.keySet().stream().mapToLong(Long::longValue).toArray();
    int[] labels = labelByLink.values().stream().mapToInt(Integer::intValue).toArray();
    int[] decoded = new int[instance.nodes().size()];
    decoded[instance.node(instance.source())] = instance.layers().count();
    Code code = new LabelWiring(instance, numbers, labels, decoded).build(MAX_STATED_INPUTS);
    return instance.hasCycles()
        ? new CodeEvaluation(instance, code).withFewerLoopsOnAllLinks()
        : code;
  }

  private void spread() {
    var leaving = new Groups(tail, decoded.length);
    var changed =
        IntArrayList.from(
            IntStream.range(0, decoded.length).filter(node -> decoded[node] > 0).toArray());
    for (int done = 0; done < changed.size(); done++) {
      for (int link : leaving.members(changed.get(done))) {
        if (isReached(link) && label[link] < lowestHeard[head[link]]) {
          lowestHeard[head[link]] = label[link];
          changed.add(head[link]);
        }
      }
    }
  }

  private boolean isReached(int link) {
    return lowestHeard[tail[link]] <= label[link];
  }

  private Code build(long maxInputs) {
    List<LinkCode> links = new ArrayList<>();
    Map<List<Integer>, List<Long>> byTailAndLabel = new HashMap<>();
    long inputCount = 0;
    for (int link = 0; link < number.length; link++) {
      if (isReached(link)) {
        int fresh = Math.min(label[link], decoded[tail[link]]);
        Optional<LayerRange> layers =
            fresh > 0 ? Optional.of(LayerRange.upTo(fresh)) : Optional.empty();
        List<Long> inputs =
            byTailAndLabel.computeIfAbsent(
                List.of(tail[link], label[link]), key -> inputsUpTo(key.get(0), key.get(1)));
        links.add(new LinkCode(number[link], layers, inputs));
        inputCount += inputs.size();
      }
      if (inputCount > maxInputs) {
        throw new IllegalCodeException(
            ("the labelled links have inputs past the limit of %s in all. Between two nodes,"
                    + " label no more links than the receivers decode units.")
                .formatted(maxInputs));
      }
    }
    return new Code(links);
  }

  /** An entering link adds nothing if the node sends all its layers afresh. */
  private List<Long> inputsUpTo(int node, int highest) {
    return List.copyOf(
        Arrays.stream(entering.members(node))
            .filter(
                link -> decoded[node] < label[link] && label[link] <= highest && isReached(link))
            .mapToObj(link -> number[link])
            .toList());
  }
}
