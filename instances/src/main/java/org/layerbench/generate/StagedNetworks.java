package org.layerbench.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Limits;
import org.layerbench.seed.Seeds;

/** Networks that are built in stages below the source. */
final class StagedNetworks {
  private StagedNetworks() {}

  /**
   * Layered DAGs. The source feeds the first row. Every later node has 1 to {@code degree} parents
   * in the row before it, and every receiver 1 to {@code width} in the last.
   */
  static Generator layered(int depth, int width, int degree, int receivers) {
    Ranges.require("depth", depth, 1, Limits.NODES);
    Ranges.require("width", width, 1, Limits.LAYERS);
    Ranges.require("degree", degree, 1, Limits.LAYERS);
    Ranges.require("receivers", receivers, 1, Limits.NODES);
    double relays = (double) depth * width;
    Ranges.requireSize(1 + relays + receivers, relays * degree + (double) receivers * width);
    return seed -> {
      Random random = Seeds.random(seed);
      List<Edge> edges = new ArrayList<>();
      List<String> row = List.of("s");
      for (int level = 1; level <= depth; level++) {
        List<String> next = names("v" + level + ".", width);
        feed(row, next, degree, random, edges);
        row = next;
      }
      feed(row, names("t", receivers), width, random, edges);
      String name = "layered-%s-%s-%s".formatted(depth, width, seed);
      return new Instance(name, "s", names("t", receivers), edges);
    };
  }

  private static void feed(
      List<String> parents, List<String> children, int degree, Random random, List<Edge> edges) {
    for (String child : children) {
      int count = 1 + random.nextInt(Math.min(degree, parents.size()));
      Stream.generate(() -> parents.get(random.nextInt(parents.size())))
          .distinct()
          .limit(count)
          .forEach(parent -> edges.add(new Edge(parent, child)));
    }
  }

  /**
   * Combination networks. The source feeds each relay, and a receiver is fed by each set of {@code
   * min} to {@code max} relays, or with the given chance.
   */
  static Generator combination(int relays, int min, int max, double chance) {
    Ranges.require("relays", relays, 1, 20);
    Ranges.require("most", max, 1, relays);
    Ranges.require("least", min, 1, max);
    Ranges.require("chance", chance, 0, 1);
    int[] subsets =
        IntStream.range(1, 1 << relays)
            .filter(set -> Integer.bitCount(set) >= min && Integer.bitCount(set) <= max)
            .toArray();
    Ranges.requireSize(subsets.length, chance * subsets.length * max);
    return seed -> {
      Random random = Seeds.random(seed);
      List<Edge> edges = new ArrayList<>();
      names("v", relays).forEach(relay -> edges.add(new Edge("s", relay)));
      List<String> receivers = new ArrayList<>();
      int certain = subsets[random.nextInt(subsets.length)];
      for (int set : subsets) {
        if (random.nextDouble() < chance || set == certain) {
          String receiver = "t" + (receivers.size() + 1);
          receivers.add(receiver);
          IntStream.range(0, relays)
              .filter(relay -> (set >> relay & 1) == 1)
              .forEach(relay -> edges.add(new Edge("v" + (relay + 1), receiver)));
        }
      }
      String name = "combination-%s-%s-%s-%s".formatted(relays, min, max, seed);
      return new Instance(name, "s", receivers, edges);
    };
  }

  /**
   * Chained butterflies. The two receivers of each feed the next, and each has a third receiver on
   * one of its inner nodes with the given chance, which then can receive only one link.
   */
  static Generator butterflies(int length, double taps) {
    Ranges.require("length", length, 1, Limits.NODES / 8.0);
    Ranges.require("taps", taps, 0, 1);
    return seed -> {
      Random random = Seeds.random(seed);
      List<Edge> edges = new ArrayList<>();
      List<String> receivers = new ArrayList<>();
      for (int i = 1; i <= length; i++) {
        edges.add(new Edge(i == 1 ? "s" : "l" + (i - 1), "a" + i));
        edges.add(new Edge(i == 1 ? "s" : "r" + (i - 1), "b" + i));
        for (String pair : List.of("al", "ac", "bc", "br", "cd", "dl", "dr")) {
          edges.add(new Edge(pair.substring(0, 1) + i, pair.substring(1) + i));
        }
        receivers.addAll(List.of("l" + i, "r" + i));
        if (random.nextDouble() < taps) {
          edges.add(new Edge(List.of("a", "b", "d").get(random.nextInt(3)) + i, "t" + i));
          receivers.add("t" + i);
        }
      }
      return new Instance("butterflies-" + length + "-" + seed, "s", receivers, edges);
    };
  }

  /**
   * Networks on which ML-MaxFlow gives everyone one layer (docs/hard-instances.md). Each relay u
   * leads to a receiver w of max-flow 1, which a longer path from the first relay also reaches. The
   * other receivers hear every relay. The seed changes only the name.
   */
  static Generator detour(int layers, int receivers) {
    Ranges.require("layers", layers, 1, Limits.LAYERS);
    Ranges.require("receivers", receivers, 1, Limits.NODES);
    Ranges.requireSize(5.0 * layers + receivers, (6.0 + receivers) * layers);
    return seed -> {
      List<Edge> edges = new ArrayList<>();
      List<String> all = new ArrayList<>();
      for (int i = 0; i < layers; i++) {
        addPath(edges, "s", "u" + i, "m" + i, "w" + i);
        if (i > 0) {
          addPath(edges, "u0", "x" + i, "y" + i, "m" + i);
        }
        all.add("w" + i);
      }
      for (String receiver : names("t", receivers)) {
        IntStream.range(0, layers).forEach(i -> edges.add(new Edge("u" + i, receiver)));
        all.add(receiver);
      }
      return new Instance("detour-%s-%s-%s".formatted(layers, receivers, seed), "s", all, edges);
    };
  }

  private static void addPath(List<Edge> edges, String... nodes) {
    for (int i = 1; i < nodes.length; i++) {
      edges.add(new Edge(nodes[i - 1], nodes[i]));
    }
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
  }
}
