package org.layerbench.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Instance;

/** Legal codes with random ranges of layers and random in-out tables, for testing a checker. */
public final class RandomCodes {
  private RandomCodes() {}

  /** A code without interior decoding. Where the network has cycles, its tables may have loops. */
  public static Code of(Instance instance, Random random) {
    int source = instance.node(instance.source());
    Map<Long, List<Long>> inputs = new TreeMap<>();
    List<Long> used = new ArrayList<>();
    for (long link = 0; link < instance.linkCount(); link++) {
      inputs.put(link, new ArrayList<>());
      if (instance.tail(instance.edgeOf(link)) == source) {
        used.add(link);
      }
    }
    int fresh = used.size();
    for (int done = 0; done < used.size(); done++) {
      int head = instance.head(instance.edgeOf(used.get(done)));
      for (Map.Entry<Long, List<Long>> link : inputs.entrySet()) {
        if (instance.tail(instance.edgeOf(link.getKey())) == head && random.nextInt(3) > 0) {
          link.getValue().add(used.get(done));
          if (!used.contains(link.getKey())) {
            used.add(link.getKey());
          }
        }
      }
    }
    List<LinkCode> links = new ArrayList<>();
    for (long link : used) {
      int last = 1 + random.nextInt(instance.layers().count());
      var range = new LayerRange(random.nextInt(3) == 0 ? 1 + random.nextInt(last) : 1, last);
      Optional<LayerRange> layers = links.size() < fresh ? Optional.of(range) : Optional.empty();
      links.add(new LinkCode(link, layers, inputs.getOrDefault(link, List.of())));
    }
    return new Code(links);
  }
}
