package org.layerbench.outside;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.text.BadInputException;

/** Our end of one {@link PluginHost}. It serves one run at a time. */
final class HostProcess implements AutoCloseable {
  private final ProcessTree tree;
  private final DataInputStream in;
  private final DataOutputStream out;

  /** Starts a JVM like this one, with the jar on its class path. What it prints is dropped. */
  HostProcess(Path jar) {
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k",
            "-cp",
            System.getProperty("java.class.path") + File.pathSeparator + jar.toAbsolutePath(),
            PluginHost.class.getName());
    try {
      tree = new ProcessTree(builder.redirectError(ProcessBuilder.Redirect.DISCARD));
    } catch (IOException e) {
      throw new RunFailedException("Java could not be started: " + BadInputException.reason(e), e);
    }
    in = new DataInputStream(tree.process().getInputStream());
    out = new DataOutputStream(tree.process().getOutputStream());
  }

  /** Sends the request, unless it is empty, and returns the reply. A failure closes the host. */
  List<String> exchange(List<String> request, Deadline killDeadline) {
    var roundTrip =
        new FutureTask<>(
            () -> {
              if (!request.isEmpty()) {
                PluginProtocol.send(out, request);
              }
              return PluginProtocol.receive(in, OutsideAlgorithm.MAX_OUTPUT_BYTES);
            });
    var thread = new Thread(roundTrip, "layerbench-plugin");
    thread.setDaemon(true);
    thread.start();
    boolean answered = false;
    try {
      List<String> reply = roundTrip.get(killDeadline.remaining().toNanos(), TimeUnit.NANOSECONDS);
      if (reply.get(0).equals(PluginProtocol.FAILED)) {
        throw new RunFailedException(reply.get(1));
      }
      answered = true;
      return reply.subList(1, reply.size());
    } catch (TimeoutException e) {
      throw OutsideAlgorithm.tooSlow();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RunFailedException known
          ? known
          : new RunFailedException("it ended its process before it gave a code.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("it was interrupted.", e);
    } finally {
      if (!answered) {
        close();
      }
    }
  }

  @Override
  public void close() {
    tree.close();
  }
}
