package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.layerbench.batch.Workers;

/** Prints a benchmark's Markdown table row by row, as its results come. */
final class Sheet {
  private Sheet() {}

  static void header(String... titles) {
    System.out.println();
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String number(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  static String percent(double part, double whole, int places) {
    return number(100 * part / whole, places) + "%";
  }

  /** Prints the most memory that this process has taken, where the system tells. */
  static void peakMemory() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (Files.exists(status)) {
      Files.readAllLines(status).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .forEach(line -> System.out.println("\nPeak resident memory, " + line));
    }
  }

  /** The i-th argument as a number, or the fallback. */
  static int argument(String[] args, int i, int fallback) {
    return args.length > i ? Integer.parseInt(args[i]) : fallback;
  }

  /** The results for all items, in their order. Each is worked out on one core. */
  static <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    Map<Long, R> results = new ConcurrentSkipListMap<>();
    Workers.run(
        Runtime.getRuntime().availableProcessors(),
        items.size(),
        task -> results.put(task, work.apply(items.get((int) task))));
    return List.copyOf(results.values());
  }
}
