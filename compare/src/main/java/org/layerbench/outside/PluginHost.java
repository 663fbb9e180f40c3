package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.JsonOutput;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;

/**
 * The process in which a {@link Plugin}'s algorithms run. It answers an empty line with each one's
 * name and rule on decoding. It answers a message of name, seed, milliseconds and instance with a
 * solution, and whether the time limit was reached. It halts when its input ends.
 */
final class PluginHost {
  static final String FAILED = "failed";
  private static final String DONE = "done";

  /** Tells a message from what a JVM or a native library prints, perhaps on the same line. */
  private static final String START = "layerbench-message\t";

  private static final Map<String, Algorithm> ALGORITHMS = new LinkedHashMap<>();

  private PluginHost() {}

  /** One line, with tabs between the parts. JSON loses nothing by having other white space. */
  static String encode(List<?> message) {
    return message.stream()
        .map(part -> part.toString().replace('\t', ' ').replace('\n', ' ').replace('\r', ' '))
        .collect(Collectors.joining("\t", START, ""));
  }

  static boolean isMessage(String line) {
    return line.contains(START);
  }

  static List<String> decode(String line) {
    return List.of(line.substring(line.indexOf(START) + START.length()).split("\t", -1));
  }

  public static void main(String[] args) {
    var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    var out = new PrintStream(System.out, true, UTF_8);
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    // Work is done beside this thread, so that it sees Layerbench go even if an algorithm hangs.
    ExecutorService worker = Executors.newSingleThreadExecutor();
    try {
      in.lines().forEach(line -> worker.execute(() -> out.println(encode(answer(line)))));
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static List<?> answer(String line) {
    return line.isEmpty() ? discover() : solve(decode(line));
  }

  private static List<?> discover() {
    List<String> message = new ArrayList<>(List.of(DONE));
    try {
      for (Algorithm algorithm : ServiceLoader.load(Algorithm.class)) {
        ALGORITHMS.put(algorithm.name(), algorithm);
        message.addAll(List.of(algorithm.name(), algorithm.decoding().name()));
      }
      return message;
    } catch (Exception | Error e) {
      return List.of(FAILED, e + (e.getCause() == null ? "" : ", from " + e.getCause()));
    }
  }

  private static List<?> solve(List<String> request) {
    try {
      Algorithm algorithm = Objects.requireNonNull(ALGORITHMS.get(request.get(0)));
      var deadline = Deadline.after(Duration.ofMillis(Long.parseLong(request.get(2))));
      Instance instance = InstanceJson.parse(request.get(3), "the instance", "", warning -> {});
      Result result =
          algorithm.solve(instance, new Settings(Long.parseLong(request.get(1)), deadline));
      Solution solution =
          Solution.check(instance, algorithm.name(), algorithm.decoding(), result.code());
      JsonOutput.Fields fields =
          json -> {
            SolutionJson.fields(solution, json);
            JsonOutput.counters(json, result.counters());
          };
      return List.of(DONE, JsonOutput.text(fields), result.timeLimitReached());
    } catch (IllegalCodeException e) {
      return List.of(FAILED, "its code is illegal: " + e.getMessage());
    } catch (Exception | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      return List.of(FAILED, "it crashed: " + e + (trace.length > 0 ? " at " + trace[0] : ""));
    }
  }
}
