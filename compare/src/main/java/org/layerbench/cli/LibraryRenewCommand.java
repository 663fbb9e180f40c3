package org.layerbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layerbench.batch.Runner;
import org.layerbench.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "renew",
    description = {
      "Run exact where an entry is missing or does not hold, store the result, and check it.",
      "A stored code is never replaced by a worse one."
    },
    footer = {
      "  layerbench library renew instances/hard",
      "  layerbench library renew instances/hard --retry --time-limit 600",
      "  layerbench library renew instances/hard/open/NAME.json --code mine.json"
    })
final class LibraryRenewCommand extends LibrarySubcommand {
  @Option(
      names = "--retry",
      description = "Also run exact on the sound entries that have no certificate.")
  private boolean retry;

  @Option(
      names = "--code",
      paramLabel = "SOLUTION",
      description =
          "For one instance: store this file's code if it is fairer,"
              + " with a certificate if it meets the bound of exact.")
  private @Nullable Path offered;

  @Mixin private RunOptions run;

  @Override
  public Integer call() {
    List<Path> files = files();
    if (offered != null && files.size() > 1) {
      throw new BadInputException("--code is for one instance; name its file.");
    }
    Runner runner = run.runner();
    Optional<Path> code = Optional.ofNullable(offered);
    return checkEach(files, entry -> entry.renew(code, retry, runner.timeLimit(), runner.seed()));
  }
}
