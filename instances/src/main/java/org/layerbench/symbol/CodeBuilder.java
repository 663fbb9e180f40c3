package org.layerbench.symbol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Network;

/** Collects a code from links given by their index in a {@link Network}. */
public final class CodeBuilder {
  private final Network network;
  private final List<LinkCode> links = new ArrayList<>();
  private int[] lastInputs = {};
  private List<Long> lastNumbers = List.of();

  public CodeBuilder(Network network) {
    this.network = network;
  }

  /** The link carries a fresh combination of layers {@code first} to {@code last}. */
  public void fresh(int link, int first, int last) {
    links.add(LinkCode.fresh(network.number(link), first, last));
  }

  /**
   * The link carries fresh layers 1 to {@code lastFresh}, if that is not 0, and its inputs. Links
   * that follow each other with the same array share one list.
   */
  public void add(int link, int lastFresh, int... inputs) {
    if (inputs != lastInputs) {
      Long[] numbers = new Long[inputs.length];
      Arrays.setAll(numbers, i -> network.number(inputs[i]));
      lastInputs = inputs;
      lastNumbers = List.of(numbers);
    }
    Optional<LayerRange> layers =
        lastFresh > 0 ? Optional.of(LayerRange.upTo(lastFresh)) : Optional.empty();
    links.add(new LinkCode(network.number(link), layers, lastNumbers));
  }

  public Code build() {
    return new Code(links);
  }
}
