package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.text.BitRates;
import org.layerbench.text.Spelling;

/**
 * What grading needs to know of an instance.
 *
 * @param name what tables and messages call the instance
 * @param nodes the number of nodes, the source and receivers included
 * @param links the sum of its capacities
 * @param maxLayers each receiver's max-flow bound
 * @param bitRates the bit/s of each layer; empty if the stream has none
 */
@API(status = STABLE)
public record Facts(String name, int nodes, long links, Rates maxLayers, List<Long> bitRates) {
  /** Copies the bit rates. */
  public Facts {
    bitRates = List.copyOf(bitRates);
  }

  /** The figures of an instance without bit rates. */
  public Facts(String name, int nodes, long links, Rates maxLayers) {
    this(name, nodes, links, maxLayers, List.of());
  }

  /**
   * As in "8 nodes, 10 links, 2 receivers", or with the stream's bit rate in place of the links.
   */
  public String size() {
    return String.join(
        ", ",
        Spelling.count(nodes, "node"),
        bitRates.isEmpty()
            ? Spelling.count(links, "link")
            : "a stream of " + BitRates.exact(bitRate(bitRates.size())),
        Spelling.count(maxLayers.size(), "receiver"));
  }

  /** The bit/s of so many layers together; 0 without bit rates. */
  @API(status = API.Status.INTERNAL)
  public long bitRate(int layers) {
    return bitRates.stream().limit(layers).mapToLong(Long::longValue).sum();
  }

  /** The mean bit/s of receivers with these rates. */
  @API(status = API.Status.INTERNAL)
  public double meanBitRate(Rates rates) {
    return rates.values().stream().mapToLong(this::bitRate).average().orElse(0);
  }

  /** The same figures under another name. */
  @API(status = API.Status.INTERNAL)
  public Facts withName(String other) {
    return new Facts(other, nodes, links, maxLayers, bitRates);
  }

  /** Takes the figures from an instance, so that a comparison need not keep the network. */
  public static Facts of(Instance instance) {
    return new Facts(
        instance.name(),
        instance.nodes().size(),
        instance.linkCount(),
        new Rates(instance.maxLayers()),
        instance.layers().bitRates());
  }
}
