package org.layerbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.grade.Comparison;
import org.layerbench.listing.Change;
import org.layerbench.listing.EarlierResults;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import picocli.CommandLine.Option;

/** The options that compare runs with earlier results. */
final class BaselineOptions {
  @Option(
      names = "--baseline",
      paramLabel = "OLD.csv",
      description = "Say which runs are fairer, and which less fair, than in this earlier CSV.")
  private @Nullable Path file;

  @Option(
      names = "--fail-on-regression",
      description = "With --baseline: exit with 1 if any run is worse.")
  private boolean failOnRegression;

  /** Reads the baseline, if one is named, and checks that it is of these instances. */
  Optional<EarlierResults> read(
      List<Path> instances, @Nullable Path output, Consumer<String> warnings) {
    if (file == null) {
      if (failOnRegression) {
        throw new BadInputException(
            "--fail-on-regression needs --baseline OLD.csv. Write that file with --format csv -o OLD.csv.");
      }
      return Optional.empty();
    }
    Subcommand.requireOutput(output, file);
    var earlier = new EarlierResults(file, warnings);
    earlier.requireSameNetworks(instances);
    return Optional.of(earlier);
  }

  /** Whether the command fails for a regression. It says so, and warns if nothing was compared. */
  boolean fails(EarlierResults earlier, List<Comparison> comparisons, PrintWriter err) {
    long runs = comparisons.stream().mapToLong(each -> each.runs().size()).sum();
    if (runs > 0 && earlier.count(comparisons, any -> true, Change.NEW) == runs) {
      err.println(
          "warning: "
              + file
              + ": it has none of these runs. The names of the instance and the algorithm must both match.");
    }
    long worse = failOnRegression ? earlier.count(comparisons, any -> true, Change.WORSE) : 0;
    if (worse > 0) {
      err.println("error: " + Spelling.count(worse, "run") + " got worse since " + file + ".");
    }
    return worse > 0;
  }
}
