package org.layerbench.distributed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layerbench.symbol.CodeBuilder;
import org.layerbench.symbol.Symbols;

/** A node of the Min-Cut protocol. Once it has heard all its entering links, it serves requests. */
final class MinCutNode implements Node {
  private static final int[] NO_INPUTS = {};

  /** What a link will carry, which may be nothing. */
  @SuppressWarnings("ArrayRecordComponent") // A symbol is never changed once made.
  private record SymbolNotice(long[] symbol) implements Message {}

  private final Ports ports;
  private final RequestProtocol requests;
  private final long[][] heard;
  private int offers;
  private int decoded;
  private boolean served;

  MinCutNode(Ports ports, Delays delays) {
    this.ports = ports;
    requests = new RequestProtocol(ports, delays, true);
    heard = new long[ports.entering()][];
  }

  @Override
  public void start() {
    requests.start();
  }

  @Override
  public void receive(int port, Message message) {
    if (message instanceof SymbolNotice offer) {
      heard[port] = offer.symbol();
      offers++;
    } else {
      requests.receive(port, message);
    }
    if (!served && requests.isComplete() && offers == heard.length) {
      served = true;
      serve();
    }
  }

  private void serve() {
    decoded =
        ports.isSource()
            ? ports.layers().count()
            : ports.layers().within(Symbols.decodedUnits(heard, 0, heard.length));
    for (int port = ports.entering(); port < ports.count(); port++) {
      int link = ports.link(port);
      long[] fresh = Symbols.fresh(link, ports.layers().units(lastFresh(port)));
      ports.send(port, new SymbolNotice(Symbols.mix(link, fresh, inputs(port), heard)));
    }
  }

  private int lastFresh(int leaving) {
    return Math.min(requests.asked(leaving), decoded);
  }

  /** Where decoded layers do not meet the request, the inputs that carry nothing above it. */
  private int[] inputs(int leaving) {
    if (requests.asked(leaving) <= decoded) {
      return NO_INPUTS;
    }
    int units = ports.layers().units(requests.asked(leaving));
    return IntStream.range(0, heard.length)
        .filter(port -> heard[port].length > 0 && heard[port].length <= units)
        .toArray();
  }

  @Override
  public void writeTable(CodeBuilder code) {
    for (int port = ports.entering(); port < ports.count(); port++) {
      int[] links = Arrays.stream(inputs(port)).map(ports::link).toArray();
      if (lastFresh(port) > 0 || links.length > 0) {
        code.add(ports.link(port), lastFresh(port), links);
      }
    }
  }
}
