package org.layerbench.limit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.layerbench.importer.BitStream;
import org.layerbench.limit.ReceiverLimit.Ends;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.text.BitRates;
import org.layerbench.text.Spelling;

/** Puts a receiver's limit into words, in bit/s where the stream has bit rates. */
final class Reasons {
  private static final int MAX_LISTED = 10;

  private final List<String> receivers;
  private final Layers layers;
  private final Optional<BitStream> stream;

  Reasons(Instance instance) {
    receivers = instance.receivers();
    layers = instance.layers();
    stream = BitStream.of(layers);
  }

  /** How many symbols a receiver hears, and how many it would need to decode more. */
  String heard(Hearing hearing, int rate) {
    boolean one = hearing.symbols() == 1;
    String hears = "it hears " + Spelling.count(hearing.symbols(), "independent symbol");
    int highest = hearing.highestLayer();
    if (highest <= rate) {
      return "%s, and layer %s takes %s in all".formatted(hears, rate + 1, layers.units(rate + 1));
    }
    if (hearing.mixed()) {
      return "%s, which %s layers up to %s, and that takes %s"
          .formatted(hears, one ? "mixes" : "mix", highest, layers.units(highest));
    }
    return "%s, of %s %s, and decoding up to layer %s takes %s"
        .formatted(
            hears,
            hearing.labels().size() == 1 ? "layer" : "layers",
            listed(hearing.labels()),
            highest,
            layers.units(highest));
  }

  /** The cut is given by the units from each node to another. */
  String atCapacity(Map<Ends, Long> cut, long units, int next) {
    if (cut.isEmpty()) {
      return "the source cannot reach it";
    }
    Stream<String> links =
        cut.entrySet().stream()
            .map(
                link ->
                    link.getKey() + (cut.size() == 1 ? "" : " (" + amount(link.getValue()) + ")"));
    String has =
        "the cut %s has %s"
            .formatted(Spelling.firstOf(links, cut.size(), MAX_LISTED), amount(units));
    return layers.isUnlimited() ? has : has + "; " + need(0, next, units);
  }

  /**
   * @param low the receivers that hold links to layers up to {@code above}
   * @param high those for which links carry layers above {@code target}
   */
  String held(List<Ends> links, BitSet low, BitSet high, long left, int above, int target) {
    List<String> how = new ArrayList<>();
    if (!low.isEmpty()) {
      how.add("held to layer %s by %s".formatted(above, named(low)));
    }
    if (!high.isEmpty()) {
      how.add("used above layer %s by %s".formatted(target, named(high)));
    }
    return "%s %s %s; %s, and that cut has %s left"
        .formatted(
            listed(links),
            links.size() == 1 ? "is" : "are",
            String.join(" and ", how),
            need(above, target, left),
            amount(left));
  }

  static String unserved(int target) {
    return "free links, with mixing, would give it layer %s at no one's cost".formatted(target);
  }

  static String unexplained(int next) {
    return "no single cut stops layer %s, but no way to add it at no one's cost was found"
        .formatted(next);
  }

  private String need(int above, int target, long offered) {
    String subject =
        above + 1 == target
            ? "layer %s needs ".formatted(target)
            : "layers %s to %s need ".formatted(above + 1, target);
    int units = layers.units(target) - layers.units(above);
    if (stream.isEmpty()) {
      return subject + units;
    }
    long bits = layers.bitRate(target) - layers.bitRate(above);
    return subject
        + (offered * stream.get().unit() < bits
            ? BitRates.rounded((double) bits)
            : amount(units) + " with padding");
  }

  private String amount(long units) {
    return stream
        .map(given -> BitRates.rounded((double) units * given.unit()))
        .orElse(Spelling.count(units, "unit"));
  }

  private String named(BitSet some) {
    return Spelling.firstOf(some.stream().mapToObj(receivers::get), some.cardinality(), MAX_LISTED);
  }

  private static String listed(List<?> all) {
    return Spelling.firstOf(all.stream(), all.size(), MAX_LISTED);
  }
}
