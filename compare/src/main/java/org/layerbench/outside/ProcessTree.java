package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.layerbench.algorithm.Deadline;

/**
 * A process, all that it starts and its temporary folder, removed together on closing and when
 * Layerbench exits.
 *
 * <p>A process whose parent has exited is no longer anyone's descendant. So descendants are noted
 * while they can be seen, and on Linux the rest are known by a mark in their environment.
 */
final class ProcessTree implements AutoCloseable {
  /** How long a process gets to finish: after its time limit, a signal, or the end of its input. */
  static final Duration GRACE = Duration.ofMillis(500);

  static final Duration POLL_INTERVAL = Duration.ofMillis(50);

  private static final String MARK = "LAYERBENCH_RUN";
  private static final int MAX_SCANS = 10;
  private static final Set<ProcessTree> OPEN = ConcurrentHashMap.newKeySet();

  /** Guarded by {@link #OPEN}. */
  private static boolean exiting;

  /** In Linux's status of a process: bit 14, SIGTERM, of the signals that it blocks or catches. */
  private static final Pattern HANDLES_SIGTERM =
      Pattern.compile("(?m)^Sig(?:Blk|Cgt):\\s*\\w*[4-7c-f]\\w{3}$");

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ProcessTree::closeAll));
  }

  private final String mark = UUID.randomUUID().toString();
  private final TemporaryFolder folder;
  private final Process process;
  private final Pipes pipes;
  private final ErrorLog errors;

  /** Start times are known only to the second at which the machine booted. */
  private final Instant start = Instant.now().minusSeconds(2);

  /** A parent comes before its children. */
  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  /** Takes the folder over, and gives the process an empty one inside it. */
  ProcessTree(ProcessBuilder builder, TemporaryFolder folder) throws IOException {
    this.folder = folder;
    builder.environment().put(MARK, mark);
    // What Python holds in its buffer would never reach us from a worker, or a killed program.
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    errors = new ErrorLog(folder.file("log"));
    if (builder.redirectError().equals(ProcessBuilder.Redirect.PIPE)) {
      builder.redirectError(ProcessBuilder.Redirect.appendTo(errors.file()));
    }
    synchronized (OPEN) {
      try {
        if (exiting) {
          throw new IOException("Layerbench is exiting");
        }
        Path scratch = Files.createDirectory(folder.file("scratch").toPath());
        builder.environment().put("LAYERBENCH_SCRATCH", scratch.toString());
        process = builder.start();
      } catch (IOException e) {
        folder.close();
        throw e;
      }
      pipes = new Pipes(process);
      members.add(process.toHandle());
      OPEN.add(this);
    }
  }

  private static void closeAll() {
    synchronized (OPEN) {
      exiting = true;
    }
    closeAfterInput(List.copyOf(OPEN));
  }

  /** Ends each process's input, and gives them a moment to exit by themselves before closing. */
  static void closeAfterInput(List<ProcessTree> trees) {
    trees.forEach(tree -> tree.pipes.write("", true));
    Deadline deadline = Deadline.after(GRACE);
    for (ProcessTree tree : trees) {
      try {
        tree.process.waitFor(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      tree.close();
    }
  }

  Process process() {
    return process;
  }

  Pipes pipes() {
    return pipes;
  }

  ErrorLog errors() {
    return errors;
  }

  /** The nanoseconds to wait before looking at the processes again. */
  static long pause(Deadline deadline) {
    return Math.min(POLL_INTERVAL.toNanos(), deadline.remaining().toNanos());
  }

  /** The cause of a failure, if the process has exited with a code other than 0. */
  Optional<String> exitFault() {
    return process.isAlive() || process.exitValue() == 0
        ? Optional.empty()
        : Optional.of("it exited with code " + process.exitValue() + ".");
  }

  /** Call it some times a second. It fails the run if too much has been written. */
  void watch() throws InterruptedException {
    pipes.awaitOutput(Duration.ZERO);
    Pipes.requireWithinLimit(errors.file().length());
    noteDescendants();
  }

  private synchronized void noteDescendants() {
    members.removeIf(member -> !member.isAlive());
    if (process.isAlive()) {
      process.descendants().forEach(members::add);
    }
  }

  /**
   * Sends SIGTERM to each process that handles it, and to that one's descendants, and returns them.
   * Any other would only die, and may be a script or a filter that has yet to pass on the code.
   */
  synchronized List<ProcessHandle> requestStop() {
    noteDescendants();
    members.addAll(orphans());
    Set<ProcessHandle> asked = new LinkedHashSet<>();
    for (ProcessHandle member : members) {
      if (handlesSigterm(member) && asked.add(member)) {
        member.descendants().forEach(asked::add);
      }
    }
    asked.forEach(ProcessHandle::destroy);
    return List.copyOf(asked);
  }

  /** Only Linux tells. Elsewhere it is assumed of every process, if the system has the signal. */
  private static boolean handlesSigterm(ProcessHandle member) {
    try {
      return HANDLES_SIGTERM.matcher(systemFile(member, "status")).find();
    } catch (IOException e) {
      return member.supportsNormalTermination();
    }
  }

  /** Kills the processes, and keeps their files. */
  synchronized void kill() {
    noteDescendants();
    members.forEach(ProcessHandle::destroyForcibly);
    // One that is being ended may just have started another.
    for (int scan = 0; scan < MAX_SCANS; scan++) {
      List<ProcessHandle> orphans = orphans();
      if (orphans.isEmpty()) {
        break;
      }
      orphans.forEach(ProcessHandle::destroyForcibly);
      members.addAll(orphans);
    }
  }

  @Override
  public synchronized void close() {
    if (OPEN.contains(this)) {
      kill();
      folder.close();
      OPEN.remove(this);
    }
  }

  private List<ProcessHandle> orphans() {
    return ProcessHandle.allProcesses()
        .filter(other -> !members.contains(other) && isMarked(other))
        .toList();
  }

  private boolean isMarked(ProcessHandle other) {
    if (other.info().startInstant().filter(start::isBefore).isEmpty()) {
      return false;
    }
    try {
      return systemFile(other, "environ").contains(MARK + "=" + mark);
    } catch (IOException e) {
      return false;
    }
  }

  private static String systemFile(ProcessHandle of, String name) throws IOException {
    return Files.readString(Path.of("/proc", Long.toString(of.pid()), name), ISO_8859_1);
  }
}
