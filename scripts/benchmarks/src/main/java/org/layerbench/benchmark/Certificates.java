package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.catalog.Catalog;
import org.layerbench.certificate.Certificate;
import org.layerbench.cover.GraphFile;
import org.layerbench.cover.Reduction;
import org.layerbench.exact.Certifier;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.forgery.BothCheckers;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;
import org.layerbench.optima.Certification;
import org.layerbench.spec.Plan;
import org.layerbench.spec.Specs;
import org.layerbench.spec.StudySpec;

/**
 * Proves and certifies the optima of the cases, of the study {@code paper-graded} and of
 * vertex-cover networks, and times both checkers. A check's time includes reading the three files
 * and deriving the rates, but not the start of Java or Python. Fails if a checker refuses one.
 *
 * <p>Arguments: the study's runs (50), and any graph files.
 */
public final class Certificates {
  private static final Duration LIMIT = Duration.ofMinutes(10);

  /** One certificate's size in bytes, and its times in seconds. */
  private record Cost(
      long bytes, boolean refutes, double prove, double write, double java, double python) {}

  private final BothCheckers checkers;
  private final Path instanceFile;
  private final Path solutionFile;
  private final Path certificateFile;
  private final List<String> without = new ArrayList<>();

  private Certificates(BothCheckers checkers, Path folder) {
    this.checkers = checkers;
    instanceFile = folder.resolve("instance.json");
    solutionFile = folder.resolve("solution.json");
    certificateFile = folder.resolve("certificate");
  }

  public static void main(String[] args) throws IOException {
    try (var checkers = new BothCheckers(Workspace.ROOT);
        var workspace = new Workspace()) {
      new Certificates(checkers, workspace.folder()).run(args);
    }
  }

  private void run(String[] args) throws IOException {
    Algorithm exact = Catalog.builtIn().find("exact");
    Path cases = Workspace.ROOT.resolve("instances/cases");
    List<Instance> shared =
        InstanceFiles.expand(List.of(cases, cases.resolve("more")), warning -> {}).stream()
            .map(InstanceJson::read)
            .toList();
    // A pass that is not shown lets the JIT compiler do its work.
    for (Instance instance : shared) {
      certify(Solution.solve(exact, instance, Settings.within(LIMIT)), new ArrayList<>());
    }
    without.clear();
    Sheet.header(
        "Networks",
        "Proved",
        "Certified",
        "With a refutation",
        "kB, median",
        "kB, max",
        "Prove, s",
        "Write, s",
        "Java check, s",
        "Python check, s",
        "Java check no longer than proof");
    row("The cases", exact, shared.stream());

    StudySpec study =
        Specs.find("paper-graded", warning -> {}).withRuns(Sheet.argument(args, 0, 50));
    var plan = new Plan(study);
    row(
        "`paper-graded`",
        Catalog.builtIn().findAll(study.algorithms()).stream()
            .filter(Certification::isFor)
            .findFirst()
            .orElseThrow(),
        IntStream.range(0, plan.size())
            .mapToObj(plan::task)
            .filter(task -> !task.point().repeat())
            .map(task -> task.instance().withName(task.name())));
    for (int i = 1; i < args.length; i++) {
      Path file = Path.of(args[i]);
      String name = String.valueOf(file.getFileName());
      row(
          name,
          exact,
          Stream.of(new Reduction(GraphFile.read(file, warning -> {}), 2).instance(name)));
    }
    System.out.println("\nTimes are sums over the certified networks.");
    without.forEach(System.out::println);
  }

  private void row(String title, Algorithm exact, Stream<Instance> networks) throws IOException {
    List<Cost> costs = new ArrayList<>();
    int all = 0;
    int proved = 0;
    for (Instance instance : (Iterable<Instance>) networks::iterator) {
      Solution solution = Solution.solve(exact, instance, Settings.within(LIMIT));
      all++;
      if (solution.status() == Status.OPTIMAL) {
        proved++;
        certify(solution, costs);
      }
    }
    long[] bytes = costs.stream().mapToLong(Cost::bytes).sorted().toArray();
    Sheet.row(
        title,
        proved + " of " + all,
        costs.size() + " (" + Sheet.percent(costs.size(), proved, 1) + ")",
        costs.stream().filter(Cost::refutes).count(),
        bytes.length == 0 ? "" : Sheet.number(bytes[bytes.length / 2] / 1e3, 1),
        bytes.length == 0 ? "" : Sheet.number(bytes[bytes.length - 1] / 1e3, 1),
        sum(costs, Cost::prove),
        sum(costs, Cost::write),
        sum(costs, Cost::java),
        sum(costs, Cost::python),
        costs.stream().filter(cost -> cost.java <= cost.prove).count());
  }

  private void certify(Solution solution, List<Cost> costs) throws IOException {
    Files.writeString(instanceFile, InstanceJson.text(solution.instance()));
    Files.writeString(solutionFile, SolutionJson.text(solution));
    long start = System.nanoTime();
    String text;
    try {
      text = Certifier.certify(solution, Deadline.after(LIMIT));
    } catch (NoCertificateException e) {
      without.add("No certificate for " + solution.instance().name() + ": " + e.getMessage() + ".");
      return;
    }
    Files.writeString(certificateFile, text);
    long written = System.nanoTime();
    SolutionJson.read(solutionFile, warning -> {})
        .check(InstanceJson.read(instanceFile))
        .certify(Certificate.inFile(certificateFile));
    long checked = System.nanoTime();
    if (checkers.python(instanceFile, solutionFile, certificateFile, CodeClass.PATHS) != 0) {
      throw new IllegalStateException("Python refuses the certificate of " + solution.instance());
    }
    costs.add(
        new Cost(
            text.length(),
            text.contains("\nlayer "),
            solution.seconds(),
            (written - start) / 1e9,
            (checked - written) / 1e9,
            (System.nanoTime() - checked) / 1e9));
  }

  private static String sum(List<Cost> costs, ToDoubleFunction<Cost> seconds) {
    return Sheet.number(costs.stream().mapToDouble(seconds).sum(), 3);
  }
}
