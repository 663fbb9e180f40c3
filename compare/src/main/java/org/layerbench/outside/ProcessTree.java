package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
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
  private static final String MARK = "LAYERBENCH_RUN";
  private static final int MAX_SCANS = 10;
  private static final Duration TIME_TO_EXIT = Duration.ofMillis(500);
  private static final Set<ProcessTree> OPEN = ConcurrentHashMap.newKeySet();

  /** In Linux's status of a process: the first 16 bits of the signals that it blocks or catches. */
  private static final Pattern SIGNAL_MASK =
      Pattern.compile("^Sig(?:Blk|Cgt):\\s*\\p{XDigit}*(\\p{XDigit}{4})$", Pattern.MULTILINE);

  private static final int SIGTERM_BIT = 1 << 14;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> closeAfterInput(List.copyOf(OPEN))));
  }

  private final String mark = UUID.randomUUID().toString();
  private final TemporaryFolder folder;
  private final Process process;
  private final Instant start;

  /** A parent comes before its children. */
  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  /** Takes the folder over, and gives the process an empty one inside it. */
  ProcessTree(ProcessBuilder builder, TemporaryFolder folder) throws IOException {
    this.folder = folder;
    builder.environment().put(MARK, mark);
    // What Python holds in its buffer would never reach us from a worker, or a killed program.
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    // Start times are known only to the second at which the machine booted.
    start = Instant.now().minusSeconds(2);
    try {
      Path scratch = Files.createDirectory(folder.file("scratch").toPath());
      builder.environment().put("LAYERBENCH_SCRATCH", scratch.toString());
      process = builder.start();
    } catch (IOException e) {
      folder.close();
      throw e;
    }
    members.add(process.toHandle());
    OPEN.add(this);
  }

  /** Ends each process's input, and gives them a moment to exit by themselves before closing. */
  static void closeAfterInput(List<ProcessTree> trees) {
    trees.forEach(ProcessTree::endInput);
    Deadline deadline = Deadline.after(TIME_TO_EXIT);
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

  /** Returns at once, though closing the pipe blocks while a write to it does. */
  void endInput() {
    var closer =
        new Thread(
            () -> {
              try {
                process.getOutputStream().close();
              } catch (IOException alreadyGone) {
                // A process that no longer reads needs no end of input.
              }
            });
    closer.setDaemon(true);
    closer.start();
  }

  /**
   * Whether the process has yet to read what was sent to it. Only Linux tells; elsewhere it is
   * false.
   */
  boolean hasUnreadInput() {
    Path input = Path.of("/proc", Long.toString(process.pid()), "fd", "0");
    try {
      if (!process.isAlive() || !Files.readSymbolicLink(input).toString().startsWith("pipe:")) {
        return false;
      }
      try (var pipe = new FileInputStream(input.toFile())) {
        return pipe.available() > 0;
      }
    } catch (IOException e) {
      return false;
    }
  }

  synchronized void noteDescendants() {
    members.removeIf(member -> !member.isAlive());
    if (process.isAlive()) {
      process.descendants().forEach(members::add);
    }
  }

  /**
   * Sends SIGTERM to each process that handles it, and to that one's descendants, and returns them.
   * It would only kill any other, which may be about to print its code, or be a script that waits
   * to pass on its solver's.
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
      return SIGNAL_MASK
          .matcher(systemFile(member, "status"))
          .results()
          .anyMatch(mask -> (Integer.parseInt(mask.group(1), 16) & SIGTERM_BIT) != 0);
    } catch (IOException e) {
      return member.supportsNormalTermination();
    }
  }

  /** Unlike {@link ProcessHandle#isAlive}, it is false of an orphan that waits to be reaped. */
  static boolean isRunning(ProcessHandle member) {
    try {
      return member.isAlive() && !systemFile(member, "status").contains("\nState:\tZ");
    } catch (IOException e) {
      return member.isAlive();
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
