package org.layerbench.cli;

import picocli.CommandLine.Command;

@Command(
    name = "generate",
    description = "Make instances.",
    synopsisSubcommandLabel = "FAMILY",
    footerHeading = "%nExamples:%n",
    footer = "  layerbench generate random --nodes 40 --receivers 10 --count 20 -o nets")
final class GenerateCommand {}
