package org.layerbench.forgery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.LinkCode;
import org.layerbench.cover.Graph;
import org.layerbench.cover.Graph.Pair;
import org.layerbench.cover.Reduction;
import org.layerbench.exact.Certifier;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.forgery.ClaimTrials.Kind;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

/**
 * Claims about vertex-cover networks, whose certificates have {@code groups} steps. Each false one
 * is wrong by a single receiver, and a checked code that is fairer is at hand.
 */
public final class CoverTrials {
  private static final int EDITS = 6;

  private final ClaimTrials trials;
  private final Random random;
  private final int layers;

  private CoverTrials(ClaimTrials trials, long seed) {
    this.trials = trials;
    random = Seeds.random(seed);
    layers = 2 + (int) (seed % 2);
  }

  /** Adds the claims of this seed to the trials, which must be for all codes. */
  public static void run(ClaimTrials trials, long seed) throws IOException, NoCertificateException {
    var covers = new CoverTrials(trials, seed);
    boolean done = false;
    while (!done) {
      done = covers.tryAGraph();
    }
  }

  /** Draws a graph, with a loop, and a last edge that may make its minimum cover larger. */
  private boolean tryAGraph() throws IOException, NoCertificateException {
    int vertices = 36 + random.nextInt(10);
    List<Pair> edges = new ArrayList<>(List.of(new Pair(0, 0)));
    Stream.generate(() -> new Pair(random.nextInt(vertices), random.nextInt(vertices)))
        .limit(3L * vertices)
        .forEach(edges::add);
    Solution fairer = optimum(Graph.numbered(vertices, edges));
    // The receivers of the vertices come right after the first.
    int[] served =
        IntStream.range(0, vertices).filter(v -> fairer.rates().get(1 + v) == layers).toArray();
    int first = random.nextInt(served.length - 1);
    var last = new Pair(served[first], served[first + 1]);
    edges.add(last);
    Solution optimum = optimum(Graph.numbered(vertices, edges));
    if (!ClaimTrials.isFairer(fairer.rates(), withinLinks(optimum, fairer.instance()))) {
      return false;
    }
    List<String> lines = Certifier.certify(optimum, Deadline.never()).lines().toList();
    if (lines.stream().noneMatch(line -> line.contains(" groups"))) {
      return false;
    }
    claimForTheGraph(optimum, lines);
    claimWithoutTheEdge(optimum, lines, fairer.instance(), last);
    return true;
  }

  private Solution optimum(Graph graph) {
    return ClaimTrials.fastOptimum(new Reduction(graph, layers).instance("cover"));
  }

  /** The last edge's nodes and links come last, so the others keep their numbers without it. */
  private static Solution withinLinks(Solution whole, Instance smaller) {
    return ClaimTrials.checked(
        smaller,
        whole.code().links().stream().filter(it -> it.link() < smaller.linkCount()).toList());
  }

  private void claimForTheGraph(Solution optimum, List<String> lines) throws IOException {
    var forger = new Forger(optimum.instance(), CodeClass.ALL, random);
    trials.put(Kind.GENUINE, optimum, lines);
    int[] groups =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).contains(" groups")).toArray();
    for (int i = 0; i < EDITS; i++) {
      trials.put(Kind.ALTERED, optimum, forger.edit(lines, groups[random.nextInt(groups.length)]));
    }
    Solution worse = withOneLess(optimum);
    trials.put(Kind.WORSE_CODE, worse, lines);
    claim(Kind.GROUPS_MERGED, worse, lines.stream().map(forger::withGroupsMerged).toList());
    claim(Kind.GROUP_LEFT_OUT, worse, lines.stream().map(forger::withoutAGroup).toList());
  }

  /** The code without a link, for which one receiver loses the last layer, and only that. */
  private Solution withOneLess(Solution optimum) {
    List<LinkCode> links = optimum.code().links();
    while (true) {
      long gone = links.get(random.nextInt(links.size())).link();
      Solution worse = ClaimTrials.checked(optimum.instance(), ClaimTrials.without(links, gone));
      if (worse.rates().total() == optimum.rates().total() - 1
          && worse.rates().countAtLeast(layers) < optimum.rates().countAtLeast(layers)) {
        return worse;
      }
    }
  }

  private void claimWithoutTheEdge(
      Solution optimum, List<String> whole, Instance smaller, Pair edge) throws IOException {
    Solution outdone = withinLinks(optimum, smaller);
    int receiver = optimum.instance().nodes().size() - 1;
    List<String> lines = new ArrayList<>(whole);
    lines.removeIf(line -> line.matches("bound " + receiver + "\\b.*"));
    dropAll(lines, "\\d+ cut " + receiver + " .*");
    claim(Kind.EDGE_MISSING, outdone, lines);

    String a = "r" + Forger.number(smaller, smaller.receivers().get(1 + edge.first()));
    String b = "r" + Forger.number(smaller, smaller.receivers().get(1 + edge.second()));
    dropAll(lines, "\\d+ clause (%1$s<. %2$s<.|%2$s<. %1$s<.) by.*".formatted(a, b));
    claim(Kind.PAIR_LEFT_OUT, outdone, lines);

    for (String like : List.of("A<M B<M", "A<M", "A<L B>=1", "A<L B<L B=L", "A!=M B!=M")) {
      String clause =
          like.replace("L", "" + layers)
              .replace("M", "" + (layers + 1))
              .replace("A", a)
              .replace("B", b);
      List<String> weakened = new ArrayList<>(lines);
      weakened.add(lines.indexOf("layer " + layers) + 1, "0 clause " + clause + " by");
      trials.put(Kind.PAIR_WEAKENED, outdone, weakened);
    }
  }

  private static void dropAll(List<String> lines, String pattern) {
    for (int i = lines.size() - 1; i > 0; i--) {
      if (lines.get(i).matches(pattern)) {
        Forger.drop(lines, i);
      }
    }
  }

  private void claim(Kind kind, Solution claimed, List<String> lines) throws IOException {
    trials.put(kind, claimed, lines);
    var forger = new Forger(claimed.instance(), CodeClass.ALL, random);
    trials.put(Kind.GROUPS_FORGED, claimed, forger.forge(claimed, lines));
  }
}
