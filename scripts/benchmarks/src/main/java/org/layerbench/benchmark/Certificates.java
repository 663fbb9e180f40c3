package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.benchmark.CertificateTimer.Timing;
import org.layerbench.catalog.Catalog;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.optima.Certification;
import org.layerbench.spec.Plan;
import org.layerbench.spec.Specs;
import org.layerbench.spec.StudySpec;

/**
 * Proves and certifies the optima of the cases and of the study {@code paper-graded}, and times
 * both checkers, as {@link CertificateTimer} describes.
 *
 * <p>Argument: the study's runs (50).
 */
public final class Certificates {
  private static final Duration LIMIT = Duration.ofMinutes(10);

  private final CertificateTimer timer;
  private final List<String> without = new ArrayList<>();

  private Certificates(CertificateTimer timer) {
    this.timer = timer;
  }

  public static void main(String[] args) throws IOException {
    try (var timer = new CertificateTimer()) {
      new Certificates(timer).run(args);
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
    System.out.println("\nTimes are sums over the certified networks.");
    without.forEach(System.out::println);
  }

  private void row(String title, Algorithm exact, Stream<Instance> networks) throws IOException {
    List<Timing> timings = new ArrayList<>();
    int all = 0;
    int proved = 0;
    for (Instance instance : (Iterable<Instance>) networks::iterator) {
      Solution solution = Solution.solve(exact, instance, Settings.within(LIMIT));
      all++;
      if (solution.status() == Status.OPTIMAL) {
        proved++;
        certify(solution, timings);
      }
    }
    long[] bytes = timings.stream().mapToLong(Timing::bytes).sorted().toArray();
    Sheet.row(
        title,
        proved + " of " + all,
        timings.size() + " (" + Sheet.percent(timings.size(), proved, 1) + ")",
        timings.stream().filter(Timing::refutes).count(),
        bytes.length == 0 ? "" : Sheet.number(bytes[bytes.length / 2] / 1e3, 1),
        bytes.length == 0 ? "" : Sheet.number(bytes[bytes.length - 1] / 1e3, 1),
        sum(timings, Timing::prove),
        sum(timings, Timing::write),
        sum(timings, Timing::java),
        sum(timings, Timing::python),
        timings.stream().filter(it -> it.java() <= it.prove()).count());
  }

  private void certify(Solution solution, List<Timing> timings) throws IOException {
    try {
      timings.add(timer.time(solution, LIMIT));
    } catch (NoCertificateException e) {
      without.add("No certificate for " + solution.instance().name() + ": " + e.getMessage() + ".");
    }
  }

  private static String sum(List<Timing> timings, ToDoubleFunction<Timing> seconds) {
    return Sheet.number(timings.stream().mapToDouble(seconds).sum(), 3);
  }
}
