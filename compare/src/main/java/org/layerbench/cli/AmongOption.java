package org.layerbench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.text.BadInputException;
import org.layerbench.text.EnumWord;
import picocli.CommandLine.Option;

/** The option that lets a certificate cover fewer than all codes. */
final class AmongOption {
  private enum CertificateScope {
    ALL,
    PATHS;

    @Override
    public String toString() {
      return EnumWord.of(this);
    }
  }

  @Option(
      names = "--among",
      paramLabel = "CODES",
      description =
          "With --certificate: the codes that it must cover, all (the default) or paths. Layer rates"
              + " may allow only the second.")
  private @Nullable CertificateScope scope;

  /** The codes that the certificate in this file, if one is named, must cover. */
  CodeClass atLeast(@Nullable Path certificate) {
    if (scope != null && certificate == null) {
      throw new BadInputException("--among is about a certificate; name one with --certificate.");
    }
    return scope == CertificateScope.PATHS ? CodeClass.PATHS : CodeClass.ALL;
  }
}
