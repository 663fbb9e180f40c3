package org.layerbench.code;

import java.util.Arrays;

/**
 * A subspace over the prime field of 2^61 - 1 elements, kept in echelon form by last non-zero.
 * Min-Cut has an elimination of its own, so that one slip cannot both make a code and accept it.
 */
final class PrimeSpan {
  static final long PRIME = (1L << 61) - 1;

  /** {@code rows[i]}, if not null, has its last non-zero entry at i. */
  private final long[][] rows;

  private int rank;

  PrimeSpan(int dimension) {
    rows = new long[dimension][];
  }

  static long multiply(long a, long b) {
    long low = a * b;
    return reduce((low & PRIME) + ((low >>> 61) | (Math.multiplyHigh(a, b) << 3)));
  }

  static long reduce(long belowTwicePrime) {
    return belowTwicePrime >= PRIME ? belowTwicePrime - PRIME : belowTwicePrime;
  }

  void add(long[] vector) {
    if (rank == rows.length) {
      return;
    }
    long[] rest = vector.clone();
    for (int last = rest.length - 1; last >= 0; last--) {
      if (rest[last] == 0) {
        continue;
      }
      long[] row = rows[last];
      if (row == null) {
        rows[last] = Arrays.copyOf(rest, last + 1);
        rank++;
        return;
      }
      // Cross-multiplying clears the entry without an inverse.
      long minusEntry = PRIME - rest[last];
      for (int i = 0; i < last; i++) {
        rest[i] = reduce(multiply(rest[i], row[last]) + multiply(row[i], minusEntry));
      }
    }
  }

  /** The largest k for which the first k unit vectors all lie in the span. */
  int decodedPrefix() {
    int prefix = 0;
    while (prefix < rows.length && rows[prefix] != null) {
      prefix++;
    }
    return prefix;
  }
}
