package org.layerbench.cut;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.flow.ResidualGraph;
import org.layerbench.label.LabelWiring;
import org.layerbench.network.Network;
import org.layerbench.proof.Subproblem;
import org.layerbench.route.Route;

/**
 * Routes receivers under given labels, each by one max-flow, and finds a cut where that fails.
 * Labels and rates are positions in the list of levels.
 *
 * <p>The flow network has a node (v, l) for each node and level. A link of label l is an arc from
 * (u, l) to (v, l), and a free arc from (v, l) to (v, l + 1) lets labels rise. The units that level
 * l adds enter at (source, l). A receiver t has level r exactly if all units up to r reach (t, r).
 *
 * <p>Where a node may decode, and does up to level l > 0, the source is joined to it at the levels
 * up to l. Those arcs count as one more link, numbered after the real ones by the node.
 *
 * <p>Few labels change from one call to the next, so each receiver's paths are kept and repaired.
 */
public final class LabelledFlows {
  /** The label of a link that carries nothing. */
  private static final int UNUSED = -1;

  /** The label of a wide link that stands for all its parallel ones, at every level. */
  private static final int ANY = -2;

  private static final int UNBOUNDED = ResidualGraph.UNBOUNDED;

  private final Network network;
  private final LinkRoles roles;
  private final int[] levels;
  private final ResidualGraph graph = new ResidualGraph();
  private final int origin;
  private final int[] label;
  private int[] decoded;
  private final int[] arcOfLink;
  private final int[] linkOfArc;
  private final int[][][] paths;
  private final int[] positionOnPath;
  private long pathSteps;

  public LabelledFlows(Network network, LinkRoles roles, Subproblem subproblem, Decoding decoding) {
    this.network = network;
    this.roles = roles;
    levels = subproblem.levels().stream().mapToInt(Integer::intValue).toArray();
    origin = network.nodeCount() * levels.length;
    label = new int[network.linkCount()];
    decoded = new int[network.nodeCount()];
    arcOfLink = new int[label.length + decoded.length];
    // There are at least as many wide links between two nodes as there are levels.
    linkOfArc =
        new int[(decoding == Decoding.INTERIOR ? 2 : 1) * origin + levels.length + label.length];
    paths = new int[network.nodeCount()][0][];
    positionOnPath = new int[network.nodeCount()];
  }

  /** The units of the levels below the given one. */
  int unitsBelow(int level) {
    return level == 0 ? 0 : network.layers().units(levels[level - 1]);
  }

  long steps() {
    return graph.steps() + pathSteps;
  }

  /** By node, the level up to which it decodes in order to send afresh. Labels must be set next. */
  void setDecoded(int[] byNode) {
    decoded = byNode;
  }

  /** Takes the labels of the labelled links; a private link gets its receiver's rate. */
  public void setLabels(int[] labels, int[] rates) {
    for (int link = 0; link < label.length; link++) {
      if (roles.isWide(link)) {
        label[link] = roles.firstParallel(link) == link ? ANY : UNUSED;
      } else {
        label[link] = roles.isPrivate(link) ? rates[roles.owner(link)] : labels[link];
      }
    }
    buildGraph();
  }

  private void buildGraph() {
    graph.reset(origin + 1);
    Arrays.fill(linkOfArc, -1);
    for (int level = 0; level < levels.length; level++) {
      int units = unitsBelow(level + 1) - unitsBelow(level);
      graph.addArc(origin, node(network.source(), level), units);
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int level = 0; level + 1 < levels.length; level++) {
        graph.addArc(node(node, level), node(node, level + 1), UNBOUNDED);
      }
    }
    for (int link = 0; link < label.length; link++) {
      if (label[link] >= 0) {
        addArc(link, label[link], levelAfter(link), 1);
      }
      for (int level = levels.length - 1; label[link] == ANY && level >= 0; level--) {
        addArc(link, level, level, UNBOUNDED);
      }
    }
    for (int node = 0; node < decoded.length; node++) {
      for (int level = decoded[node]; decoded[node] > 0 && level >= 0; level--) {
        addArc(label.length + node, level, level, UNBOUNDED);
      }
    }
  }

  private void addArc(int link, int from, int to, int capacity) {
    int tail = link < label.length ? network.tail(link) : network.source();
    arcOfLink[link] = graph.addArc(node(tail, from), node(head(link), to), capacity);
    linkOfArc[arcOfLink[link] / 2] = link;
  }

  private int head(int link) {
    return link < label.length ? network.head(link) : link - label.length;
  }

  private boolean isWide(int link) {
    return link < label.length && label[link] == ANY;
  }

  /** Past a private link labels no longer matter. Ending it at level 0 keeps them out of cuts. */
  private int levelAfter(int link) {
    return roles.isPrivate(link) ? 0 : label[link];
  }

  private int node(int node, int level) {
    return node * levels.length + level;
  }

  /** Whether the node can decode the level. If not, {@link #thresholds} gives a cut. */
  boolean route(int target, int level) {
    int[][] old = paths[target];
    int[] start = startLevels(old, level);
    int found = (int) Arrays.stream(start).filter(first -> first >= 0).count();
    int needed = unitsBelow(level + 1);
    if (found == needed && old.length == needed) {
      return true;
    }
    graph.clearFlow();
    for (int i = 0; i < old.length; i++) {
      if (start[i] >= 0) {
        push(old[i], start[i], level);
      }
    }
    int sink = node(target, level);
    setDecodingCapacity(target, 0);
    found += graph.augment(origin, sink, needed - found);
    if (found < needed) {
      graph.reachFrom(origin);
    }
    setDecodingCapacity(target, UNBOUNDED);
    paths[target] = new int[found][];
    Arrays.setAll(paths[target], i -> takePath(sink));
    return found == needed;
  }

  /** What a node decodes cannot help it to decode. */
  private void setDecodingCapacity(int node, int capacity) {
    for (int level = 0; decoded[node] > 0 && level <= decoded[node]; level++) {
      graph.setCapacity(arcOfLink[label.length + node] - 2 * level, capacity);
    }
  }

  /** For each path, the highest level that still has a unit for it; -1 if it has to go. */
  private int[] startLevels(int[][] candidates, int level) {
    int[] left = new int[level + 1];
    Arrays.setAll(left, each -> unitsBelow(each + 1) - unitsBelow(each));
    int[] start = new int[candidates.length];
    for (int i = 0; i < start.length; i++) {
      start[i] = firstLabel(candidates[i], level);
      while (start[i] >= 0 && left[start[i]]-- <= 0) {
        start[i]--;
      }
    }
    return start;
  }

  /** -1 unless the labels rise along the path and stay within the level. */
  private int firstLabel(int[] path, int level) {
    pathSteps += path.length;
    int allowed = level;
    for (int i = path.length - 1; i >= 0 && allowed >= 0; i--) {
      if (path[i] >= label.length) {
        allowed = decoded[head(path[i])] > 0 ? Math.min(allowed, decoded[head(path[i])]) : -1;
      } else if (label[path[i]] != ANY) {
        allowed = label[path[i]] <= allowed ? label[path[i]] : -1;
      }
    }
    return allowed;
  }

  private void push(int[] path, int start, int end) {
    graph.push(2 * start);
    int level = start;
    for (int link : path) {
      if (link >= label.length || label[link] == ANY) {
        graph.push(arcOfLink[link] - 2 * level);
      } else {
        rise(network.tail(link), level, label[link]);
        graph.push(arcOfLink[link]);
        level = levelAfter(link);
      }
    }
    rise(network.head(path[path.length - 1]), level, end);
  }

  private void rise(int node, int from, int to) {
    for (int level = from; level < to; level++) {
      graph.push(2 * (levels.length + node * (levels.length - 1) + level));
    }
  }

  /** Takes one path out of the flow, and leaves out its detours through a node that it has seen. */
  private int[] takePath(int sink) {
    var path = new IntArrayList();
    for (int at = origin; at != sink; ) {
      int arc = graph.takeFlowFrom(at);
      at = graph.head(arc);
      int link = linkOfArc[arc / 2];
      if (link >= 0) {
        int head = head(link);
        int earlier = positionOnPath[head];
        if (earlier < path.size() && head(path.get(earlier)) == head) {
          path.elementsCount = earlier + 1;
        } else {
          positionOnPath[head] = path.size();
          path.add(link);
        }
      }
    }
    pathSteps += 4L * path.size();
    return path.toArray();
  }

  /**
   * After {@link #route} failed: for each node, how many of its levels are on the sink's side of a
   * minimum cut. It is the cut nearest the source, which closes proofs far sooner than the one
   * nearest the sink. No threshold is left higher than all those that follow it on the way to the
   * receiver, since that would only add links to the cut.
   */
  int[] thresholds(int target, int level) {
    int[] threshold = new int[network.nodeCount()];
    var raised = new IntStack();
    raised.push(target);
    threshold[target] = level + 1;
    while (!raised.isEmpty()) {
      int head = raised.pop();
      for (int link = network.inStart(head); link < network.inEnd(head); link++, pathSteps++) {
        int tail = network.tail(link);
        int before = threshold[tail];
        while (threshold[tail] < threshold[head] && !graph.isReached(node(tail, threshold[tail]))) {
          threshold[tail]++;
        }
        if (threshold[tail] > before) {
          raised.push(tail);
        }
      }
    }
    return threshold;
  }

  /** After {@link #route} failed: the source's threshold in the minimum cut itself. */
  int sourceThreshold(int level) {
    return (int)
        IntStream.rangeClosed(0, level)
            .filter(it -> !graph.isReached(node(network.source(), it)))
            .count();
  }

  /**
   * Routes for rates that the labels allow, where nobody decodes. Labels must be set anew after.
   */
  public Route[] routes(int[] rates) {
    routeOnUnitLinks(rates);
    Route[] routes = new Route[rates.length];
    for (int receiver = 0; receiver < routes.length; receiver++) {
      int level = rates[receiver];
      int[][] sorted = paths[network.receiver(receiver)].clone();
      Arrays.sort(sorted, Comparator.comparingInt(path -> firstLabel(path, level)));
      routes[receiver] = sorted.length == 0 ? Route.NONE : new Route(levels[level], sorted);
    }
    return routes;
  }

  /** The code for rates that the labels and the decoders allow. Labels must be set anew after. */
  Code code(int[] rates) {
    routeOnUnitLinks(rates);
    int[] layers = Arrays.stream(label).map(level -> level < 0 ? 0 : levels[level]).toArray();
    int[] held = Arrays.stream(decoded).map(level -> level > 0 ? levels[level] : 0).toArray();
    held[network.source()] = levels[levels.length - 1];
    return LabelWiring.code(network, layers, held);
  }

  private void routeOnUnitLinks(int[] rates) {
    do {
      for (int node = 0; node < decoded.length; node++) {
        int receiver = network.receiverAt(node);
        boolean served = network.isServed(node);
        if (!served && decoded[node] == 0) {
          paths[node] = new int[0][];
        } else if (!route(node, served ? rates[receiver] : decoded[node])) {
          throw new IllegalStateException("the labels do not give the rates that they claim");
        }
      }
    } while (labelWideLinksInUse());
  }

  private boolean labelWideLinksInUse() {
    int[] used =
        Arrays.stream(paths)
            .flatMap(Arrays::stream)
            .flatMapToInt(Arrays::stream)
            .filter(this::isWide)
            .distinct()
            .toArray();
    // Several paths to one node may share a wide link, so none of those can be kept.
    for (int node = 0; node < paths.length; node++) {
      paths[node] =
          Arrays.stream(paths[node])
              .filter(path -> Arrays.stream(path).noneMatch(this::isWide))
              .toArray(int[][]::new);
    }
    Arrays.stream(used).forEach(this::labelParallelLinks);
    return used.length > 0;
  }

  /** As many get a label up to l as their tail has units up to l, so they pass on all it hears. */
  private void labelParallelLinks(int first) {
    int edge = network.capacityGraph().edgeOf(first);
    int next = 0;
    label[first] = UNUSED;
    graph.clearFlow();
    for (int level = 0; level < levels.length; level++) {
      int units = graph.augment(origin, node(network.tail(first), level), UNBOUNDED);
      for (int unit = 0; unit < units; unit++) {
        label[network.capacityGraph().link(edge, next++)] = level;
      }
    }
    buildGraph();
  }
}
