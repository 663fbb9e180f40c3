package org.layerbench.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.layerbench.text.BitRates;
import org.layerbench.text.Spelling;

/** Warns of the receivers to which no code can give a layer, once for each cause. */
public final class ZeroRates {
  private static final int MAX_LISTED = 5;

  private ZeroRates() {}

  /**
   * A receiver counts as reached if any path leads to it. Its edges may have capacity 0, as a link
   * of less than one unit has after an import.
   *
   * @param warnings takes each sentence with the position of the first receiver that it names
   */
  public static void warn(Instance instance, ObjIntConsumer<String> warnings) {
    if (instance.maxLayers().contains(0)) {
      boolean[] reached = UsableLinks.reachedFromSource(instance, 0);
      warn(instance, i -> reached[instance.node(instance.receivers().get(i))], warnings);
    }
  }

  /** The same, for a caller that knows which receivers are reached, by their positions. */
  public static void warn(
      Instance instance, IntPredicate reached, ObjIntConsumer<String> warnings) {
    List<Integer> bounds = instance.maxLayers();
    long first = instance.layers().bitRate(1);
    String layer = "the first layer" + (first == 0 ? "" : " of " + BitRates.exact(first));
    for (boolean slow : List.of(false, true)) {
      int[] receivers =
          IntStream.range(0, bounds.size())
              .filter(i -> bounds.get(i) == 0 && reached.test(i) == slow)
              .toArray();
      String names =
          Spelling.firstOf(
              Arrays.stream(receivers).mapToObj(i -> Spelling.quote(instance.receivers().get(i))),
              receivers.length,
              MAX_LISTED);
      if (receivers.length == 1) {
        String cause =
            slow
                ? "has rate 0: its links are too slow for " + layer
                : "is unreachable: the source cannot reach it, so its rate is 0";
        warnings.accept("receiver %s %s.".formatted(names, cause), receivers[0]);
      } else if (receivers.length > 1) {
        String cause =
            slow
                ? "have rate 0, as their links are too slow for " + layer
                : "are unreachable from the source, so their rate is 0";
        warnings.accept(
            "%s receivers %s: %s.".formatted(receivers.length, cause, names), receivers[0]);
      }
    }
  }
}
