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
 * @param costs where the costs come from, in words; empty if neither the file nor an option says
 */
@API(status = STABLE)
public record Imported(
    Instance instance,
    int links,
    boolean sourceChosen,
    String capacities,
    boolean oriented,
    List<Long> flowsBefore,
    List<Integer> layersUnrounded,
    String costs) {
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

  /**
   * Says in the instance's note how it was made, if that is {@code needed} or a layer was lost to
   * rounding.
   */
  Imported withOriginInNote(boolean needed) {
    List<String> lowered = loweredByRounding();
    if (!needed && lowered.isEmpty()) {
      return this;
    }
    String note =
        "%s Capacities: %s.".formatted(instance.note(), capacities)
            + (costs.isEmpty() ? "" : " Costs: " + costs + ".")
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
        layersUnrounded,
        costs);
  }

  /** An import without costs. */
  public Imported(
      Instance instance,
      int links,
      boolean sourceChosen,
      String capacities,
      boolean oriented,
      List<Long> flowsBefore,
      List<Integer> layersUnrounded) {
    this(instance, links, sourceChosen, capacities, oriented, flowsBefore, layersUnrounded, "");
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
