package org.layerbench.cli;

import picocli.CommandLine.Command;

@Command(
    name = "check",
    description = {
      "Check each instance's best code, and its certificate or bound. Uses no solver.",
      "Exits with 1 if an entry is missing or does not hold."
    },
    footer = "  layerbench library check instances/hard")
final class LibraryCheckCommand extends LibrarySubcommand {
  @Override
  public Integer call() {
    return checkEach(files(), entry -> {});
  }
}
