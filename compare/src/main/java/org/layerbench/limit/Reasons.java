package org.layerbench.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.layerbench.importer.BitStream;
import org.layerbench.limit.ReceiverLimit.Ends;
import org.layerbench.network.Layers;
import org.layerbench.text.BitRates;
import org.layerbench.text.Spelling;

/** Puts a receiver's limit into words, in bit/s where the stream has bit rates. */
final class Reasons {
  private static final int MAX_LISTED = 10;

  private final Layers layers;
  private final Optional<BitStream> stream;

  Reasons(Layers layers) {
    this.layers = layers;
    stream = BitStream.of(layers);
  }

  String atCapacity(List<Ends> cut, long units, int next) {
    if (cut.isEmpty()) {
      return "the source cannot reach it";
    }
    String has = "the cut %s has %s".formatted(listed(cut), amount(units));
    return layers.isUnlimited() ? has : has + "; " + need(0, next, units);
  }

  /**
   * @param low the receivers that hold links to layers up to {@code above}
   * @param high those for which links carry layers above {@code target}
   */
  String held(
      List<Ends> links, List<String> low, List<String> high, long left, int above, int target) {
    List<String> how = new ArrayList<>();
    if (!low.isEmpty()) {
      how.add("held to layer %s by %s".formatted(above, listed(low)));
    }
    if (!high.isEmpty()) {
      how.add("used above layer %s by %s".formatted(target, listed(high)));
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

  private static String listed(List<?> all) {
    return Spelling.firstOf(all.stream(), all.size(), MAX_LISTED);
  }
}
