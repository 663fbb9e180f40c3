package org.layerbench.forgery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.exact.Certifier;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.forgery.BothCheckers.Verdicts;
import org.layerbench.formulation.PathModel;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.generate.SizedNetworks;
import org.layerbench.ilp.CpSat;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;
import org.layerbench.seed.Seeds;

/**
 * Puts true and false claims to both checkers. The plain model finds a code for each network, so a
 * claim is false because a fairer code is at hand, whatever the prover and the checkers say.
 */
public final class ClaimTrials {
  /** What is claimed, and with which certificate. */
  public enum Kind {
    GENUINE("The optimum, with its certificate"),
    WORSE_CODE("A worse code, with the optimum's certificate"),
    WORSE_CODE_FORGED("A worse code, with a forged certificate"),
    BETTER_NETWORK("A network with a better optimum, with the old certificate"),
    BETTER_NETWORK_FORGED("A network with a better optimum, with a forged certificate"),
    EDGE_MISSING("A graph that lacks one edge, with the whole graph's clause for it"),
    PAIR_LEFT_OUT("A graph that lacks one edge, with that pair's clause left out"),
    PAIR_WEAKENED("A graph that lacks one edge, with a true clause that is like the pair's"),
    GROUPS_MERGED("A worse code, with groups in which two terms do not conflict"),
    GROUP_LEFT_OUT("A worse code, with terms in no group"),
    GROUPS_FORGED("A graph that lacks one edge, or a worse code, with forged groups"),
    DROPPED("The optimum, without a step that its certificate needs"),
    ALTERED("The optimum, with an edit that may or may not matter"),
    SCOPE_NOT_ASKED("An optimum among paths, checked for all codes"),
    SCOPE_REMOVED("An optimum among paths, with that scope taken out of its certificate");

    public final String description;

    Kind(String description) {
      this.description = description;
    }

    /** Whether the code is not the fairest. */
    public boolean isFalse() {
      return compareTo(GENUINE) > 0 && compareTo(DROPPED) < 0;
    }

    /** Whether only {@link CoverTrials} makes such claims. */
    public boolean isAboutGroups() {
      return compareTo(EDGE_MISSING) >= 0 && compareTo(GROUPS_FORGED) <= 0;
    }
  }

  /** The trials of one kind. */
  public record Count(int trials, int acceptedByJava, int acceptedByPython, int disagreements) {
    static final Count NONE = new Count(0, 0, 0, 0);

    Count plus(Verdicts verdicts) {
      return new Count(
          trials + 1,
          acceptedByJava + (verdicts.java() == 0 ? 1 : 0),
          acceptedByPython + (verdicts.python() == 0 ? 1 : 0),
          disagreements + (verdicts.java() == verdicts.python() ? 0 : 1));
    }
  }

  private static final List<LongFunction<Instance>> FAMILIES =
      List.of(
          new IrregularNetworks(14, false)::generate,
          new RandomNetworks(14, 8, 2.2)::generate,
          new CyclicNetworks(new IrregularNetworks(10, false))::generate,
          new IrregularNetworks(10, true)::generate,
          new IrregularNetworks(20, false)::generate);
  private static final List<LongFunction<Instance>> WITH_LAYER_RATES =
      List.of(
          new IrregularNetworks(10, true)::generate,
          new SizedNetworks(new RandomNetworks(12, 7, 2.2), 1, 3, List.of(1, 2, 2))::generate,
          new CyclicNetworks(new IrregularNetworks(9, true))::generate,
          new SizedNetworks(new RandomNetworks(14, 8, 2.5), 1, 2, List.of(1, 2, 1))::generate);

  /** A few networks need very long for a proof, and a false claim needs only a fairer code. */
  private static final double PLAIN_WORK = 1;

  private static final int CLAIMS_PER_KIND = 4;
  private static final int DRAWS_FOR_A_REFUTATION = 60;

  private final BothCheckers checkers;
  private final Path folder;
  private final CodeClass among;
  private final Map<Kind, Count> counts = new EnumMap<>(Kind.class);
  private final List<String> faults = new ArrayList<>();
  private int withRefutation;

  /**
   * The folder takes the files of each trial.
   *
   * @param among all codes, or those made of paths on networks whose layer rates allow no more
   */
  public ClaimTrials(BothCheckers checkers, Path folder, CodeClass among) {
    this.among = among;
    this.checkers = checkers;
    this.folder = folder;
  }

  public Count count(Kind kind) {
    return counts.getOrDefault(kind, Count.NONE);
  }

  public int falseClaims() {
    return counts.keySet().stream()
        .filter(Kind::isFalse)
        .mapToInt(kind -> count(kind).trials())
        .sum();
  }

  /** How many of the networks need a refutation, and not only bounds. */
  public int withRefutation() {
    return withRefutation;
  }

  /** Each trial with a wrong verdict or with two different ones. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /**
   * Runs the trials of the network with this seed. Most networks are drawn to need a refutation.
   */
  public void run(long seed) throws IOException {
    List<LongFunction<Instance>> families = among.isLimited() ? WITH_LAYER_RATES : FAMILIES;
    LongFunction<Instance> family = families.get((int) (seed % families.size()));
    Random random = Seeds.random(seed);
    int draws = random.nextInt(8) == 0 ? 1 : DRAWS_FOR_A_REFUTATION;
    for (int draw = 1; draw <= draws; draw++) {
      Instance instance = family.apply(Seeds.derive(seed, draw) >>> 32);
      Solution optimum = fastOptimum(instance);
      if (draw == draws || !optimum.rates().values().equals(instance.maxLayers())) {
        try {
          String certificate = Certifier.certify(optimum, Deadline.never(), among);
          if (among.isLimited() && !certificate.contains("\namong paths\n")) {
            continue;
          }
          run(optimum, certificate.lines().filter(it -> !it.startsWith("among")).toList(), random);
          return;
        } catch (NoCertificateException underLayerRates) {
          if (among.isLimited() || instance.layers().rates().isEmpty()) {
            faults.add(instance.name() + " has no certificate: " + underLayerRates.getMessage());
          }
        }
      }
    }
  }

  private void run(Solution optimum, List<String> lines, Random random) throws IOException {
    put(Kind.GENUINE, optimum, lines);
    if (among.isLimited()) {
      put(Kind.SCOPE_NOT_ASKED, optimum, Forger.text(lines, among), CodeClass.ALL);
      put(Kind.SCOPE_REMOVED, optimum, Forger.text(lines, CodeClass.ALL), among);
    }
    Rates fairest = plainRates(optimum.instance());
    var forger = new Forger(optimum.instance(), among, random);
    for (int i = 0; i < CLAIMS_PER_KIND && optimum.rates().total() > 0; i++) {
      Solution worse = worse(optimum, fairest, random);
      put(Kind.WORSE_CODE, worse, lines);
      put(Kind.WORSE_CODE_FORGED, worse, forger.forge(worse, lines));
      put(Kind.ALTERED, optimum, forger.edit(lines, 1 + random.nextInt(lines.size() - 1)));
    }
    int improved = 0;
    for (int i = 0; i < 3 * CLAIMS_PER_KIND && improved < CLAIMS_PER_KIND; i++) {
      Instance wider = wider(optimum.instance(), random);
      if (isFairer(fastOptimum(wider).rates(), optimum) && isFairer(plainRates(wider), optimum)) {
        Solution outdone = checked(wider, optimum.code().links());
        put(Kind.BETTER_NETWORK, outdone, lines);
        put(
            Kind.BETTER_NETWORK_FORGED,
            outdone,
            new Forger(wider, among, random).forge(outdone, lines));
        improved++;
      }
    }
    // The prover writes only the steps that its empty clause rests on.
    List<String> steps = lines.stream().filter(Forger::isStep).toList();
    for (int i = 0; i < Math.min(steps.size(), CLAIMS_PER_KIND); i++) {
      List<String> rest = new ArrayList<>(lines);
      rest.remove(steps.get(random.nextInt(steps.size())));
      put(Kind.DROPPED, optimum, rest);
    }
  }

  static boolean isFairer(Rates first, Solution second) {
    return first.compareFairness(second.rates()) > 0;
  }

  static Solution fastOptimum(Instance instance) {
    return Solution.solve(new Exact(Goal.FAIR), instance, Settings.unlimited());
  }

  /** The rates of the fairest code made of paths that the integer program alone finds. */
  private static Rates plainRates(Instance instance) {
    Network network = Network.of(instance);
    int[] counts = new int[network.top() + 1];
    for (int level = 1; level <= network.top(); level++) {
      var program = Program.toSolve(Deadline.never(), Program.MOST_SIZE);
      var model = new PathModel(program, network, Decoding.RECEIVERS_ONLY, network.top(), false);
      for (int below = 1; below < level; below++) {
        program.atLeast(model.countReaching(below, new Sum()), counts[below]);
      }
      program.reward(1, model.countReaching(level, new Sum()));
      counts[level] =
          CpSat.solve(program, Tuning.CLAUSES, PLAIN_WORK, Deadline.never()).objective();
    }
    return Rates.of(
        IntStream.range(0, network.receiverCount())
            .map(rank -> (int) Arrays.stream(counts).filter(count -> count > rank).count())
            .toArray());
  }

  static Solution checked(Instance instance, List<LinkCode> links) {
    return Solution.check(instance, "claimed", Decoding.RECEIVERS_ONLY, new Code(links));
  }

  /** Takes links out of the code until a receiver loses a layer, so that it is only just worse. */
  private static Solution worse(Solution optimum, Rates fairest, Random random) {
    Solution worse = optimum;
    while (!isFairer(fairest, worse)) {
      List<LinkCode> links = worse.code().links();
      worse =
          checked(
              optimum.instance(), without(links, links.get(random.nextInt(links.size())).link()));
    }
    return worse;
  }

  static List<LinkCode> without(List<LinkCode> links, long gone) {
    List<LinkCode> rest = new ArrayList<>();
    for (LinkCode link : links) {
      if (link.link() != gone) {
        List<Long> inputs = link.inputs().stream().filter(input -> input != gone).toList();
        rest.add(new LinkCode(link.link(), link.layers(), inputs));
      }
    }
    return rest.stream()
        .filter(link -> link.layers().isEmpty() && link.inputs().isEmpty())
        .findFirst()
        .map(empty -> without(rest, empty.link()))
        .orElse(rest);
  }

  /** One more edge or layer. Nodes and links keep their numbers, so the code stays legal. */
  private static Instance wider(Instance instance, Random random) {
    Layers layers = instance.layers();
    if (layers.limit().isPresent() && layers.rates().isEmpty() && random.nextInt(4) == 0) {
      return instance.withLayers(Layers.upTo(layers.count() + 1));
    }
    // Most new edges leave every max-flow as it is, so that only a refutation can be at fault.
    Instance wider = instance;
    for (int draws = random.nextInt(4) == 0 ? 1 : 10; draws > 0; draws--) {
      List<String> nodes = instance.nodes();
      int to = 1 + random.nextInt(nodes.size() - 1);
      List<Edge> edges = new ArrayList<>(instance.edges());
      edges.add(new Edge(nodes.get(random.nextInt(to)), nodes.get(to)));
      wider = instance.withNetwork(instance.receivers(), edges);
      if (wider.maxLayers().equals(instance.maxLayers())) {
        break;
      }
    }
    return wider;
  }

  void put(Kind kind, Solution claimed, List<String> lines) throws IOException {
    put(kind, claimed, Forger.text(lines, among), among);
  }

  private void put(Kind kind, Solution claimed, String text, CodeClass asked) throws IOException {
    Verdicts verdicts =
        checkers.check(
            Files.writeString(
                folder.resolve("instance.json"), InstanceJson.text(claimed.instance())),
            Files.writeString(folder.resolve("solution.json"), SolutionJson.text(claimed)),
            Files.writeString(folder.resolve("certificate"), text),
            asked);
    withRefutation += kind == Kind.GENUINE && text.contains("\nlayer ") ? 1 : 0;
    counts.put(kind, count(kind).plus(verdicts));
    boolean right = kind == Kind.ALTERED || verdicts.java() == (kind == Kind.GENUINE ? 0 : 1);
    if (!right || verdicts.java() != verdicts.python() || verdicts.message().contains("defect")) {
      faults.add("%s on %s: %s\n%s".formatted(kind, claimed.instance().name(), verdicts, text));
    }
  }
}
