package org.layerbench.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.certificate.InvalidCertificateException;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.text.BadInputException;
import org.layerbench.text.HeapLimitError;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into one message and an exit code. */
final class Failures {
  private Failures() {}

  static int usage(ParameterException e, PrintWriter err) {
    err.println("error: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return Subcommand.BAD_INPUT;
  }

  static int report(Throwable e, PrintWriter err) {
    if (System.getenv("LAYERBENCH_DEBUG") != null) {
      e.printStackTrace(err);
    }
    if (e instanceof BadInputException || e instanceof HeapLimitError) {
      err.println("error: " + e.getMessage());
      return Subcommand.BAD_INPUT;
    }
    if (e instanceof RunFailedException
        || e instanceof IllegalCodeException
        || e instanceof InvalidCertificateException
        || e instanceof UncheckedIOException) {
      err.println("error: " + e.getMessage());
    } else {
      err.println("error: a defect in Layerbench: " + e + ". LAYERBENCH_DEBUG=1 shows where.");
    }
    return Subcommand.FAILED;
  }
}
