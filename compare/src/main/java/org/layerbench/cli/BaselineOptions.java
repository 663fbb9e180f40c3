package org.layerbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.listing.Change;
import org.layerbench.listing.Changes;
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
      description = "With --baseline: exit with 1 if any run is worse, or none could be compared.")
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

  /** Whether the check for regressions fails. It says why; without that check, it only warns. */
  boolean fails(Changes changes, PrintWriter err) {
    List<String> faults = new ArrayList<>();
    changes.conflict().ifPresent(faults::add);
    if (changes.comparesAnything()) {
      changes.doubtfulRow().ifPresent(faults::add);
    } else {
      faults.add(
          file
              + ": it has none of these runs, so nothing was compared. A row must have the algorithm's name, with the same options, and be of the same network.");
    }
    long worse = changes.count(any -> true, Change.WORSE);
    if (failOnRegression && worse > 0) {
      faults.add(Spelling.count(worse, "run") + " got worse since " + file + ".");
    }
    faults.forEach(fault -> err.println((failOnRegression ? "error: " : "warning: ") + fault));
    return failOnRegression && !faults.isEmpty();
  }
}
