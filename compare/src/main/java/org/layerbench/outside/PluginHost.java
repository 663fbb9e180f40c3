package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;

/**
 * The process in which a {@link Plugin}'s algorithms run. It first sends each one's name and rule
 * on decoding. It then answers requests of name, seed, milliseconds and instance, and halts when
 * its input ends.
 */
final class PluginHost {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final Map<String, Algorithm> algorithms = new LinkedHashMap<>();

  private PluginHost() {}

  public static void main(String[] args) throws IOException {
    var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    var host = new PluginHost();
    // Work is done beside this thread, so that it sees Layerbench go even if an algorithm hangs.
    ExecutorService worker = Executors.newSingleThreadExecutor();
    worker.execute(() -> host.reply(host.discover()));
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        List<String> request = PluginProtocol.decode(line);
        worker.execute(() -> host.reply(host.solve(request)));
      }
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void reply(List<String> message) {
    try {
      out.write((PluginProtocol.encode(message) + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      Runtime.getRuntime().halt(0);
    }
  }

  private List<String> discover() {
    List<String> message = new ArrayList<>(List.of(PluginProtocol.DONE));
    try {
      for (Algorithm algorithm : ServiceLoader.load(Algorithm.class)) {
        algorithms.put(algorithm.name(), algorithm);
        message.addAll(List.of(algorithm.name(), algorithm.decoding().name()));
      }
      return message;
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      return List.of(
          PluginProtocol.FAILED, e + (e.getCause() == null ? "" : ", from " + e.getCause()));
    }
  }

  private List<String> solve(List<String> request) {
    try {
      Algorithm algorithm = Objects.requireNonNull(algorithms.get(request.get(0)));
      var deadline = Deadline.after(Duration.ofMillis(Long.parseLong(request.get(2))));
      Instance instance = InstanceJson.parse(request.get(3), "the instance", "", warning -> {});
      Result result =
          algorithm.solve(instance, new Settings(Long.parseLong(request.get(1)), deadline));
      Solution solution =
          Solution.check(instance, algorithm.name(), algorithm.decoding(), result.code());
      List<String> message =
          new ArrayList<>(List.of(PluginProtocol.DONE, SolutionJson.text(solution)));
      message.add(Boolean.toString(result.timeLimitReached()));
      result.counters().forEach((name, value) -> message.addAll(List.of(name, value.toString())));
      return message;
    } catch (IllegalCodeException e) {
      return List.of(PluginProtocol.FAILED, "its code is illegal: " + e.getMessage());
    } catch (Exception | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      return List.of(
          PluginProtocol.FAILED, "it crashed: " + e + (trace.length > 0 ? " at " + trace[0] : ""));
    }
  }
}
