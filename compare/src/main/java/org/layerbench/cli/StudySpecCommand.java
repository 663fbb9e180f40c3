package org.layerbench.cli;

import org.layerbench.spec.Specs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "spec",
    description = "Print a built-in spec, to start your own from.",
    footer = "  layerbench study spec paper > my-spec.json")
final class StudySpecCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      description = "paper, paper-graded, paper-cost, coding or signalling.")
  private String name;

  @Override
  public Integer call() {
    emit(Specs.builtInText(name), null);
    return DONE;
  }
}
