package org.layerbench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.json.JsonOutput;
import org.layerbench.json.SolutionJson;
import org.layerbench.listing.CoverListing;
import org.layerbench.listing.SolutionText;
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
      "  layerbench solve net.json --algorithm exact -o best.json --certificate best.cert"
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
      description = "What is printed: text (the default) or json.")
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
          "With exact: also write the certificate of the optimum, packed if FILE ends in .gz. This"
              + " has a time limit of its own, of the same length.")
  private @Nullable Path certificateFile;

  @Mixin private CatalogOptions catalog;

  @Override
  public Integer call() {
    Catalog known = catalog.catalog();
    String usual = known.addedNames().stream().findFirst().orElse("ml-maxflow");
    Algorithm algorithm = known.find(algorithmName == null ? usual : algorithmName);
    requireOutput(output, instanceFile);
    requireCertificateFile(algorithm);
    Instance instance = readInstance(instanceFile);
    Solution solution;
    try {
      solution = run.runner().solve(algorithm, instance);
    } catch (RunFailedException e) {
      throw new RunFailedException(
          "%s: %s failed: %s".formatted(instanceFile, algorithm.name(), e.getMessage()), e);
    }
    if (certificateFile == null) {
      write(solution);
    } else {
      writeWithCertificate(solution, certificateFile);
    }
    return DONE;
  }

  private void requireCertificateFile(Algorithm algorithm) {
    if (certificateFile == null) {
      return;
    }
    if (!Certification.isFor(algorithm)) {
      throw new BadInputException(
          "--certificate needs --algorithm exact; %s has no certificates."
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
  private void writeWithCertificate(Solution solution, Path file) {
    Certification outcome = Certification.attempt(solution, run.runner().timeLimit());
    write(outcome.solution());
    if (outcome instanceof Certification.Certified certified) {
      certified.certificate().write(file);
    } else if (outcome instanceof Certification.Uncertified none) {
      String removed = AtomicFile.remove(file) ? " The earlier " + file + " is removed." : "";
      warn("no certificate is written: " + none.reason() + "." + removed);
    }
  }

  private void write(Solution solution) {
    var cover = new CoverListing(solution);
    JsonOutput.Fields fields =
        json -> {
          SolutionJson.fields(solution, json);
          cover.field(json);
        };
    emit(
        format == SolutionFormat.JSON
            ? JsonOutput.text(fields)
            : SolutionText.write(solution) + cover.text(),
        null);
    if (output != null) {
      AtomicFile.write(output, out -> JsonOutput.write(out, fields));
    }
  }
}
