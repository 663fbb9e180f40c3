package org.layerbench.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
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
    ProcessBuilder builder =
        command(workspace, arguments).redirectOutput(out.toFile()).redirectError(err.toFile());
    long start = System.nanoTime();
    int exited = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exited != exitCode) {
      throw new IOException(
          "%s exited with %s: %s".formatted(builder.command(), exited, Files.readString(err)));
    }
    return new Launch(seconds, Files.readString(out), Files.readString(err));
  }

  /** Whether the command ends well in a heap of this size. */
  static boolean succeedsInHeap(Workspace workspace, int megabytes, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        command(workspace, arguments)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", "-Xmx" + megabytes + "m");
    return builder.start().waitFor() == 0;
  }

  private static ProcessBuilder command(Workspace workspace, Object... arguments) {
    Path launcher = Workspace.ROOT.resolve("scripts/layerbench").toAbsolutePath();
    return new ProcessBuilder(
            Stream.concat(Stream.of(launcher), Stream.of(arguments)).map(Object::toString).toList())
        .directory(workspace.folder().toFile());
  }
}
