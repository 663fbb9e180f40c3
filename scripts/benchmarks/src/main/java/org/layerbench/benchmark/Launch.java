package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One whole command, timed from the start of {@code scripts/layerbench} to its exit. */
record Launch(double seconds, String out, String err) {
  /** Runs in the workspace's folder, and throws unless the exit code is the expected one. */
  static Launch of(Workspace workspace, int exitCode, Object... arguments)
      throws IOException, InterruptedException {
    Path out = workspace.folder().resolve("out.log");
    Path err = workspace.folder().resolve("err.log");
    Path launcher = Workspace.ROOT.resolve("scripts/layerbench").toAbsolutePath();
    var builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(launcher), Stream.of(arguments))
                    .map(Object::toString)
                    .toList())
            .directory(workspace.folder().toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    long start = System.nanoTime();
    int exited = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exited != exitCode) {
      throw new IOException(
          "%s exited with %s: %s".formatted(builder.command(), exited, Files.readString(err)));
    }
    return new Launch(seconds, Files.readString(out), Files.readString(err));
  }
}
