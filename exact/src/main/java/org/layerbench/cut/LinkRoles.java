package org.layerbench.cut;

import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Network;

/**
 * Which links need a label in the master problem. Two kinds do not:
 *
 * <ul>
 *   <li>A <em>private</em> link leads to one receiver only, and can carry what that one decodes.
 *   <li>A <em>wide</em> link is one of so many between two nodes that they can carry all units.
 *       They can pass on all that their tail hears, at every label.
 * </ul>
 */
public final class LinkRoles {
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  private final Network network;

  /** The one receiver that each node leads to, itself included. */
  private final int[] owner;

  private final CapacityGraph graph;
  private final int units;

  /**
   * No link is private from which one of the nodes that may decode can be reached.
   *
   * @param units what a wide edge must be able to carry
   */
  public LinkRoles(Network network, int units, IntPredicate mayDecode) {
    this.network = network;
    this.units = units;
    graph = network.capacityGraph();
    owner = findOwners(network, mayDecode);
  }

  private static int[] findOwners(Network network, IntPredicate mayDecode) {
    int[] owner = new int[network.nodeCount()];
    Arrays.fill(owner, NOBODY);
    var changed = new IntStack();
    for (int receiver : network.neediestFirst()) {
      owner[network.receiver(receiver)] = receiver;
      changed.push(network.receiver(receiver));
    }
    for (int node = 0; node < owner.length; node++) {
      if (mayDecode.test(node)) {
        owner[node] = SEVERAL;
        changed.push(node);
      }
    }
    while (!changed.isEmpty()) {
      int node = changed.pop();
      for (int link = network.inStart(node); link < network.inEnd(node); link++) {
        int tail = network.tail(link);
        if (owner[tail] != owner[node] && owner[tail] != SEVERAL) {
          owner[tail] = owner[tail] == NOBODY ? owner[node] : SEVERAL;
          changed.push(tail);
        }
      }
    }
    return owner;
  }

  public boolean isPrivate(int link) {
    return owner(link) >= 0;
  }

  /** The receiver of a private link. */
  int owner(int link) {
    return owner[network.head(link)];
  }

  boolean isWide(int link) {
    return !isPrivate(link) && graph.capacity(graph.edgeOf(link)) >= units;
  }

  /** The link that stands for all of its edge, if they are wide. */
  int firstParallel(int link) {
    return graph.link(graph.edgeOf(link), 0);
  }

  public boolean isLabelled(int link) {
    return !isPrivate(link) && !isWide(link);
  }
}
