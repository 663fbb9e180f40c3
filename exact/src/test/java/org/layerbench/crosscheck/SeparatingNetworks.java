package org.layerbench.crosscheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;

/**
 * Small networks on which the classes of codes often have different optima, as they seldom do on
 * random ones. They are built from <em>gadgets</em>: the butterfly and the combination network,
 * where coding pays, and the fork, where a weak receiver holds a strong one down. Each is then
 * varied with capacities, layer rates, reversed edges and relaying receivers.
 */
public final class SeparatingNetworks {
  private static final String SOURCE = "s";
  private static final int MAX_LAYERS = 5;

  private final Random random;
  private final List<Edge> edges = new ArrayList<>();
  private final List<String> inner = new ArrayList<>();
  private final List<String> sinks = new ArrayList<>();
  private final Set<String> receivers = new LinkedHashSet<>();
  private int nodes;

  private SeparatingNetworks(long seed) {
    random = Seeds.random(seed);
  }

  public static Instance generate(long seed) {
    var builder = new SeparatingNetworks(seed);
    switch ((int) (seed % 4)) {
      case 0 -> builder.glue();
      case 1 -> builder.stage();
      default -> builder.overlay();
    }
    return builder.varied("separating-" + seed);
  }

  /** Gadgets in a row, each fed from the source or an earlier one. They may share sinks. */
  private void glue() {
    for (int gadgets = 1 + random.nextInt(2); gadgets > 0; gadgets--) {
      List<String> feeders = new ArrayList<>(inner);
      addGadget(random.nextInt(3), () -> feeders.isEmpty() || oneIn(2) ? SOURCE : any(feeders));
    }
    for (int weak = random.nextInt(3); weak > 0; weak--) {
      link(any(inner), newSink());
    }
  }

  /** A gadget that needs coding, one more path to each of its receivers, and a weak receiver. */
  private void overlay() {
    addGadget(random.nextInt(2), () -> SOURCE);
    List<String> gadget = List.copyOf(inner);
    List<String> feeders = new ArrayList<>();
    for (String sink : List.copyOf(sinks)) {
      if (feeders.isEmpty() || !oneIn(3)) {
        feeders.add(relay(SOURCE));
      }
      String feeder = feeders.get(feeders.size() - 1);
      if (oneIn(2)) {
        String shared = gadget.get(random.nextInt(2));
        link(feeder, shared);
        link(shared, sink);
      } else {
        link(feeder, sink);
      }
    }
    link(any(oneIn(3) ? gadget : feeders), newSink());
    if (oneIn(3)) {
      addGadget(2, () -> oneIn(2) ? SOURCE : any(gadget));
    }
  }

  /** Rows of relays with one to three parents, and receivers of unequal degree. */
  private void stage() {
    List<String> above = List.of(SOURCE);
    for (int rows = 2 + random.nextInt(2); rows > 0; rows--) {
      List<String> row = new ArrayList<>();
      for (int size = 3 + random.nextInt(2); size > 0; size--) {
        row.add(relay(some(above, 1 + random.nextInt(3))));
      }
      above = row;
    }
    for (int count = 4 + random.nextInt(4); count > 0; count--) {
      String sink = newSink();
      for (String parent : some(oneIn(2) ? above : inner, 1 + random.nextInt(3))) {
        link(parent, sink);
      }
    }
  }

  private void addGadget(int kind, Supplier<String> feeder) {
    String left = relay(feeder.get());
    String right = relay(feeder.get());
    List<String> unused = new ArrayList<>(sinks);
    if (kind == 0) {
      String bottleneck = relay(relay(left, right));
      hear(unused, left, bottleneck);
      hear(unused, right, bottleneck);
    } else if (kind == 1) {
      String third = relay(feeder.get());
      hear(unused, left, right);
      hear(unused, left, third);
      hear(unused, right, third);
    } else {
      hear(unused, left, right);
      link(left, newSink());
      link(oneIn(2) ? right : relay(left, right), newSink());
    }
  }

  /** Lets a new sink, or one of an earlier gadget, hear two nodes. */
  private void hear(List<String> unused, String one, String other) {
    String sink =
        unused.isEmpty() || oneIn(3) ? newSink() : unused.remove(random.nextInt(unused.size()));
    link(one, sink);
    link(other, sink);
  }

  private Instance varied(String name) {
    int maxCapacity = oneIn(4) ? 2 + random.nextInt(3) : 1;
    boolean cycles = oneIn(5);
    List<Edge> all = new ArrayList<>();
    for (Edge edge : edges) {
      all.add(new Edge(edge.from(), edge.to(), oneIn(3) ? 1 + random.nextInt(maxCapacity) : 1));
      if (cycles && oneIn(5)) {
        all.add(new Edge(edge.to(), edge.from()));
      }
    }
    if (oneIn(4)) {
      receivers.add(any(inner));
    }
    Layers layers =
        oneIn(4)
            ? Layers.withRates(random.ints(2 + random.nextInt(2), 1, 3).boxed().toList())
            : Layers.upTo(MAX_LAYERS);
    return new Instance(name, SOURCE, List.copyOf(receivers), all, layers, cycles);
  }

  private String relay(String... parents) {
    String node = "v" + nodes++;
    Arrays.stream(parents).forEach(parent -> link(parent, node));
    inner.add(node);
    return node;
  }

  private String newSink() {
    String node = "t" + nodes++;
    sinks.add(node);
    receivers.add(node);
    return node;
  }

  private void link(String from, String to) {
    edges.add(new Edge(from, to));
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private String any(List<String> names) {
    return names.get(random.nextInt(names.size()));
  }

  private String[] some(List<String> names, int count) {
    List<String> shuffled = new ArrayList<>(names);
    Collections.shuffle(shuffled, random);
    return shuffled.stream().limit(count).toArray(String[]::new);
  }
}
