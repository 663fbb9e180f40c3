package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A process and all that it starts.
 *
 * <p>A process whose parent has exited is no longer anyone's descendant. So descendants are noted
 * while they can be seen, and on Linux the rest are known by a mark in their environment.
 */
final class ProcessTree {
  private static final String MARK = "LAYERBENCH_RUN";
  private static final int MAX_SCANS = 10;

  /** In Linux's status of a process: bit 14, SIGTERM, of the signals that it blocks or catches. */
  private static final Pattern HANDLES_SIGTERM =
      Pattern.compile("(?m)^Sig(?:Blk|Cgt):\\s*\\w*[4-7c-f]\\w{3}$");

  final Process root;

  private final String mark = UUID.randomUUID().toString();

  /** Start times are known only to the second at which the machine booted. */
  private final Instant start = Instant.now().minusSeconds(2);

  /** A parent comes before its children. */
  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  ProcessTree(ProcessBuilder builder) throws IOException {
    builder.environment().put(MARK, mark);
    root = builder.start();
    members.add(root.toHandle());
  }

  /** Call it some times a second. */
  synchronized void noteDescendants() {
    members.removeIf(member -> !member.isAlive());
    if (root.isAlive()) {
      root.descendants().forEach(members::add);
    }
  }

  /**
   * Sends SIGTERM to each process that handles it, and to that one's descendants, and returns them.
   * Any other would only die, and may be a script or a filter that has yet to pass on the code.
   */
  synchronized List<ProcessHandle> requestStop() {
    noteDescendants();
    noteMarked();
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
    return systemFile(member, "status")
        .map(status -> HANDLES_SIGTERM.matcher(status).find())
        .orElseGet(member::supportsNormalTermination);
  }

  synchronized void kill() {
    noteDescendants();
    members.forEach(ProcessHandle::destroyForcibly);
    // One that is being ended may just have started another.
    for (int scan = 0; scan < MAX_SCANS && noteMarked(); scan++) {
      members.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Whether it found a new member. */
  private boolean noteMarked() {
    return members.addAll(ProcessHandle.allProcesses().filter(this::isMarked).toList());
  }

  private boolean isMarked(ProcessHandle other) {
    return other.info().startInstant().filter(start::isBefore).isPresent()
        && systemFile(other, "environ").orElse("").contains(MARK + "=" + mark);
  }

  private static Optional<String> systemFile(ProcessHandle of, String name) {
    try {
      return Optional.of(Files.readString(Path.of("/proc/" + of.pid(), name), ISO_8859_1));
    } catch (IOException goneOrNotLinux) {
      return Optional.empty();
    }
  }
}
