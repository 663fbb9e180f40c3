package org.layerbench.code;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Where a code may decode layers in order to send them on. */
@API(status = STABLE)
public enum Decoding {
  /** Only the source makes fresh combinations; all other nodes mix. */
  RECEIVERS_ONLY,
  /** Any node may make fresh combinations of the layers that it decodes. */
  INTERIOR
}
