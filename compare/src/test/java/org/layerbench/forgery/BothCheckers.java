package org.layerbench.forgery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.cli.Main;

/** Runs {@code verify --certificate} in this process, and the Python checker in one of its own. */
public final class BothCheckers implements AutoCloseable {
  private static final String LOOP =
      """
      import runpy, sys
      check = runpy.run_path(sys.argv[1])["check"]
      for line in sys.stdin:
          print(check(*line.rstrip("\\n").split("\\t"))[0], flush=True)
      """;

  /** The two exit codes, and what the Java checker wrote to standard error. */
  public record Verdicts(int java, int python, String message) {}

  private final Process python;
  private final Writer requests;
  private final BufferedReader answers;

  /** Starts {@code python3} with the checker of the repository at {@code root}. */
  public BothCheckers(Path root) throws IOException {
    String script = root.resolve("scripts/check-certificate").toString();
    python = new ProcessBuilder("python3", "-c", LOOP, script).redirectErrorStream(true).start();
    requests = python.outputWriter(UTF_8);
    answers = python.inputReader(UTF_8);
  }

  public Verdicts check(Path instance, Path solution, Path certificate) {
    return check(instance, solution, certificate, CodeClass.ALL);
  }

  /** With the option {@code --among}. */
  public Verdicts check(Path instance, Path solution, Path certificate, CodeClass among) {
    var err = new StringWriter();
    String[] args = {
      "verify",
      instance.toString(),
      solution.toString(),
      "--certificate",
      certificate.toString(),
      "--among=" + among
    };
    int java = Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), args);
    return new Verdicts(java, python(instance, solution, certificate, among), err.toString());
  }

  /** The Python checker's exit code. */
  public int python(Path instance, Path solution, Path certificate, CodeClass among) {
    try {
      requests.write(instance + "\t" + solution + "\t" + certificate + "\t" + among + "\n");
      requests.flush();
      String answer = answers.readLine();
      if (answer == null || !answer.matches("\\d")) {
        throw new IOException("the Python checker crashed on " + certificate + ": " + answer);
      }
      return Integer.parseInt(answer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    python.destroy();
  }
}
