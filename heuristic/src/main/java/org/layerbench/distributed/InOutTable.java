package org.layerbench.distributed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.layerbench.symbol.CodeBuilder;

/**
 * One node's share of the code: the layer limit of each port, and the entering ports that feed each
 * leaving one. Changes are on trial until they are kept or dropped, and searches do not see them.
 */
final class InOutTable {
  static final int UNUSED = 0;

  private static final int[] NO_INPUTS = {};

  private final Ports ports;
  private final int[] settled;
  private final int[] limit;
  private final int[][] inputs;
  private final Deque<Runnable> undo = new ArrayDeque<>(0);

  InOutTable(Ports ports) {
    this.ports = ports;
    settled = new int[ports.count()];
    limit = new int[ports.count()];
    inputs = new int[ports.count()][];
    Arrays.fill(inputs, NO_INPUTS);
  }

  int settledLimit(int port) {
    return settled[port];
  }

  int limit(int port) {
    return limit[port];
  }

  int[] inputs(int leaving) {
    return inputs[leaving];
  }

  /** Puts the port to use with at most the given limit, and says whether that changed anything. */
  boolean lower(int port, int layer) {
    boolean changes = limit[port] == UNUSED || layer < limit[port];
    if (changes) {
      limit[port] = layer;
    }
    return changes;
  }

  void connect(int entering, int leaving) {
    int[] old = inputs[leaving];
    if (Arrays.stream(old).noneMatch(port -> port == entering)) {
      undo.push(() -> inputs[leaving] = old);
      inputs[leaving] = Arrays.copyOf(old, old.length + 1);
      inputs[leaving][old.length] = entering;
    }
  }

  void endTrial(boolean keep) {
    if (keep) {
      System.arraycopy(limit, 0, settled, 0, limit.length);
    } else {
      System.arraycopy(settled, 0, limit, 0, limit.length);
      undo.forEach(Runnable::run);
    }
    undo.clear();
  }

  void write(CodeBuilder code) {
    for (int port = ports.entering(); port < ports.count(); port++) {
      if (settled[port] != UNUSED) {
        int[] links = Arrays.stream(inputs[port]).map(ports::link).sorted().toArray();
        code.add(ports.link(port), ports.isSource() ? settled[port] : 0, links);
      }
    }
  }
}
