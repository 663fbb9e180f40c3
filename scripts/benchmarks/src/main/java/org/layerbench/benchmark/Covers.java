package org.layerbench.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.benchmark.CertificateTimer.Timing;
import org.layerbench.cover.Graph;
import org.layerbench.cover.GraphFile;
import org.layerbench.cover.Reduction;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.generate.Families;
import org.layerbench.network.Instance;
import org.layerbench.text.TextFile;

/**
 * Runs {@code exact} on the vertex-cover networks of graphs whose minimum cover is published, and
 * of random graphs with 90 vertices and 360 edges. It certifies each optimum, with the times that
 * {@link CertificateTimer} describes. Exits with 1 if a result contradicts a published one.
 *
 * <p>Arguments: a folder, the limit in seconds for a proof (60) and for a certificate (60; 0 for
 * none), and the number of random graphs (20). The folder holds the graphs and {@code optima.tsv},
 * which has a header and the columns file, vertices, edges, complement (yes or no) and minimum
 * cover.
 */
public final class Covers {
  /** Random graphs that are not shown, so that the JIT compiler does its work. */
  private static final int WARM_UP = 10;

  private final CertificateTimer timer;
  private final Duration proofLimit;
  private final Duration certificateLimit;
  private final List<Timing> timings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean consistent = true;

  private Covers(CertificateTimer timer, Duration proofLimit, Duration certificateLimit) {
    this.timer = timer;
    this.proofLimit = proofLimit;
    this.certificateLimit = certificateLimit;
  }

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      System.err.println(
          "usage: scripts/benchmark Covers FOLDER [SECONDS [CERTIFICATE_SECONDS [RANDOM_GRAPHS]]]");
      System.exit(2);
    }
    Covers covers;
    try (var timer = new CertificateTimer()) {
      covers =
          new Covers(
              timer,
              Duration.ofSeconds(Sheet.argument(args, 1, 60)),
              Duration.ofSeconds(Sheet.argument(args, 2, 60)));
      covers.run(Path.of(args[0]), Sheet.argument(args, 3, 20));
    }
    System.exit(covers.consistent ? 0 : 1);
  }

  private void run(Path folder, int randomGraphs) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("optima.tsv"));
    for (int i = 1; i <= WARM_UP; i++) {
      certify(solve(random(randomGraphs + i)));
    }
    timings.clear();
    notes.clear();
    Sheet.header(
        "Graph",
        "Vertices",
        "Edges",
        "Certificate, kB",
        "Write, s",
        "Java check, s",
        "Python check, s",
        "Published cover",
        "Ours",
        "Seconds");
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Path file = folder.resolve(cells[0]);
      Graph read = GraphFile.read(file, warning -> {});
      boolean complement = cells[3].equals("yes");
      String name = TextFile.stem(file) + (complement ? ", complement" : "");
      row(
          new Reduction(complement ? read.complement() : read, 2).instance(name),
          OptionalInt.of(Integer.parseInt(cells[4])));
    }
    sumUp(lines.size() - 1, "published");
    for (int seed = 1; seed <= randomGraphs; seed++) {
      row(random(seed), OptionalInt.empty());
    }
    sumUp(randomGraphs, "random");
    System.out.println();
    notes.forEach(System.out::println);
  }

  private static Instance random(long seed) {
    return Families.named("cover-random")
        .with(Map.of("vertices", BigDecimal.valueOf(90), "edges", BigDecimal.valueOf(360)))
        .generate(seed);
  }

  private Solution solve(Instance instance) {
    return Solution.solve(new Exact(Goal.FAIR), instance, Settings.within(proofLimit));
  }

  private void row(Instance instance, OptionalInt published) throws IOException {
    Graph graph = Reduction.recognise(instance).orElseThrow().graph();
    Solution solution = solve(instance);
    int vertices = graph.vertices().size();
    int max = vertices - solution.rates().countAtLeast(2);
    int min = vertices - solution.bound().orElseThrow().rates().countAtLeast(2);
    consistent &= published.stream().allMatch(cover -> min <= cover && cover <= max);
    List<Object> cells = new ArrayList<>(List.of(instance.name(), vertices, graph.edges().size()));
    cells.addAll(certify(solution));
    cells.add(published.isPresent() ? published.getAsInt() : "-");
    cells.add(solution.status() == Status.OPTIMAL ? max + ", proved" : min + " to " + max);
    cells.add(Sheet.number(solution.seconds(), 2));
    Sheet.row(cells.toArray());
  }

  /** The cells of the certificate's four columns. */
  private List<String> certify(Solution solution) throws IOException {
    long start = System.nanoTime();
    try {
      if (solution.status() == Status.OPTIMAL && !certificateLimit.isZero()) {
        Timing timing = timer.time(solution, certificateLimit);
        timings.add(timing);
        return List.of(
            Sheet.number(timing.bytes() / 1e3, 1),
            Sheet.number(timing.write(), 3),
            Sheet.number(timing.java(), 3),
            Sheet.number(timing.python(), 3));
      }
    } catch (NoCertificateException e) {
      String seconds = Sheet.number((System.nanoTime() - start) / 1e9, 1);
      notes.add(
          "No certificate for %s, after %s s: %s."
              .formatted(solution.instance().name(), seconds, e.getMessage()));
    }
    return Collections.nCopies(4, "-");
  }

  private void sumUp(int graphs, String kind) {
    long quick = timings.stream().filter(it -> it.java() <= it.write()).count();
    notes.add(
        "Certified: %s of %s %s graphs. The Java check took no longer than writing on %s."
            .formatted(timings.size(), graphs, kind, quick));
    timings.clear();
  }
}
