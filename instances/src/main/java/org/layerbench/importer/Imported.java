package org.layerbench.importer;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.network.Instance;

/**
 * An instance made from a topology, and how it was made.
 *
 * @param instance the network, with its source and receivers
 * @param links the topology's links; one that is listed in both directions counts once
 * @param sourceChosen whether the source is the best-connected node, as none was named
 * @param capacities where the capacities come from, in words
 * @param oriented false where the topology was a DAG, or its cycles are kept
 * @param flowsBefore each receiver's max-flow in the topology; the instance has those after
 * @param layersUnrounded for a stream in bit/s, the layers that would fit in each receiver's
 *     max-flow in the instance if nothing were rounded; otherwise empty
 */
@API(status = STABLE)
public record Imported(
    Instance instance,
    int links,
    boolean sourceChosen,
    String capacities,
    boolean oriented,
    List<Long> flowsBefore,
    List<Integer> layersUnrounded) {
  /** Copies the lists. */
  public Imported {
    flowsBefore = List.copyOf(flowsBefore);
    layersUnrounded = List.copyOf(layersUnrounded);
  }

  /** The receivers whose max-flow bound is below that in bit/s, because of rounding to units. */
  public List<String> loweredByRounding() {
    List<Integer> bounds = instance.maxLayers();
    return IntStream.range(0, layersUnrounded.size())
        .filter(i -> bounds.get(i) < layersUnrounded.get(i))
        .mapToObj(instance.receivers()::get)
        .toList();
  }

  /** Adds to the instance's note any speed that was assumed, and any layer lost to rounding. */
  Imported withAssumptionsInNote(boolean assumed) {
    List<String> lowered = loweredByRounding();
    if (!assumed && lowered.isEmpty()) {
      return this;
    }
    String note =
        "%s Capacities: %s.".formatted(instance.note(), capacities)
            + (lowered.isEmpty()
                ? ""
                : " Rounding lowers the max-flow bound of " + String.join(", ", lowered) + ".");
    return new Imported(
        instance.withNote(note.strip()),
        links,
        sourceChosen,
        capacities,
        oriented,
        flowsBefore,
        layersUnrounded);
  }

  /** An import without a stream in bit/s. */
  public Imported(
      Instance instance,
      int links,
      boolean sourceChosen,
      String capacities,
      boolean oriented,
      List<Long> flowsBefore) {
    this(instance, links, sourceChosen, capacities, oriented, flowsBefore, List.of());
  }
}
