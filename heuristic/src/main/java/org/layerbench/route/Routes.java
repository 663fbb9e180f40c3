package org.layerbench.route;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.network.Network;
import org.layerbench.symbol.CodeBuilder;

/** What follows from a route for each receiver. */
public final class Routes {
  private Routes() {}

  /** Routes that give nobody anything. */
  public static Route[] none(Network network) {
    Route[] routes = new Route[network.receiverCount()];
    Arrays.fill(routes, Route.NONE);
    return routes;
  }

  public static Rates rates(Route[] routes) {
    return Rates.of(Arrays.stream(routes).mapToInt(Route::rate).toArray());
  }

  /**
   * The code in which each link mixes the links that come before it on some path, and the source
   * sends on each link all the layers that every receiver downstream of it allows.
   */
  public static Code code(Network network, Route[] routes) {
    int[] label = new int[network.linkCount()];
    Arrays.fill(label, Integer.MAX_VALUE);
    Map<Integer, Set<Integer>> inputs = new TreeMap<>((a, b) -> Integer.compare(b, a));
    for (Route route : routes) {
      for (int k = 0; k < route.pathCount(); k++) {
        int[] path = route.path(k);
        for (int i = 0; i < path.length; i++) {
          label[path[i]] = Math.min(label[path[i]], route.rate());
          Set<Integer> mixed = inputs.computeIfAbsent(path[i], link -> new TreeSet<>());
          if (i > 0) {
            mixed.add(path[i - 1]);
          }
        }
      }
    }
    // Without cycles the first pass fixes every label, since inputs have lower indices.
    boolean lowered;
    do {
      lowered = false;
      for (Map.Entry<Integer, Set<Integer>> link : inputs.entrySet()) {
        for (int input : link.getValue()) {
          lowered |= label[link.getKey()] < label[input];
          label[input] = Math.min(label[input], label[link.getKey()]);
        }
      }
    } while (lowered && network.instance().hasCycles());
    var code = new CodeBuilder(network);
    inputs.forEach(
        (link, mixed) ->
            code.add(
                link,
                mixed.isEmpty() ? label[link] : 0,
                mixed.stream().mapToInt(Integer::intValue).toArray()));
    return code.build();
  }
}
