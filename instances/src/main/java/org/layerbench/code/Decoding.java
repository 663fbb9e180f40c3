package org.layerbench.code;

/** Where a code may decode layers in order to send them on. */
public enum Decoding {
  /** Only the source makes fresh combinations; all other nodes mix. */
  RECEIVERS_ONLY,
  /** Any node may make fresh combinations of the layers that it decodes. */
  INTERIOR
}
