package org.layerbench.label;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.layerbench.code.Code;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;
import org.layerbench.symbol.CodeEvaluation;

/** Writes the in-out tables of labelled links, which are named by their position among them. */
final class LabelWiring {
  /** The tables grow with the square of the links at a node, and so can outgrow any file. */
  private static final long MAX_INPUTS = 50_000_000;

  private final Instance instance;
  private final int source;
  private final long[] number;
  private final int[] label;
  private final int[] tail;
  private final int[] head;
  private final Groups entering;

  /** By node, the lowest label of a link on which a layer reaches it; 0 at the source. */
  private final int[] lowestHeard;

  LabelWiring(Instance instance, SortedMap<Long, Integer> labelByLink) {
    this.instance = instance;
    source = instance.node(instance.source());
    number = labelByLink.keySet().stream().mapToLong(Long::longValue).toArray();
    label = labelByLink.values().stream().mapToInt(Integer::intValue).toArray();
    int[] edge = Arrays.stream(number).mapToInt(instance::edgeOf).toArray();
    tail = Arrays.stream(edge).map(instance::tail).toArray();
    head = Arrays.stream(edge).map(instance::head).toArray();
    entering = new Groups(head, instance.nodes().size());
    lowestHeard = new int[instance.nodes().size()];
    spreadFromSource();
  }

  private void spreadFromSource() {
    var leaving = new Groups(tail, lowestHeard.length);
    Arrays.fill(lowestHeard, Integer.MAX_VALUE);
    lowestHeard[source] = 0;
    var changed = IntArrayList.from(source);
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

  Code code() {
    List<LinkCode> links = new ArrayList<>();
    Map<List<Integer>, List<Long>> byTailAndLabel = new HashMap<>();
    long inputCount = 0;
    for (int link = 0; link < number.length; link++) {
      if (tail[link] == source) {
        links.add(LinkCode.fresh(number[link], 1, label[link]));
      } else if (isReached(link)) {
        List<Long> inputs =
            byTailAndLabel.computeIfAbsent(
                List.of(tail[link], label[link]), key -> heardUpTo(key.get(0), key.get(1)));
        links.add(LinkCode.mix(number[link], inputs));
        inputCount += inputs.size();
      }
      if (inputCount > MAX_INPUTS) {
        throw new IllegalCodeException(
            ("the labelled links have inputs past the limit of %s in all. Between two nodes,"
                    + " label no more links than the receivers decode units.")
                .formatted(MAX_INPUTS));
      }
    }
    var code = new Code(links);
    return instance.hasCycles()
        ? new CodeEvaluation(instance, code).withFewerLoopsOnAllLinks()
        : code;
  }

  private List<Long> heardUpTo(int node, int highest) {
    return List.copyOf(
        Arrays.stream(entering.members(node))
            .filter(link -> label[link] <= highest && isReached(link))
            .mapToObj(link -> number[link])
            .toList());
  }
}
