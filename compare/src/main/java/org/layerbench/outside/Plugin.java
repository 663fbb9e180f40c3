package org.layerbench.outside;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.json.StatedSolution;
import org.layerbench.text.BadInputException;

/**
 * A jar, or a folder of classes, that offers {@link Algorithm}s through {@code ServiceLoader}.
 *
 * <p>They run in JVMs of their own, because a thread that hangs cannot be ended and one that exits
 * would take the whole comparison with it. A JVM is kept for the next run unless its run failed.
 * All end on closing, or with Layerbench. Thread-safe.
 */
@API(status = STABLE)
public final class Plugin implements AutoCloseable {
  private static final Duration MAX_START_TIME = Duration.ofSeconds(60);

  private final WorkerPool pool;
  private final List<Algorithm> algorithms = new ArrayList<>();

  /** Throws {@link BadInputException} unless the jar offers an algorithm that loads. */
  public Plugin(Path jar) {
    this(jar, warning -> {});
  }

  /** The same, with someone to tell if a failed run is tried again on a new JVM. */
  @API(status = API.Status.INTERNAL)
  public Plugin(Path jar, Consumer<String> warnings) {
    pool = new WorkerPool(folder -> host(jar), warnings);
    ProgramDigest digest = ProgramDigest.ofJar(jar);
    List<String> offered;
    try {
      offered = pool.run(jar.toString(), Plugin::greet);
    } catch (RunFailedException e) {
      throw BadInputException.in(jar, "its algorithms cannot be loaded: " + e.getMessage());
    }
    for (int i = 0; i < offered.size(); i += 2) {
      String name = offered.get(i);
      algorithms.add(
          new OutsideAlgorithm(
              name,
              Decoding.valueOf(offered.get(i + 1)),
              (answers, settings) -> solve(name, answers, settings),
              digest));
    }
    if (algorithms.isEmpty()) {
      close();
      throw BadInputException.in(
          jar,
          "it offers no algorithm. It must be a jar that lists its classes in META-INF/services/"
              + Algorithm.class.getName()
              + ".");
    }
  }

  /** The jar's algorithms under their own names, ready to be added to a catalog. */
  public List<Algorithm> algorithms() {
    return List.copyOf(algorithms);
  }

  /** A JVM like this one, with the jar on its class path. What it prints is dropped. */
  private static ProcessBuilder host(Path jar) {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k",
            "-cp",
            System.getProperty("java.class.path") + File.pathSeparator + jar.toAbsolutePath(),
            PluginHost.class.getName())
        .redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  /** Waits for the host to load the jar, and returns the names and rules on decoding. */
  private static List<String> greet(WorkerProcess host) {
    return exchange(host, "", MAX_START_TIME);
  }

  private static List<String> exchange(WorkerProcess host, String request, Duration limit) {
    List<String> reply = PluginHost.decode(host.exchange(request, PluginHost::isMessage, limit));
    if (reply.get(0).equals(PluginHost.FAILED)) {
      throw new RunFailedException(reply.get(1));
    }
    return reply.subList(1, reply.size());
  }

  private Result solve(String name, Answers answers, Settings settings) {
    // Starting a JVM is not charged against the algorithm's time limit.
    Duration limit = settings.deadline().remaining();
    String instance = InstanceJson.text(answers.instance());
    String request = PluginHost.encode(List.of(name, settings.seed(), limit.toMillis(), instance));
    List<String> reply =
        pool.run(
            name,
            host -> {
              if (!host.hasReplied()) {
                greet(host);
              }
              return exchange(host, request, limit);
            });
    StatedSolution solution = SolutionJson.parse(reply.get(0), "its output");
    return answers.result(solution, Boolean.parseBoolean(reply.get(1)), Map.of());
  }

  /** Ends the JVMs that are waiting for a run. Call it once all runs have returned. */
  @Override
  public void close() {
    pool.close();
  }
}
