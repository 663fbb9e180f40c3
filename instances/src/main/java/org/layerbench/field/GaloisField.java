package org.layerbench.field;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** GF(2^m). An element is a polynomial's bits, so adding is exclusive or. Immutable. */
final class GaloisField {
  /** A primitive polynomial for each m from 1: the powers of x are then all non-zero elements. */
  private static final int[] POLYNOMIALS = {
    0x3, 0x7, 0xB, 0x13, 0x25, 0x43, 0x83, 0x11D, 0x211, 0x409, 0x805, 0x1053, 0x201B, 0x4443,
    0x8003, 0x1100B
  };

  private static final Map<Integer, GaloisField> KNOWN = new ConcurrentHashMap<>();

  /** Two periods long, so that a sum of two logarithms needs no reduction. */
  private final int[] power;

  private final int[] log;

  private GaloisField(int bits) {
    log = new int[1 << bits];
    int period = log.length - 1;
    power = new int[2 * period];
    int element = 1;
    for (int i = 0; i < period; i++) {
      power[i] = element;
      power[i + period] = element;
      log[element] = i;
      element <<= 1;
      if (element >= log.length) {
        element ^= POLYNOMIALS[bits - 1];
      }
    }
  }

  static GaloisField of(int bits) {
    return KNOWN.computeIfAbsent(bits, GaloisField::new);
  }

  int size() {
    return log.length;
  }

  int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : power[log[a] + log[b]];
  }

  /** The quotient; the divisor must not be 0. */
  int divide(int a, int divisor) {
    return a == 0 ? 0 : power[log[a] + size() - 1 - log[divisor]];
  }

  /** Adds {@code factor} times the vector to {@code sum}, which is at least as long. */
  void addMultiple(int[] sum, int factor, int[] vector) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] ^= multiply(factor, vector[i]);
    }
  }
}
