package org.layerbench.deployment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Wiring;
import org.layerbench.network.Instance;

/** Changed copies of a code. Links are given by their positions in its wiring. */
final class CodeEdits {
  private CodeEdits() {}

  /** The code in which the link is a copy of the input. */
  static Code copying(int link, int input, Wiring wiring) {
    List<LinkCode> links = new ArrayList<>();
    for (int at = 0; at < wiring.size(); at++) {
      LinkCode each = wiring.link(at);
      links.add(at == link ? LinkCode.mix(each.link(), List.of(wiring.link(input).link())) : each);
    }
    return new Code(links);
  }

  /** The code without the link, and without those that are then left with nothing to carry. */
  static Code without(int link, Wiring wiring) {
    Set<Long> gone = new HashSet<>(Set.of(wiring.link(link).link()));
    for (int at : wiring.order()) {
      LinkCode each = wiring.link(at);
      if (each.layers().isEmpty() && gone.containsAll(each.inputs())) {
        gone.add(each.link());
      }
    }
    List<LinkCode> links = new ArrayList<>();
    for (int at = 0; at < wiring.size(); at++) {
      LinkCode each = wiring.link(at);
      if (!gone.contains(each.link())) {
        List<Long> inputs = each.inputs().stream().filter(input -> !gone.contains(input)).toList();
        links.add(new LinkCode(each.link(), each.layers(), inputs));
      }
    }
    return new Code(links);
  }

  /** The links that lead to one of the receivers, by mixing or through a node that decodes. */
  static Code serving(List<String> receivers, Instance instance, Code code) {
    var wiring = new Wiring(instance, code);
    Deque<Integer> found = new ArrayDeque<>();
    for (String receiver : receivers) {
      Arrays.stream(wiring.entering(instance.node(receiver))).forEach(found::add);
    }
    var needed = new BitSet();
    while (!found.isEmpty()) {
      int link = found.remove();
      if (!needed.get(link)) {
        needed.set(link);
        boolean fresh = wiring.link(link).layers().isPresent();
        Arrays.stream(fresh ? wiring.entering(wiring.tail(link)) : wiring.inputs(link))
            .forEach(found::add);
      }
    }
    return new Code(needed.stream().mapToObj(wiring::link).toList());
  }
}
