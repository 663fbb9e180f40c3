package org.layerbench.cut;

import com.carrotsearch.hppc.IntStack;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Network;

/** The labels of a given code, from which a search for a better one can start. */
public final class CodeLabels {
  private CodeLabels() {}

  /** By link index, the highest layer that reaches the link through the code; 0 if it is unused. */
  public static int[] of(Network network, Code code) {
    var index = new LongIntHashMap(network.linkCount());
    for (int link = 0; link < network.linkCount(); link++) {
      index.put(network.number(link), link);
    }
    int[] label = new int[network.linkCount()];
    List<List<Integer>> fed =
        Stream.<List<Integer>>generate(ArrayList::new).limit(label.length).toList();
    var raised = new IntStack();
    for (LinkCode used : code.links()) {
      int link = index.getOrDefault(used.link(), -1);
      if (link >= 0) {
        label[link] = used.layers().map(LayerRange::last).orElse(0);
        raised.push(link);
        used.inputs().stream()
            .filter(index::containsKey)
            .forEach(input -> fed.get(index.get(input)).add(link));
      }
    }
    while (!raised.isEmpty()) {
      int input = raised.pop();
      for (int link : fed.get(input)) {
        if (label[link] < label[input]) {
          label[link] = label[input];
          raised.push(link);
        }
      }
    }
    return label;
  }
}
