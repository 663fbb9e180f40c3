package org.layerbench.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.code.TablePaths;
import org.layerbench.code.Wiring;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.fixture.RandomCodes;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.importer.BitStream;
import org.layerbench.limit.ReceiverLimit.Ends;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;

class DiagnosisTest {
  /** Links 0 and 1 leave the source; t hears both relays, and a and b one each. */
  private static final Instance FORK =
      new Instance(
          "fork",
          "s",
          List.of("a", "b", "t"),
          Arrays.stream("su sv ua vb ut vt".split(" "))
              .map(ends -> new Edge(ends.substring(0, 1), ends.substring(1)))
              .toList());

  @Test
  void namesTheCutAndTheReceiversThatHoldItDown() {
    assertThat(Diagnosis.of(solve("exact", FORK)))
        .map(limit -> limit.cause().limit() + ": " + limit.reason())
        .containsExactly(
            "capacity: the cut u -> a has 1 unit",
            "capacity: the cut v -> b has 1 unit",
            "code: s -> u, s -> v are held to layer 1 by a, b; layer 2 needs 1, and that cut has 0 units left");
  }

  @Test
  void aStreamIsExplainedInBitRates() {
    Layers layers = new BitStream(List.of(500_000L, 500_000L), 500_000).layers();
    Instance instance = FORK.withNetwork(List.of("a", "t"), FORK.edges()).withLayers(layers);
    List<ReceiverLimit> limits = Diagnosis.of(solve("exact", instance));
    assertThat(limits.get(0).reason())
        .isEqualTo("the cut u -> a has 500 kbit/s; layers 1 to 2 need 1 Mbit/s");
    assertThat(limits.get(1).cause()).isEqualTo(Cause.STREAM);
    assertThat(limits.get(1).bitRate()).contains(1_000_000L);
  }

  @Test
  void whatAReceiverHearsComesFirstWhereItCannotUseThat() {
    var line = new Instance("line", "s", List.of("t"), List.of(new Edge("s", "t", 3)));
    assertThat(limit(line, LinkCode.fresh(0, 1, 2)).reason())
        .startsWith(
            "it hears 1 independent symbol, which mixes layers up to 2, and that takes 2; free links");
    ReceiverLimit twice =
        limit(line, LinkCode.fresh(0, 1, 1), LinkCode.fresh(1, 3, 3), LinkCode.fresh(2, 3, 3));
    assertThat(twice.heard()).isEqualTo(2);
    assertThat(twice.reason())
        .startsWith(
            "it hears 2 independent symbols, of layers 1, 3, and decoding up to layer 3 takes 3;");
    ReceiverLimit plain = limit(line, LinkCode.fresh(0, 1, 1), LinkCode.fresh(1, 1, 1));
    assertThat(plain.heard()).isEqualTo(1);
    assertThat(plain.reason()).startsWith("free links");
  }

  private static ReceiverLimit limit(Instance instance, LinkCode... links) {
    return Diagnosis.of(
            Solution.check(instance, "", Decoding.RECEIVERS_ONLY, new Code(List.of(links))))
        .get(0);
  }

  @Test
  void aCutShowsTheCapacityOfEachLink() {
    List<Edge> edges =
        List.of(
            new Edge("s", "t", 2),
            new Edge("s", "u", 5),
            new Edge("u", "t", 1),
            new Edge("s", "t", 1));
    assertThat(
            Diagnosis.of(solve("min-req", new Instance("n", "s", List.of("t"), edges)))
                .get(0)
                .reason())
        .isEqualTo("the cut s -> t (3 units), u -> t (1 unit) has 4 units");
  }

  @Test
  void aLongListOfHoldersIsCutShortAndCounted() {
    List<String> receivers = new ArrayList<>(FORK.receivers());
    List<Edge> edges = new ArrayList<>(FORK.edges());
    for (int i = 0; i < 150; i++) {
      receivers.add("r" + i);
      edges.add(new Edge("u", "r" + i));
    }
    ReceiverLimit t = Diagnosis.of(solve("min-req", FORK.withNetwork(receivers, edges))).get(2);
    assertThat(t.heldBy()).hasSize(ReceiverLimit.MAX_HOLDERS).startsWith("a", "b", "r0");
    assertThat(t.reason()).contains("r7 and 142 more");
  }

  @Test
  void anEmptyCodeLeavesEveryoneUnserved() {
    Solution empty = Solution.check(FORK, "none", Decoding.RECEIVERS_ONLY, new Code(List.of()));
    assertThat(Diagnosis.of(empty)).map(ReceiverLimit::cause).containsOnly(Cause.UNSERVED);
  }

  @Test
  void cutsAreMinimumCutsAndAFairestCodeLeavesNoOneUnserved() {
    Map<Cause, Integer> seen = new EnumMap<>(Cause.class);
    for (int seed = 0; seed < 60; seed++) {
      Instance instance =
          seed % 2 == 0
              ? new RandomNetworks(20, 9, RandomNetworks.PAPER_DENSITY).generate(seed)
              : new CyclicNetworks(new IrregularNetworks(10, seed % 4 == 1)).generate(seed);
      for (String algorithm : List.of("exact", "ml-maxflow", "min-req", "min-cut", "routing")) {
        for (ReceiverLimit limit : Diagnosis.of(solve(algorithm, instance))) {
          seen.merge(limit.cause(), 1, Integer::sum);
          assertThat(limit.reason().isEmpty()).isEqualTo(limit.cause() == Cause.STREAM);
          assertThat(algorithm + limit.cause()).isNotEqualTo("exact" + Cause.UNSERVED);
          assertThat(limit.cause().limit().equals("code")).isEqualTo(limit.rate() < limit.bound());
          assertThat(limit.heldBy().isEmpty()).isEqualTo(limit.cause() != Cause.HELD);
          if (limit.cause() == Cause.CAPACITY) {
            assertIsMinimumCut(instance, limit);
          }
        }
      }
    }
    assertThat(seen).containsKeys(Cause.CAPACITY, Cause.HELD, Cause.UNSERVED);
    assertThat(seen.getOrDefault(Cause.UNEXPLAINED, 0))
        .isLessThan((seen.get(Cause.HELD) + seen.get(Cause.UNSERVED)) / 10);
  }

  private static void assertIsMinimumCut(Instance instance, ReceiverLimit limit) {
    List<Edge> rest = new ArrayList<>();
    long capacity = 0;
    for (Edge edge : instance.edges()) {
      boolean cut = limit.links().contains(new Ends(edge.from(), edge.to()));
      capacity += cut ? edge.capacity() : 0;
      rest.add(cut ? new Edge(edge.from(), edge.to(), 0) : edge);
    }
    assertThat(instance.withNetwork(List.of(limit.receiver()), rest).maxFlows()).containsOnly(0L);
    assertThat(capacity)
        .isEqualTo(instance.maxFlows().get(instance.receivers().indexOf(limit.receiver())));
  }

  @Test
  void noLabellingServesAReceiverThatIsHeld() {
    Random random = Seeds.random(1);
    int held = 0;
    int served = 0;
    for (int trial = 0; trial < 400; trial++) {
      Instance instance = tinyNetwork(random);
      Solution solution =
          trial % 2 == 0
              ? solve("ml-maxflow", instance)
              : Solution.check(
                  instance, "any", Decoding.RECEIVERS_ONLY, RandomCodes.of(instance, random));
      List<ReceiverLimit> limits = Diagnosis.of(solution);
      for (int receiver = 0; receiver < limits.size(); receiver++) {
        Cause cause = limits.get(receiver).cause();
        if (cause == Cause.HELD) {
          held++;
          assertThat(someLabellingServes(solution, receiver)).as("trial %s", trial).isFalse();
        } else if (cause == Cause.UNSERVED && someLabellingServes(solution, receiver)) {
          served++;
        }
      }
    }
    assertThat(held).isGreaterThan(40);
    assertThat(served).as("the brute force can succeed").isGreaterThan(40);
  }

  private static Instance tinyNetwork(Random random) {
    List<Edge> edges = new ArrayList<>();
    for (String ends : List.of("su", "sv", "?a", "?b", "ut", "vt", "?t", "?b", "?v")) {
      String tails = ends.endsWith("v") ? "su" : ends.endsWith("t") ? "suva" : "uv";
      char tail =
          ends.charAt(0) == '?' ? tails.charAt(random.nextInt(tails.length())) : ends.charAt(0);
      edges.add(new Edge(String.valueOf(tail), ends.substring(1)));
    }
    Layers layers = random.nextInt(4) == 0 ? Layers.withRates(List.of(1, 2)) : Layers.upTo(3);
    return new Instance("tiny", "s", List.of("a", "b", "t"), edges, layers);
  }

  /**
   * Tries every label up to the next layer on every link, within the link's present label and the
   * rate of each other receiver that it feeds. A link mixes all that its label allows.
   */
  private static boolean someLabellingServes(Solution solution, int receiver) {
    Instance instance = solution.instance();
    int target = solution.rates().get(receiver) + 1;
    int[] lowest = new int[instance.edges().size()];
    int[] highest = new int[lowest.length];
    Arrays.fill(lowest, 1);
    Arrays.fill(highest, target);
    var wiring = new Wiring(instance, solution.code());
    for (int other = 0; other < solution.rates().size(); other++) {
      int rate = solution.rates().get(other);
      int[] heard = wiring.entering(instance.node(instance.receivers().get(other)));
      int[] low = Arrays.stream(heard).filter(at -> wiring.highestLayer(at) <= rate).toArray();
      for (int at :
          new TablePaths(wiring, instance.layers()).decodedLayers(low) < rate ? heard : low) {
        if (other != receiver) {
          restrict(wiring, at, rate, lowest, highest);
        }
      }
    }
    return serves(instance, receiver, target, lowest.clone(), lowest, highest, 0);
  }

  private static void restrict(Wiring wiring, int at, int rate, int[] lowest, int[] highest) {
    int link = (int) wiring.link(at).link();
    lowest[link] = wiring.highestLayer(at);
    highest[link] = Math.max(lowest[link], Math.min(highest[link], rate));
    Arrays.stream(wiring.inputs(at))
        .forEach(input -> restrict(wiring, input, rate, lowest, highest));
  }

  private static boolean serves(
      Instance instance,
      int receiver,
      int target,
      int[] labels,
      int[] lowest,
      int[] highest,
      int link) {
    if (link == labels.length) {
      Code code = mixingAll(instance, labels, target);
      return Checker.rates(instance, code, Decoding.RECEIVERS_ONLY).get(receiver) >= target;
    }
    for (labels[link] = lowest[link]; labels[link] <= highest[link]; labels[link]++) {
      if (serves(instance, receiver, target, labels, lowest, highest, link + 1)) {
        return true;
      }
    }
    return false;
  }

  private static Code mixingAll(Instance instance, int[] labels, int target) {
    List<LinkCode> links = new ArrayList<>();
    for (int node = 0; node < instance.nodes().size(); node++) {
      for (int link = 0; link < labels.length; link++) {
        int tail = node;
        int label = labels[link];
        List<Long> inputs =
            links.stream()
                .map(LinkCode::link)
                .filter(
                    in -> instance.head(in.intValue()) == tail && labels[in.intValue()] <= label)
                .toList();
        if (instance.tail(link) != node || label > target) {
          continue;
        }
        if (node == instance.node(instance.source())) {
          links.add(LinkCode.fresh(link, 1, label));
        } else if (!inputs.isEmpty()) {
          links.add(LinkCode.mix(link, inputs));
        }
      }
    }
    return new Code(links);
  }

  private static Solution solve(String algorithm, Instance instance) {
    return Solution.solve(Catalog.builtIn().find(algorithm), instance, Settings.unlimited());
  }
}
