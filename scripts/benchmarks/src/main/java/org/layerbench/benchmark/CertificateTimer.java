package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Solution;
import org.layerbench.certificate.Certificate;
import org.layerbench.exact.Certifier;
import org.layerbench.exact.Certifier.NoCertificateException;
import org.layerbench.forgery.BothCheckers;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;

/**
 * Times the writing of a certificate, and both checkers. A check's time includes reading the three
 * files and deriving the rates, but not the start of Java or Python. Fails if a checker refuses.
 */
final class CertificateTimer implements AutoCloseable {
  /** One certificate's size in bytes, and its times in seconds. */
  record Timing(
      long bytes, boolean refutes, double prove, double write, double java, double python) {}

  private final BothCheckers checkers = new BothCheckers(Workspace.ROOT);
  private final Workspace workspace = new Workspace();
  private final Path instanceFile = workspace.folder().resolve("instance.json");
  private final Path solutionFile = workspace.folder().resolve("solution.json");
  private final Path certificateFile = workspace.folder().resolve("certificate");

  CertificateTimer() throws IOException {}

  Timing time(Solution solution, Duration limit) throws IOException, NoCertificateException {
    Files.writeString(instanceFile, InstanceJson.text(solution.instance()));
    Files.writeString(solutionFile, SolutionJson.text(solution));
    long start = System.nanoTime();
    String text = Certifier.certify(solution, Deadline.after(limit));
    Files.writeString(certificateFile, text);
    long written = System.nanoTime();
    SolutionJson.read(solutionFile, warning -> {})
        .check(InstanceJson.read(instanceFile))
        .certify(Certificate.inFile(certificateFile));
    long checked = System.nanoTime();
    if (checkers.python(instanceFile, solutionFile, certificateFile, CodeClass.PATHS) != 0) {
      throw new IllegalStateException("Python refuses the certificate of " + solution.instance());
    }
    return new Timing(
        text.length(),
        text.contains("\nlayer "),
        solution.seconds(),
        (written - start) / 1e9,
        (checked - written) / 1e9,
        (System.nanoTime() - checked) / 1e9);
  }

  @Override
  public void close() throws IOException {
    checkers.close();
    workspace.close();
  }
}
