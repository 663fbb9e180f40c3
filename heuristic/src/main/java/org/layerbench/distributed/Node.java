package org.layerbench.distributed;

import org.layerbench.symbol.CodeBuilder;

/** The program that a protocol runs on each node. All it has of the world is its {@link Ports}. */
interface Node {
  /** Called on the source alone, at time 0. */
  void start();

  void receive(int port, Message message);

  /** Once the protocol has ended, adds what the node sends on its leaving links. */
  void writeTable(CodeBuilder code);
}
