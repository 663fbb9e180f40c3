package org.layerbench.importer;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;

/**
 * An instance made from a topology, and how it was made.
 *
 * @param instance the acyclic network, with its source and receivers
 * @param links the topology's links; one that is listed in both directions counts once
 * @param sourceChosen whether the source is the best-connected node, as none was named
 * @param capacities where the capacities come from, in words
 * @param oriented false where the topology was a DAG and is kept as it is
 * @param flowsBefore each receiver's max-flow in the topology; the instance has those after
 */
@API(status = STABLE)
public record Imported(
    Instance instance,
    int links,
    boolean sourceChosen,
    String capacities,
    boolean oriented,
    List<Long> flowsBefore) {
  /** Copies the max-flows. */
  public Imported {
    flowsBefore = List.copyOf(flowsBefore);
  }
}
