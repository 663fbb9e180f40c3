package org.layerbench.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.batch.Runner;
import org.layerbench.cli.Invocation;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

class PluginTest {
  @TempDir Path folder;

  /** Misbehaves as the instance's name says. */
  public static final class Unruly implements Algorithm {
    @Override
    public String name() {
      return "unruly";
    }

    @Override
    public Result solve(Instance instance, Settings settings) {
      System.out.println("chatter");
      while (instance.name().equals("hang")) {
        Thread.onSpinWait();
      }
      if (instance.name().equals("exit")) {
        System.exit(0);
      }
      if (instance.name().equals("crash")) {
        throw new IllegalStateException("oops");
      }
      var code = new Code(List.of(LinkCode.fresh(instance.name().equals("illegal") ? 9 : 0, 1, 1)));
      var lie = new Bound(Objective.FAIRNESS, Rates.of(1), Bound.Proof.SOLVER);
      return new Result(
          code, Optional.of(lie), false, Map.of("tries\t\\n\né", 7L, Result.REUSED, 1L));
    }
  }

  /** Fails as it is loaded, with an error that no loader expects. */
  public static final class Nameless implements Algorithm {
    @Override
    public String name() {
      throw new AssertionError("no\tname\nyet");
    }

    @Override
    public Result solve(Instance instance, Settings settings) {
      return Result.of(new Code(List.of()));
    }
  }

  private void offer(Class<? extends Algorithm> algorithm) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Algorithm.class.getName()), algorithm.getName());
  }

  private static void tool(String name, Object... args) {
    String[] words = List.of(args).stream().map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  @Test
  void theJavaExampleBuildsAndIsGraded() {
    Path example = Invocation.ROOT.resolve("docs/examples/java/src/main");
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("my plugin.jar");
    tool(
        "javac",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes,
        example.resolve("java/example/SameForAll.java"),
        example.resolve("java/example/Grading.java"));
    tool("jar", "cf", jar, "-C", classes, ".", "-C", example.resolve("resources"), ".");
    Invocation run =
        Invocation.of(
            "compare",
            Invocation.ROOT.resolve("instances/samples"),
            "--plugin",
            jar,
            "-a",
            "same-for-all,exact",
            "--format",
            "csv");
    assertThat(run.out())
        .as(run.err())
        .contains("butterfly,same-for-all,heuristic,optimal,2 2,")
        .contains("four-receivers,same-for-all,heuristic,short,1 1 1 1,");
  }

  @Test
  void aFaultFailsOneRunAndTheNextGoesOn() throws IOException {
    offer(Unruly.class);
    var instance = new Instance("fine", "s", List.of("t"), List.of(new Edge("s", "t", 2)));
    try (var plugin = new Plugin(folder)) {
      Algorithm unruly = plugin.algorithms().get(0);
      Map.of(
              "hang",
              "did not finish",
              "exit",
              "wrote no solution",
              "crash",
              "oops",
              "illegal",
              "link 9")
          .forEach(
              (fault, message) -> {
                var runner = new Runner(Duration.ofSeconds(fault.equals("hang") ? 0 : 60), 1);
                assertThatThrownBy(() -> runner.solve(unruly, instance.withName(fault)))
                    .hasMessageContaining(message);
              });
      Solution solution = Solution.solve(unruly, instance, Settings.unlimited());
      assertThat(solution.rates()).isEqualTo(Rates.of(1));
      assertThat(solution.status()).isEqualTo(Status.HEURISTIC);
      assertThat(solution.counters()).isEqualTo(Map.of("tries\t\\n\né", 7L, "statedReused", 1L));
    }
  }

  @Test
  void aJarThatIsMissingOrFailsToLoadIsBadInput() throws IOException {
    assertThatThrownBy(() -> new Plugin(folder.resolve("no.jar")))
        .hasMessageEndingWith("no.jar: cannot read it: no such file or folder.");
    offer(Nameless.class);
    assertThatThrownBy(() -> new Plugin(folder))
        .hasMessageEndingWith("cannot be loaded: java.lang.AssertionError: no name yet");
  }

  @Test
  void aFileWithoutAlgorithmsIsBadInput() throws IOException {
    Path jar = Files.writeString(folder.resolve("not.jar"), "text");
    assertThatThrownBy(() -> new Plugin(jar))
        .hasMessageContaining("not.jar: it offers no algorithm");
  }
}
