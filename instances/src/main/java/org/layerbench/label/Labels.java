package org.layerbench.label;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.code.Code;
import org.layerbench.network.Instance;

/**
 * A solution that says only, of each used link, the highest layer that it may carry: its
 * <em>label</em>.
 *
 * <p>In its {@link #code}, a link from the source combines layers 1 to its label, and any other
 * mixes the entering links whose labels are no higher. So if the labels allow a receiver the paths
 * of a rate (docs/model.md), it gets at least that rate, whatever else it hears.
 *
 * @param entries in the order in which they take their links; messages count them from 1
 */
@API(status = STABLE)
public record Labels(List<Entry> entries) {
  /** Copies the entries. Whether they fit an instance is left to {@link #code}. */
  public Labels {
    entries = List.copyOf(entries);
  }

  /** One label for one or more links. */
  @API(status = STABLE)
  public sealed interface Entry {
    /** The highest layer that the links may carry, counted from 1. */
    int label();
  }

  /**
   * A label for one link.
   *
   * @param link the link's number in the instance
   * @param label the highest layer that it may carry
   */
  @API(status = STABLE)
  public record OnLink(long link, int label) implements Entry {}

  /**
   * A label for the cheapest free links between two nodes, and among equals for the first. A link
   * is free if no {@link OnLink} names it and no earlier entry has taken it.
   *
   * @param from the name of the node that they leave
   * @param to the name of the node that they enter
   * @param label the highest layer that they may carry
   * @param count how many links get the label, which may be 0
   */
  @API(status = STABLE)
  public record Between(String from, String to, int label, int count) implements Entry {}

  /**
   * The code that the labels stand for. A labelled link that no layer reaches is left out, and so
   * is an input that closes a loop, where no rate falls by it.
   *
   * <p>Throws {@code IllegalCodeException}, naming the entry, if the instance lacks its nodes, its
   * links or its layer.
   */
  public Code code(Instance instance) {
    return LabelWiring.code(instance, new LinkChoice(instance, entries).labelByLink());
  }
}
