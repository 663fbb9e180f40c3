package org.layerbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.certificate.Certificate;
import org.layerbench.field.CodingStage;
import org.layerbench.json.StatedSolution;
import org.layerbench.listing.SolutionText;
import org.layerbench.listing.TrialsText;
import org.layerbench.network.Instance;
import org.layerbench.optima.SolutionFile;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Derive the rates from a solution's code or labels.",
      "Exits with 1 if the code is illegal, the stated rates or cost differ, or its coefficients or a"
          + " certificate do not hold."
    },
    footer = {
      "  layerbench verify net.json best.json",
      "  layerbench verify net.json best.json --certificate best.cert",
      "  layerbench verify net.json best.json --field-bits 8 --packets 16"
    })
final class VerifyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "An instance file.")
  private Path instanceFile;

  @Parameters(index = "1", paramLabel = "SOLUTION", description = "A solution file for it.")
  private Path solutionFile;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Also check this certificate that no code is fairer. Uses no solver.")
  private @Nullable Path certificateFile;

  @Mixin private AmongOption among;

  @ArgGroup(
      exclusive = false,
      heading = "%nThe coding stage, whose losses leave the exit code as it is:%n")
  private @Nullable Coding coding;

  private static final class Coding {
    @Option(
        names = "--field-bits",
        paramLabel = "M",
        required = true,
        description = "Also run the code with random coefficients from GF(2^M), M = 1 to 16.")
    private int fieldBits;

    @Option(
        names = "--packets",
        paramLabel = "P",
        description = "Packets in one unit (default: 1). All layers together may have 4,096.")
    private int packets = 1;

    @Option(
        names = "--trials",
        paramLabel = "N",
        converter = Converters.Positive.class,
        description = "Draws of the coefficients (default: 100).")
    private int trials = 100;

    @Option(names = "--seed", paramLabel = "S", description = "For the draws (default: 1).")
    private long seed = 1;

    String run(Solution solution) {
      var stage = new CodingStage(fieldBits, packets);
      return TrialsText.write(solution, stage, stage.trials(solution, seed, trials));
    }
  }

  @Override
  public Integer call() {
    CodeClass atLeast = among.atLeast(certificateFile);
    Instance instance = readInstance(instanceFile);
    SolutionFile checked =
        certificateFile == null
            ? SolutionFile.check(solutionFile, instance, this::warn)
            : SolutionFile.certify(
                solutionFile, instance, Certificate.inFile(certificateFile), atLeast, this::warn);

    Solution derived = checked.derived();
    out().print(SolutionText.rates(derived) + (coding == null ? "" : coding.run(derived)));
    List<String> faults = checked.falseClaims();
    if (faults.isEmpty()) {
      out().println(conclusion(checked.stated(), derived));
    }
    out().flush();
    faults.forEach(fault -> err().println("error: " + solutionFile + ": " + fault));
    return faults.isEmpty() ? DONE : FAILED;
  }

  private static String conclusion(StatedSolution stated, Solution derived) {
    String claim =
        stated.status() == Status.OPTIMAL ? " Its claim to be optimal is not checked." : "";
    return "verified: the code is legal"
        + (stated.rates().isPresent() ? " and gives the stated rates." : "; no rates are stated.")
        + stated
            .coefficients()
            .map(
                found ->
                    " Every receiver decodes its rate with the coefficients from GF(2^%s)."
                        .formatted(found.bits()))
            .orElse("")
        + (derived.isCertified() ? "\n" + SolutionText.certified(derived) : claim);
  }
}
