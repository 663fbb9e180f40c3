package org.layerbench.cli;

import picocli.CommandLine.Command;

@Command(
    name = "study",
    description = "Run resumable sweeps, and report on them.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      StudyRunCommand.class,
      StudyReportCommand.class,
      StudyInstanceCommand.class,
      StudySpecCommand.class,
    },
    footerHeading = "%nExamples:%n",
    footer = {"  layerbench study run paper -o paper", "  layerbench study report paper"})
final class StudyCommand {}
