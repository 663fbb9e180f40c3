package org.layerbench.symbol;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.flow.TableFlows;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;

/**
 * A legal code sent through its network, for an algorithm to weigh it and to trim it. Links are
 * named by their position in the code. Not thread-safe.
 */
public final class CodeEvaluation {
  /** Bounds the trimming of a very large code, in arcs looked at. */
  private static final long MAX_TRIMMING_STEPS = 5_000_000;

  private static final int USERS_PER_STEP = 16;
  private static final int[] NO_LINKS = {};

  private final Instance instance;
  private final List<LinkCode> links;
  private final int[][] inputs;
  private final int[] firstFresh;
  private final int[] lastFresh;
  private final Groups entering;
  private final Groups leaving;
  private final TableFlows flows;

  /** By node, the layers that it must go on decoding: a receiver's rate, and otherwise 0. */
  private final int[] rate;

  /** For each node that decodes, the links on its paths. */
  private final int[][] carriers;

  /** For each link, the nodes whose paths take it. */
  private final IntArrayList[] users;

  private long maxSteps;

  public CodeEvaluation(Instance instance, Code code) {
    this.instance = instance;
    links = code.links();
    long[] numbers = links.stream().mapToLong(LinkCode::link).toArray();
    int[] edges = Arrays.stream(numbers).mapToInt(instance::edgeOf).toArray();
    rate = new int[instance.nodes().size()];
    entering = new Groups(Arrays.stream(edges).map(instance::head).toArray(), rate.length);
    leaving = new Groups(Arrays.stream(edges).map(instance::tail).toArray(), rate.length);
    inputs = new int[numbers.length][];
    firstFresh = new int[numbers.length];
    lastFresh = new int[numbers.length];
    for (int link = 0; link < numbers.length; link++) {
      List<Long> named = links.get(link).inputs();
      inputs[link] =
          link > 0 && named.equals(links.get(link - 1).inputs())
              ? inputs[link - 1]
              : named.stream().mapToInt(input -> Arrays.binarySearch(numbers, input)).toArray();
      firstFresh[link] = links.get(link).layers().map(LayerRange::first).orElse(0);
      lastFresh[link] = links.get(link).layers().map(LayerRange::last).orElse(0);
    }
    carriers = new int[rate.length][];
    Arrays.fill(carriers, NO_LINKS);
    users = new IntArrayList[numbers.length];
    flows = new TableFlows(numbers.length, instance.layers(), new PresentTables());
    for (String receiver : instance.receivers()) {
      rate[instance.node(receiver)] =
          flows.decodedLayers(entering.members(instance.node(receiver)));
    }
  }

  private final class PresentTables implements TableFlows.Tables {
    @Override
    public int[] inputs(int link) {
      return inputs[link];
    }

    @Override
    public int lastFresh(int link) {
      return lastFresh[link];
    }

    @Override
    public int firstFresh(int link) {
      return firstFresh[link];
    }
  }

  /** The rates of the code as it was given. */
  public Rates rates() {
    return new Rates(instance.receivers().stream().map(name -> rate[instance.node(name)]).toList());
  }

  /**
   * The code without the links that can go, one after another, with no rate falling. Inputs that
   * close a loop go in the same way. A rate can rise, where a link brought an unwanted layer. A
   * code that decodes inside a network with cycles stays as it is, since the order in which its
   * nodes decode would have to be kept too.
   */
  public Code trimmed() {
    if (instance.hasCycles() && IntStream.range(0, rate.length).anyMatch(it -> sent(it) > 0)) {
      return new Code(links);
    }
    // A receiver with one link for each unit can spare none, nor a link that one of them forwards.
    var needed = new BitSet();
    for (int node = 0; node < rate.length; node++) {
      if (entering.end(node) - entering.start(node) == instance.layers().units(rate[node])) {
        Arrays.stream(entering.members(node)).forEach(link -> addWithSoleInputs(link, needed));
      }
    }
    findCarriers();
    if (instance.hasCycles()) {
      dropInputsOnLoops(new int[inputs.length]);
    }
    for (int node = rate.length - 1; node >= 0 && flows.steps() < maxSteps; node--) {
      for (int link : leaving.members(node)) {
        if (!needed.get(link)) {
          tryToReplace(link, NO_LINKS, 0);
        }
      }
      if (rate[node] == 0 && sent(node) == 0) {
        setCarriers(node, NO_LINKS);
      }
    }
    return carriersOnly();
  }

  private void findCarriers() {
    Arrays.setAll(users, link -> new IntArrayList());
    for (int node = 0; node < rate.length; node++) {
      if (rate[node] > 0 || sent(node) > 0) {
        flows.decodedLayers(entering.members(node));
        setCarriers(node, flows.takeCarriers());
      }
    }
    // After Ctrl-C, handing the code over matters more.
    maxSteps = flows.steps() + (Thread.currentThread().isInterrupted() ? 0 : MAX_TRIMMING_STEPS);
  }

  private void addWithSoleInputs(int last, BitSet chain) {
    for (int link = last; !chain.get(link); ) {
      chain.set(link);
      if (inputs[link].length == 1 && lastFresh[link] == 0) {
        link = inputs[link][0];
      }
    }
  }

  /** The code as it is, or {@link #trimmed} if its in-out tables have a loop. */
  public Code withFewerLoops() {
    // Taking away the links that feed no other leaves only loops, and what feeds them.
    int[] outputs = new int[inputs.length];
    Arrays.stream(inputs).flatMapToInt(Arrays::stream).forEach(input -> outputs[input]++);
    var free =
        IntArrayList.from(
            IntStream.range(0, outputs.length).filter(it -> outputs[it] == 0).toArray());
    for (int i = 0; i < free.size(); i++) {
      Arrays.stream(inputs[free.get(i)]).filter(input -> --outputs[input] == 0).forEach(free::add);
    }
    return free.size() < inputs.length ? trimmed() : new Code(links);
  }

  /**
   * The code without the inputs on loops that can go with no rate falling. Unlike {@link #trimmed}
   * it keeps every link, and so the cost. Only for a code that does not decode inside the network.
   */
  public Code withFewerLoopsOnAllLinks() {
    int[] component = TableGraph.components(inputs);
    if (IntStream.range(0, inputs.length)
        .noneMatch(
            at -> Arrays.stream(inputs[at]).anyMatch(in -> component[in] == component[at]))) {
      return new Code(links);
    }
    int[][] former = inputs.clone();
    findCarriers();
    dropInputsOffPaths(component);
    dropInputsOnLoops(component);
    TableGraph.reconnect(inputs, former, link -> lastFresh[link] > 0);
    var all = new BitSet();
    all.set(0, inputs.length);
    return codeOn(all);
  }

  /** Dense tables have too many inputs on loops to try each. Those on no path need no trial. */
  private void dropInputsOffPaths(int[] component) {
    IntArrayList[] taken = new IntArrayList[inputs.length];
    Arrays.setAll(taken, link -> new IntArrayList());
    for (int[] paths : carriers) {
      IntStream.range(1, paths.length).forEach(i -> taken[paths[i]].add(paths[i - 1]));
    }
    Arrays.setAll(
        inputs,
        link ->
            Arrays.stream(inputs[link])
                .filter(input -> component[input] != component[link] || taken[link].contains(input))
                .toArray());
  }

  /** The highest layer that the node must decode in order to send it afresh. */
  private int sent(int node) {
    int highest = 0;
    for (int i = leaving.start(node); i < leaving.end(node); i++) {
      highest = Math.max(highest, lastFresh[leaving.member(i)]);
    }
    return highest > 0 && node == instance.node(instance.source()) ? 0 : highest;
  }

  /** Looks for loops only among the links of one component. */
  private void dropInputsOnLoops(int[] component) {
    for (int link = 0; link < inputs.length; link++) {
      for (int input : inputs[link]) {
        if (inputs[link].length > 1
            && component[input] == component[link]
            && flows.steps() < maxSteps
            && feeds(link, input)) {
          int[] others = Arrays.stream(inputs[link]).filter(other -> other != input).toArray();
          tryToReplace(link, others, lastFresh[link]);
        }
      }
    }
  }

  /** Whether the first link is mixed into the second, directly or not. */
  private boolean feeds(int link, int later) {
    var met = new BitSet();
    var open = IntArrayList.from(later);
    while (!open.isEmpty() && !met.get(link)) {
      maxSteps--;
      for (int input : inputs[open.removeLast()]) {
        if (!met.get(input)) {
          met.set(input);
          open.add(input);
        }
      }
    }
    return met.get(link);
  }

  /** Lets the link combine less, if each node whose paths take it still decodes enough. */
  private void tryToReplace(int link, int[] fewerInputs, int fresh) {
    int[] oldInputs = inputs[link];
    int oldFresh = lastFresh[link];
    inputs[link] = fewerInputs;
    lastFresh[link] = fresh;
    // Paths found without the link need not be a max-flow with it, so they count only if it goes.
    Map<Integer, int[]> rerouted = new TreeMap<>();
    for (int i = 0; i < users[link].size(); i++) {
      int node = users[link].get(i);
      if (flows.steps() >= maxSteps
          || flows.decodedLayers(entering.members(node)) < Math.max(rate[node], sent(node))) {
        inputs[link] = oldInputs;
        lastFresh[link] = oldFresh;
        return;
      }
      rerouted.put(node, flows.takeCarriers());
    }
    rerouted.forEach(this::setCarriers);
  }

  private void setCarriers(int node, int[] taken) {
    for (int link : carriers[node]) {
      maxSteps -= users[link].size() / USERS_PER_STEP;
      users[link].removeFirst(node);
    }
    carriers[node] = taken;
    for (int link : taken) {
      users[link].add(node);
    }
  }

  private Code carriersOnly() {
    var kept = new BitSet();
    IntStream.range(0, users.length).filter(link -> !users[link].isEmpty()).forEach(kept::set);
    return codeOn(kept);
  }

  private Code codeOn(BitSet kept) {
    List<LinkCode> trimmed = new ArrayList<>();
    for (int link : kept.stream().toArray()) {
      List<Long> mixed =
          Arrays.stream(inputs[link])
              .filter(kept::get)
              .mapToObj(input -> links.get(input).link())
              .toList();
      trimmed.add(new LinkCode(links.get(link).link(), links.get(link).layers(), mixed));
    }
    return new Code(trimmed);
  }
}
