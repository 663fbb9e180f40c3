package org.layerbench.optima;

import java.util.Arrays;
import java.util.HexFormat;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

/**
 * File names of 16 hexadecimal digits that depend on content alone. A collision could cost time but
 * not truth, because whatever is found under a key is checked.
 */
final class ContentKey {
  private long hash;

  private ContentKey() {}

  /**
   * The key of all that codes and certificates refer to. It leaves out the names of the instance
   * and its nodes, the note, and the order of the receivers.
   */
  static String of(Instance instance) {
    var key = new ContentKey();
    // A node stands for the place at which the edges first name it.
    int[] place = new int[instance.nodes().size()];
    Arrays.fill(place, -1);
    key.add(instance.edges().size());
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      int[] ends = {instance.tail(edge), instance.head(edge)};
      for (int end = 0; end < ends.length; end++) {
        if (place[ends[end]] < 0) {
          place[ends[end]] = 2 * edge + end;
        }
        key.add(place[ends[end]]);
      }
      key.add(instance.edges().get(edge).capacity());
    }
    key.add(place[instance.node(instance.source())]);
    key.add(instance.receivers().size());
    instance.receivers().stream()
        .mapToInt(name -> place[instance.node(name)])
        .sorted()
        .forEach(key::add);
    for (int layer = 1; layer <= instance.layers().count(); layer++) {
      key.add(instance.layers().rate(layer));
    }
    return key.digits();
  }

  /** The same for any rates that are as fair. */
  static String of(Rates rates) {
    var key = new ContentKey();
    rates.sorted().values().forEach(key::add);
    return key.digits();
  }

  private void add(int number) {
    hash = Seeds.derive(hash, number);
  }

  private String digits() {
    return HexFormat.of().toHexDigits(hash);
  }
}
