package org.layerbench.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.text.Spelling;

/**
 * A limit that an instance is past, so that no algorithm can work on it: that on layers, or that on
 * the links that a code could use. The other {@link Limits} keep an instance from being made at
 * all.
 *
 * @param cause says which limit, without a full stop
 * @param layersThatFit the most layers at which the instance is within both limits; may be 0
 */
public record SizeLimit(String cause, int layersThatFit) {
  /** The limit that the instance is past, if any. Most instances need no max-flow for this. */
  public static Optional<SizeLimit> passedBy(Instance instance) {
    Layers layers = instance.layers();
    if (instance.linkCount() <= Limits.LINKS
        && !(layers.isUnlimited() && hasWideReceiver(instance))) {
      return Optional.empty();
    }
    List<Long> flows = instance.maxFlows();
    int[] bounds = flows.stream().mapToInt(layers::within).toArray();
    var usable = new UsableLinks(instance, bounds);
    int top = Arrays.stream(bounds).max().orElseThrow();
    long links = usable.count(layers.units(top));
    Optional<String> cause =
        IntStream.range(0, flows.size())
            .filter(i -> layers.isUnlimited() && flows.get(i) > Limits.LAYERS)
            .mapToObj(i -> tooManyLayers(instance.receivers().get(i), flows.get(i)))
            .findFirst()
            .or(() -> links > Limits.LINKS ? Optional.of(tooManyLinks(links)) : Optional.empty());
    return cause.map(text -> new SizeLimit(text, layersThatFit(usable, layers, top)));
  }

  private static boolean hasWideReceiver(Instance instance) {
    long[] entering = new long[instance.nodes().size()];
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      entering[instance.head(edge)] += instance.edges().get(edge).capacity();
    }
    return instance.receivers().stream()
        .anyMatch(name -> entering[instance.node(name)] > Limits.LAYERS);
  }

  private static String tooManyLayers(String receiver, long flow) {
    return "receiver %s has a max-flow of %s, which is past the limit of %s layers"
        .formatted(Spelling.quote(receiver), flow, Limits.LAYERS);
  }

  static String tooManyLinks(long links) {
    return "a code could use %s links, past the limit of %s links".formatted(links, Limits.LINKS);
  }

  private static int layersThatFit(UsableLinks usable, Layers layers, int top) {
    int low = 0;
    int high = top;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (usable.count(layers.units(middle)) <= Limits.LINKS) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The cause and what to do about it, for an instance file or a spec. */
  public String message() {
    return message("\"layers\"");
  }

  /** The cause and what to do about it, where the option of this name sets the layers. */
  public String message(String option) {
    return cause
        + (layersThatFit == 0
            ? ". Even the first layer is too wide: count layer rates and capacities in a larger unit."
            : ". Set %s to %s or less.".formatted(option, layersThatFit));
  }
}
