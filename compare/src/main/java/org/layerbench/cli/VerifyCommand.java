package org.layerbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.json.StatedSolution;
import org.layerbench.listing.SolutionText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Derive the rates from a solution's code.",
      "Exits with 1 if the code is illegal or the stated rates differ."
    },
    footer = "  layerbench verify net.json best.json")
final class VerifyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "An instance file.")
  private Path instanceFile;

  @Parameters(index = "1", paramLabel = "SOLUTION", description = "A solution file for it.")
  private Path solutionFile;

  @Override
  public Integer call() {
    SolutionFile checked = SolutionFile.check(solutionFile, readInstance(instanceFile), this::warn);
    StatedSolution stated = checked.stated();
    Solution derived = checked.derived();
    out().print(SolutionText.rates(derived));
    List<String> faults = stated.falseClaims(derived);
    if (faults.isEmpty()) {
      out().println(conclusion(stated));
    }
    out().flush();
    faults.forEach(fault -> err().println("error: " + solutionFile + ": " + fault));
    return faults.isEmpty() ? DONE : FAILED;
  }

  private static String conclusion(StatedSolution stated) {
    return "verified: the code is legal"
        + (stated.rates().isPresent() ? " and gives the stated rates." : "; no rates are stated.")
        + (stated.status() == Status.OPTIMAL ? " Its claim to be optimal is not checked." : "");
  }
}
