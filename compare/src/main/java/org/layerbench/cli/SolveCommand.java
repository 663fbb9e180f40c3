package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.deployment.PreparedCode;
import org.layerbench.listing.SolutionListing;
import org.layerbench.network.Instance;
import org.layerbench.optima.Certification;
import org.layerbench.text.AtomicFile;
import org.layerbench.text.BadInputException;
import org.layerbench.text.EnumWord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Run one algorithm on one instance.",
    footer = {
      "  layerbench solve net.json --algorithm ml-maxflow",
      "  layerbench solve net.json --algorithm exact --time-limit 10 -o best.json",
      "  layerbench solve net.json --algorithm exact -o best.json --certificate best.cert",
      "  layerbench solve net.json --reduce-coding --field-bits 8 -o code.json"
    })
final class SolveCommand extends Subcommand {
  private enum SolutionFormat {
    TEXT,
    JSON;

    @Override
    public String toString() {
      return EnumWord.of(this);
    }
  }

  @Parameters(paramLabel = "INSTANCE", description = "An instance file.")
  private Path instanceFile;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      completionCandidates = CatalogOptions.Names.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: your own, or else ml-maxflow).")
  private @Nullable String algorithmName;

  @Mixin private RunOptions run;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "What is printed: text (the default), or json for the solution file.")
  private SolutionFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also write the solution file.")
  private @Nullable Path output;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description =
          "With exact or an exact baseline: also write the certificate of the optimum, packed if FILE ends in .gz. This"
              + " has a time limit of its own, of the same length.")
  private @Nullable Path certificateFile;

  @Mixin private AmongOption among;
  @Mixin private DeploymentOptions deployment;

  @Mixin private CatalogOptions catalog;

  @Override
  public Integer call() {
    Catalog known = catalog.catalog();
    String usual = known.addedNames().stream().findFirst().orElse("ml-maxflow");
    Algorithm algorithm = known.find(algorithmName == null ? usual : algorithmName);
    requireOutput(output, instanceFile);
    requireCertificateFile(algorithm);
    CodeClass atLeast = among.atLeast(certificateFile);
    deployment.check();
    Instance instance = readInstance(instanceFile);
    Solution solution;
    try {
      solution = run.runner().solve(algorithm, instance);
    } catch (RunFailedException e) {
      throw new RunFailedException(
          "%s: %s failed: %s".formatted(instanceFile, algorithm.name(), e.getMessage()), e);
    }
    if (certificateFile == null) {
      return write(solution);
    }
    return writeWithCertificate(
        Certification.attempt(solution, run.runner().timeLimit(), atLeast), certificateFile);
  }

  private void requireCertificateFile(Algorithm algorithm) {
    if (certificateFile == null) {
      return;
    }
    if (!Certification.isFor(algorithm)) {
      throw new BadInputException(
          "--certificate needs --algorithm exact, exact-routing or exact-intra-layer; %s has no certificates."
              .formatted(algorithm.name()));
    }
    requireOutput(certificateFile, instanceFile);
    if (output != null
        && (output.toAbsolutePath().normalize().equals(certificateFile.toAbsolutePath().normalize())
            || isSameFile(output, certificateFile))) {
      throw BadInputException.in(output, "--output and --certificate need a file each.");
    }
  }

  /** The solution comes first, so that it is kept if the certificate cannot be written. */
  private int writeWithCertificate(Certification outcome, Path file) {
    int exitCode = write(outcome.solution());
    if (outcome instanceof Certification.Certified certified) {
      certified.certificate().write(file);
    } else if (outcome instanceof Certification.Uncertified none) {
      String removed = AtomicFile.remove(file) ? " The earlier " + file + " is removed." : "";
      warn("no certificate is written: " + none.reason() + "." + removed);
    }
    return exitCode;
  }

  /** A solution for which no coefficients were found is still written, without them. */
  private int write(Solution found) {
    Optional<PreparedCode> prepared = deployment.apply(found, run.runner().timeLimit());
    var listing = new SolutionListing(found, prepared);
    emit(format == SolutionFormat.JSON ? listing.json() : listing.text(), null);
    if (output != null) {
      listing.write(output);
    }
    Optional<String> failure = prepared.flatMap(PreparedCode::failure);
    failure.ifPresent(cause -> err().println("error: " + instanceFile + ": " + cause));
    return failure.isEmpty() ? DONE : FAILED;
  }
}
