package org.layerbench.distributed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.layerbench.symbol.CodeBuilder;

/**
 * One node's share of the code: the label of each port, and the entering ports that feed each
 * leaving one. Changes are on trial until they are kept or dropped, and searches do not see them.
 */
final class InOutTable {
  static final int UNUSED = 0;

  private static final int[] NO_INPUTS = {};

  private final Ports ports;
  private final int[] committed;
  private final int[] label;
  private final int[][] inputs;
  private final Deque<Runnable> undo = new ArrayDeque<>(0);

  InOutTable(Ports ports) {
    this.ports = ports;
    committed = new int[ports.count()];
    label = new int[ports.count()];
    inputs = new int[ports.count()][];
    Arrays.fill(inputs, NO_INPUTS);
  }

  int committedLabel(int port) {
    return committed[port];
  }

  int label(int port) {
    return label[port];
  }

  int[] inputs(int leaving) {
    return inputs[leaving];
  }

  /** Puts the port to use with at most the given label, and says whether that changed anything. */
  boolean lower(int port, int layer) {
    boolean changes = label[port] == UNUSED || layer < label[port];
    if (changes) {
      label[port] = layer;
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
      System.arraycopy(label, 0, committed, 0, label.length);
    } else {
      System.arraycopy(committed, 0, label, 0, label.length);
      undo.forEach(Runnable::run);
    }
    undo.clear();
  }

  void write(CodeBuilder code) {
    for (int port = ports.entering(); port < ports.count(); port++) {
      if (committed[port] != UNUSED) {
        int[] links = Arrays.stream(inputs[port]).map(ports::link).sorted().toArray();
        code.add(ports.link(port), ports.isSource() ? committed[port] : 0, links);
      }
    }
  }
}
