package org.layerbench.cli;

import picocli.CommandLine.Command;

@Command(
    name = "library",
    description = "Check and renew instances that are kept with their best codes.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {LibraryCheckCommand.class, LibraryRenewCommand.class},
    footerHeading = "%nExamples:%n",
    footer = {
      "  layerbench library check instances/hard",
      "  layerbench library renew instances/hard"
    })
final class LibraryCommand {}
