package org.layerbench.code;

import java.util.Arrays;
import java.util.List;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;
import org.layerbench.text.Spelling;

/**
 * A code laid over its instance, with every reference checked. Used links are addressed by their
 * <em>position</em> in {@link Code#links}. {@link #order} meets every link after its inputs, unless
 * the in-out tables have a loop.
 */
public final class Wiring {
  private final Instance instance;
  private final List<LinkCode> links;
  private final int[] tail;
  private final int[] head;
  private final int[][] inputs;
  private final int[] highestLayer;
  private final Groups entering;
  private final Groups leaving;
  private final int[] order;
  private boolean hasLoop;

  /** Throws {@link IllegalCodeException} at the first link that cannot be as the code says. */
  public Wiring(Instance instance, Code code) {
    this.instance = instance;
    links = code.links();
    tail = new int[links.size()];
    head = new int[links.size()];
    long[] numbers = links.stream().mapToLong(LinkCode::link).toArray();
    for (int at = 0; at < numbers.length; at++) {
      if (numbers[at] < 0 || numbers[at] >= instance.linkCount()) {
        throw new IllegalCodeException(
            "link %s does not exist: the instance has %s links, numbered from 0."
                .formatted(numbers[at], instance.linkCount()));
      }
      int edge = instance.edgeOf(numbers[at]);
      tail[at] = instance.tail(edge);
      head[at] = instance.head(edge);
      if (at > 0 && numbers[at] == numbers[at - 1]) {
        throw illegal(at, "is listed twice.");
      }
    }
    entering = new Groups(head, instance.nodes().size());
    leaving = new Groups(tail, instance.nodes().size());
    inputs = new int[numbers.length][];
    highestLayer = new int[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      int at = leaving.member(i);
      inputs[at] = resolveInputs(at, numbers);
      highestLayer[at] = highestFreshLayer(at);
      if (highestLayer[at] == 0 && inputs[at].length == 0) {
        throw illegal(at, "has neither layers nor inputs. Leave an unused link out.");
      }
    }
    order = inputsFirst();
    spreadHighestLayers();
  }

  /** The order in which a depth-first search through the inputs finishes the links. */
  private int[] inputsFirst() {
    int[] finished = new int[size()];
    int count = 0;
    boolean[] seen = new boolean[size()];
    boolean[] open = new boolean[size()];
    int[] nextInput = new int[size()];
    int[] stack = new int[size()];
    for (int i = 0; i < size(); i++) {
      stack[0] = leaving.member(i);
      int depth = seen[stack[0]] ? -1 : 0;
      while (depth >= 0) {
        int at = stack[depth];
        seen[at] = true;
        open[at] = nextInput[at] < inputs[at].length;
        if (open[at]) {
          int input = inputs[at][nextInput[at]++];
          hasLoop |= open[input];
          if (!seen[input]) {
            stack[++depth] = input;
          }
        } else {
          finished[count++] = at;
          depth--;
        }
      }
    }
    return finished;
  }

  private void spreadHighestLayers() {
    boolean changed;
    do {
      changed = false;
      for (int at : order) {
        for (int input : inputs[at]) {
          changed |= highestLayer[input] > highestLayer[at];
          highestLayer[at] = Math.max(highestLayer[at], highestLayer[input]);
        }
      }
    } while (changed && hasLoop);
    for (int at : order) {
      if (highestLayer[at] == 0) {
        throw illegal(at, "is on a loop of inputs that no layer enters. Leave unused links out.");
      }
    }
  }

  /** Whether some link is mixed, through other links, into itself. Such a code needs memory. */
  public boolean hasLoop() {
    return hasLoop;
  }

  /**
   * All positions, each after its inputs except for inputs that close a loop. In an acyclic network
   * they are in the order of their tails.
   */
  public int[] order() {
    return order.clone();
  }

  private int[] resolveInputs(int at, long[] numbers) {
    List<Long> named = links.get(at).inputs();
    int[] found = new int[named.size()];
    for (int i = 0; i < found.length; i++) {
      long input = named.get(i);
      int next = i == 0 ? 0 : found[i - 1] + 1;
      found[i] =
          next < numbers.length && numbers[next] == input
              ? next
              : Arrays.binarySearch(numbers, input);
      if (found[i] < 0 || head[found[i]] != tail[at]) {
        boolean enters =
            input >= 0
                && input < instance.linkCount()
                && instance.head(instance.edgeOf(input)) == tail[at];
        String fault = enters ? "is unused" : "does not enter " + name(tail[at]);
        throw illegal(at, "mixes link " + input + ", which " + fault + ".");
      }
    }
    Arrays.sort(found);
    for (int i = 1; i < found.length; i++) {
      if (found[i] == found[i - 1]) {
        throw illegal(at, "mixes link " + numbers[found[i]] + " twice.");
      }
    }
    return found;
  }

  private int highestFreshLayer(int at) {
    LayerRange range = links.get(at).layers().orElse(null);
    if (range == null) {
      return 0;
    }
    int count = instance.layers().count();
    if (range.first() < 1 || range.first() > range.last() || range.last() > count) {
      throw illegal(
          at,
          "has layers [%s, %s], but a range ascends and lies within layers 1 to %s."
              .formatted(range.first(), range.last(), count));
    }
    return range.last();
  }

  /** The number of used links. */
  public int size() {
    return links.size();
  }

  public LinkCode link(int position) {
    return links.get(position);
  }

  public int tail(int position) {
    return tail[position];
  }

  public int head(int position) {
    return head[position];
  }

  /** The highest layer that is combined into the link. */
  public int highestLayer(int position) {
    return highestLayer[position];
  }

  /** The positions of the link's inputs. */
  public int[] inputs(int position) {
    return inputs[position].clone();
  }

  /** The positions of the used links that enter the node. */
  public int[] entering(int node) {
    return entering.members(node);
  }

  /** The positions of the used links that leave the node. */
  public int[] leaving(int node) {
    return leaving.members(node);
  }

  /** An exception, for the caller to throw, that names the link before its fault. */
  public IllegalCodeException illegal(int at, String fault) {
    return new IllegalCodeException(
        "link %s (%s to %s) %s"
            .formatted(links.get(at).link(), name(tail[at]), name(head[at]), fault));
  }

  String name(int node) {
    return Spelling.quote(instance.nodes().get(node));
  }
}
