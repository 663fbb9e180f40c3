package org.layerbench.deployment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.code.TablePaths;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * Serves one receiver anew over the <em>free</em> links, those that no other receiver uses, without
 * adding a coding node.
 *
 * <p>It first lets every free link mix all that enters its tail, and finds disjoint paths to the
 * receiver through those tables. Each free link on a path then keeps only the path's input.
 */
final class Detours {
  private final Instance instance;
  private final Network network;

  /** False for a code that keeps groups of layers apart, which a new link must not join. */
  private final boolean combinesFromLayerOne;

  Detours(Instance instance, Code code) {
    this.instance = instance;
    network = Network.of(instance);
    combinesFromLayerOne =
        code.links().stream()
            .flatMap(link -> link.layers().stream())
            .allMatch(range -> range.first() == 1);
  }

  /** The code with paths for that many layers to the receiver, if there are such paths. */
  Optional<Code> serve(String receiver, int layers, Code code) {
    List<String> others = new ArrayList<>(instance.receivers());
    others.remove(receiver);
    Code kept = CodeEdits.serving(others, instance, code);
    Set<Long> used = new HashSet<>();
    kept.links().forEach(link -> used.add(link.link()));
    var wiring = new Wiring(instance, withFreeLinks(kept, used, layers));
    int[] heard =
        IntStream.of(wiring.entering(instance.node(receiver)))
            .filter(link -> wiring.highestLayer(link) <= layers)
            .toArray();
    List<int[]> paths = new TablePaths(wiring, instance.layers()).paths(heard);
    if (paths.size() < instance.layers().units(layers)) {
      return Optional.empty();
    }
    List<LinkCode> links = new ArrayList<>(kept.links());
    for (int[] path : paths) {
      for (int at = 1; at < path.length; at++) {
        LinkCode link = wiring.link(path[at]);
        if (!used.contains(link.link())) {
          links.add(
              at == 1
                  ? link
                  : LinkCode.mix(link.link(), List.of(wiring.link(path[at - 1]).link())));
        }
      }
    }
    return Optional.of(new Code(links));
  }

  /** Adds each free link that can be fed with nothing above the given layers. */
  private Code withFreeLinks(Code kept, Set<Long> used, int layers) {
    var wiring = new Wiring(instance, kept);
    Map<Integer, List<Long>> feeds = new HashMap<>();
    for (int link = 0; link < wiring.size(); link++) {
      if (wiring.highestLayer(link) <= layers && wiring.head(link) != network.source()) {
        feeds
            .computeIfAbsent(wiring.head(link), unused -> new ArrayList<>())
            .add(wiring.link(link).link());
      }
    }
    if (combinesFromLayerOne) {
      feeds.put(network.source(), new ArrayList<>());
    }
    List<Integer> free = new ArrayList<>();
    Deque<Integer> fed = new ArrayDeque<>(feeds.keySet());
    while (!fed.isEmpty()) {
      int node = fed.remove();
      for (int i = 0; i < network.outDegree(node); i++) {
        int link = network.out(node, i);
        if (!used.contains(network.number(link))) {
          if (!feeds.containsKey(network.head(link))) {
            fed.add(network.head(link));
          }
          feeds
              .computeIfAbsent(network.head(link), unused -> new ArrayList<>())
              .add(network.number(link));
          free.add(link);
        }
      }
    }
    List<LinkCode> links = new ArrayList<>(kept.links());
    for (int link : free) {
      links.add(
          network.tail(link) == network.source()
              ? LinkCode.fresh(network.number(link), 1, layers)
              : LinkCode.mix(
                  network.number(link), feeds.getOrDefault(network.tail(link), List.of())));
    }
    return new Code(links);
  }
}
