package org.layerbench.field;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.layerbench.text.BadInputException;

/** GF(2^m). An element is a polynomial's bits, so adding is exclusive or. Immutable. */
public final class GaloisField {
  /** The largest m. */
  public static final int MAX_BITS = 16;

  /** A primitive polynomial for each m from 1: the powers of x are then all non-zero elements. */
  private static final int[] POLYNOMIALS = {
    0x3, 0x7, 0xB, 0x13, 0x25, 0x43, 0x83, 0x11D, 0x211, 0x409, 0x805, 0x1053, 0x201B, 0x4443,
    0x8003, 0x1100B
  };

  private static final Map<Integer, GaloisField> KNOWN = new ConcurrentHashMap<>();

  private final int polynomial;

  /** Two periods long, so that a sum of two logarithms needs no reduction. */
  private final int[] power;

  private final int[] log;

  private GaloisField(int bits, int polynomial) {
    this.polynomial = polynomial;
    log = new int[1 << bits];
    power = new int[2 * (log.length - 1)];
    int base = 1;
    while (!tabulatesAllElements(base)) {
      base++;
    }
  }

  /** The field with our own polynomial. See {@link #requireBits}. */
  public static GaloisField of(int bits) {
    requireBits(bits);
    return KNOWN.computeIfAbsent(bits, m -> new GaloisField(m, POLYNOMIALS[m - 1]));
  }

  /** Throws {@link BadInputException} unless the polynomial is irreducible and of that degree. */
  public static GaloisField of(int bits, int polynomial) {
    GaloisField usual = of(bits);
    if (polynomial == usual.polynomial) {
      return usual;
    }
    String advice = " The usual one for GF(2^%s) is %s.".formatted(bits, usual.polynomial);
    if (polynomial >> bits != 1) {
      throw new BadInputException(
          "the polynomial is %s, but one of degree %s lies from %s to %s.%s"
              .formatted(polynomial, bits, 1 << bits, (2 << bits) - 1, advice));
    }
    for (int divisor = 2; divisor < 2 << (bits / 2); divisor++) {
      if (remainder(polynomial, divisor) == 0) {
        throw new BadInputException(
            "the polynomial %s is reducible (%s divides it over GF(2)), so it defines no field.%s"
                .formatted(polynomial, divisor, advice));
      }
    }
    return new GaloisField(bits, polynomial);
  }

  /** Throws {@link BadInputException} unless there is a field of that many bits here. */
  public static void requireBits(int bits) {
    if (bits < 1 || bits > MAX_BITS) {
      throw new BadInputException(
          "the field has %s bits, but must have 1 to %s: GF(2^8) has 8.".formatted(bits, MAX_BITS));
    }
  }

  /** Fills the tables with the powers of the base; false if they repeat too early. */
  private boolean tabulatesAllElements(int base) {
    int period = log.length - 1;
    int element = 1;
    for (int i = 0; i < period; i++) {
      if (i > 0 && element == 1) {
        return false;
      }
      power[i] = element;
      power[i + period] = element;
      log[element] = i;
      int product = 0;
      for (int bit = 0; base >> bit != 0; bit++) {
        product ^= ((base >> bit) & 1) * (element << bit);
      }
      element = remainder(product, polynomial);
    }
    return true;
  }

  private static int remainder(int dividend, int divisor) {
    int rest = dividend;
    int zeros = Integer.numberOfLeadingZeros(divisor);
    while (Integer.numberOfLeadingZeros(rest) <= zeros) {
      rest ^= divisor << (zeros - Integer.numberOfLeadingZeros(rest));
    }
    return rest;
  }

  public int polynomial() {
    return polynomial;
  }

  public int size() {
    return log.length;
  }

  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : power[log[a] + log[b]];
  }

  /** The quotient; the divisor must not be 0. */
  public int divide(int a, int divisor) {
    return a == 0 ? 0 : power[log[a] + size() - 1 - log[divisor]];
  }

  /** Adds {@code factor} times the vector to {@code sum}, which is at least as long. */
  public void addMultiple(int[] sum, int factor, int[] vector) {
    for (int i = 0; factor != 0 && i < vector.length; i++) {
      sum[i] ^= multiply(factor, vector[i]);
    }
  }

  /** The scalar product; the shorter vector counts as padded with zeros. */
  public int dot(int[] a, int[] b) {
    int sum = 0;
    for (int i = Math.min(a.length, b.length) - 1; i >= 0; i--) {
      sum ^= multiply(a[i], b[i]);
    }
    return sum;
  }
}
