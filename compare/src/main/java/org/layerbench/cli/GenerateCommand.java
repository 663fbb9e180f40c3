package org.layerbench.cli;

import picocli.CommandLine.Command;

@Command(
    name = "generate",
    description = "Make instances.",
    synopsisSubcommandLabel = "FAMILY",
    subcommands = GenerateVertexCoverCommand.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  layerbench generate random --nodes 40 --receivers 10 --count 20 -o nets",
      "  layerbench generate vertex-cover karate.graph -o karate.json"
    })
final class GenerateCommand {}
