package org.layerbench.importer;

import java.util.List;
import org.layerbench.network.Instance;

/**
 * An instance made from a topology, and how it was made.
 *
 * @param links the topology's links; one that is listed in both directions counts once
 * @param sourceChosen whether the source is the best-connected node, as none was named
 * @param capacities where the capacities come from, in words
 * @param oriented false where the topology was a DAG and is kept as it is
 * @param flowsBefore each receiver's max-flow in the topology; the instance has those after
 */
public record Imported(
    Instance instance,
    int links,
    boolean sourceChosen,
    String capacities,
    boolean oriented,
    List<Long> flowsBefore) {
  public Imported {
    flowsBefore = List.copyOf(flowsBefore);
  }
}
