package org.layerbench.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line in this process. */
public record Invocation(int exitCode, String out, String err) {
  /** The top of the repository. */
  public static final Path ROOT = Path.of(System.getProperty("layerbench.root"));

  public static Invocation of(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(exitCode, out.toString(), err.toString());
  }
}
