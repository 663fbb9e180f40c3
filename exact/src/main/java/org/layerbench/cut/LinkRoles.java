package org.layerbench.cut;

import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;
import java.util.function.IntPredicate;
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
final class LinkRoles {
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  private final Network network;

  /** The one receiver that each node leads to, itself included. */
  private final int[] owner;

  /** For a wide link, the first between the same two nodes; otherwise -1. */
  private final int[] firstParallel;

  /** No link is private from which one of the nodes that may decode can be reached. */
  LinkRoles(Network network, int units, IntPredicate mayDecode) {
    this.network = network;
    owner = findOwners(network, mayDecode);
    firstParallel = new int[network.linkCount()];
    int[] parallel = new int[network.nodeCount()];
    int[] first = new int[network.nodeCount()];
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int link = network.inEnd(node) - 1; link >= network.inStart(node); link--) {
        parallel[network.tail(link)]++;
        first[network.tail(link)] = link;
      }
      for (int link = network.inStart(node); link < network.inEnd(node); link++) {
        boolean wide = owner[node] < 0 && parallel[network.tail(link)] >= units;
        firstParallel[link] = wide ? first[network.tail(link)] : -1;
      }
      for (int link = network.inStart(node); link < network.inEnd(node); link++) {
        parallel[network.tail(link)] = 0;
      }
    }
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

  boolean isPrivate(int link) {
    return owner(link) >= 0;
  }

  /** The receiver of a private link. */
  int owner(int link) {
    return owner[network.head(link)];
  }

  boolean isWide(int link) {
    return firstParallel[link] >= 0;
  }

  /** The link that stands for all between the ends of a wide one. */
  int firstParallel(int link) {
    return firstParallel[link];
  }

  boolean isLabelled(int link) {
    return !isPrivate(link) && !isWide(link);
  }
}
