package org.layerbench.outside;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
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

  private final Path jar;
  private final Queue<HostProcess> idle = new ConcurrentLinkedQueue<>();
  private final List<Algorithm> algorithms = new ArrayList<>();

  /** Throws {@link BadInputException} unless the jar offers an algorithm that loads. */
  public Plugin(Path jar) {
    this.jar = jar;
    if (!Files.exists(jar)) {
      throw BadInputException.in(jar, "cannot read it: no such file or folder.");
    }
    ProgramDigest digest = ProgramDigest.ofJar(jar);
    List<String> offered;
    try {
      var host = new HostProcess(jar);
      offered = host.exchange(List.of(), Deadline.after(MAX_START_TIME));
      idle.add(host);
    } catch (RunFailedException e) {
      throw BadInputException.in(jar, "its algorithms cannot be loaded: " + e.getMessage());
    }
    for (int i = 0; i < offered.size(); i += 2) {
      String name = offered.get(i);
      algorithms.add(
          new OutsideAlgorithm(
              name,
              Decoding.valueOf(offered.get(i + 1)),
              (instance, settings) -> solve(name, instance, settings),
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

  private OutsideAlgorithm.Reply solve(String name, Instance instance, Settings settings) {
    // Starting a JVM is not charged against the algorithm's time limit.
    Duration limit = settings.deadline().remaining();
    HostProcess host = idle.poll();
    if (host == null) {
      host = new HostProcess(jar);
      host.exchange(List.of(), Deadline.after(MAX_START_TIME));
    }
    List<String> reply =
        host.exchange(
            List.of(
                name,
                Long.toString(settings.seed()),
                Long.toString(limit.toMillis()),
                InstanceJson.text(instance)),
            OutsideAlgorithm.killDeadline(limit));
    idle.add(host);
    Map<String, Long> counters = new HashMap<>();
    for (int i = 2; i < reply.size(); i += 2) {
      counters.put(reply.get(i), Long.valueOf(reply.get(i + 1)));
    }
    return new OutsideAlgorithm.Reply(reply.get(0), Boolean.parseBoolean(reply.get(1)), counters);
  }

  /** Ends the JVMs that are waiting for a run. Call it once all runs have returned. */
  @Override
  public void close() {
    for (HostProcess host = idle.poll(); host != null; host = idle.poll()) {
      host.close();
    }
  }
}
