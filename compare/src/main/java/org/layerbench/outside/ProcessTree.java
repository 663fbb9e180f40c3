package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A process and all that it starts, ended together on closing and when Layerbench exits.
 *
 * <p>A process whose parent has exited is no longer anyone's descendant. So descendants are noted
 * while they can be seen, and on Linux the rest are known by a mark in their environment.
 */
final class ProcessTree implements AutoCloseable {
  private static final String MARK = "LAYERBENCH_RUN";
  private static final int MAX_SCANS = 10;
  private static final Set<ProcessTree> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(ProcessTree::close)));
  }

  private final String mark = UUID.randomUUID().toString();
  private final Process process;
  private final Instant start;
  private final Set<ProcessHandle> members = new HashSet<>();

  ProcessTree(ProcessBuilder builder) throws IOException {
    builder.environment().put(MARK, mark);
    // Start times are known only to the second at which the machine booted.
    start = Instant.now().minusSeconds(2);
    process = builder.start();
    members.add(process.toHandle());
    OPEN.add(this);
  }

  Process process() {
    return process;
  }

  synchronized void noteDescendants() {
    process.descendants().forEach(members::add);
  }

  @Override
  public synchronized void close() {
    if (process.isAlive()) {
      noteDescendants();
    }
    members.forEach(ProcessHandle::destroyForcibly);
    // One that is being ended may just have started another.
    for (int scan = 0; scan < MAX_SCANS; scan++) {
      List<ProcessHandle> orphans =
          ProcessHandle.allProcesses()
              .filter(other -> !members.contains(other) && isMarked(other))
              .toList();
      if (orphans.isEmpty()) {
        break;
      }
      orphans.forEach(ProcessHandle::destroyForcibly);
      members.addAll(orphans);
    }
    OPEN.remove(this);
  }

  private boolean isMarked(ProcessHandle other) {
    if (other.info().startInstant().filter(start::isBefore).isEmpty()) {
      return false;
    }
    try {
      Path environment = Path.of("/proc", Long.toString(other.pid()), "environ");
      return Files.readString(environment, ISO_8859_1).contains(MARK + "=" + mark);
    } catch (IOException e) {
      return false;
    }
  }
}
