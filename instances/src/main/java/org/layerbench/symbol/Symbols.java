package org.layerbench.symbol;

import java.util.Arrays;
import org.layerbench.flow.TableFlows;
import org.layerbench.seed.Seeds;

/**
 * Generic coding for heuristics that need to know what a node can decode. A symbol is its vector of
 * coefficients over the units, modulo 2^61 - 1, and is never changed once made.
 *
 * <p>Elimination is cubic in the units. For many of them, {@link TableFlows} is quicker.
 */
public final class Symbols {
  /** What an unused link carries. */
  public static final long[] NOTHING = {};

  private static final long MODULUS = 0x1FFF_FFFF_FFFF_FFFFL;

  private Symbols() {}

  /** A combination of the first {@code units} units, unrelated to that of any other link. */
  public static long[] fresh(int link, int units) {
    long[] symbol = new long[units];
    Arrays.setAll(symbol, unit -> coefficient(link, ~unit));
    return symbol;
  }

  /** {@code base} plus a generic multiple of what each of the input links carries. */
  public static long[] mix(int link, long[] base, int[] inputs, long[][] carried) {
    int length = base.length;
    for (int input : inputs) {
      length = Math.max(length, carried[input].length);
    }
    long[] symbol = Arrays.copyOf(base, length);
    for (int input : inputs) {
      long factor = coefficient(link, input);
      for (int unit = 0; unit < carried[input].length; unit++) {
        symbol[unit] = sum(symbol[unit], product(factor, carried[input][unit]));
      }
    }
    return symbol;
  }

  /** The rank of what the links {@code from} to {@code to - 1} carry. */
  public static int rank(long[][] carried, int from, int to) {
    int rank = 0;
    for (long[] row : triangle(carried, from, to)) {
      rank += row.length > 0 ? 1 : 0;
    }
    return rank;
  }

  /** How many units, from the first, those links let a node decode. */
  public static int decodedUnits(long[][] carried, int from, int to) {
    long[][] rows = triangle(carried, from, to);
    int units = 0;
    while (units < rows.length && rows[units].length > 0) {
      units++;
    }
    return units;
  }

  /** A basis in which row i is empty or ends at unit i. */
  private static long[][] triangle(long[][] carried, int from, int to) {
    int width = 0;
    for (int link = from; link < to; link++) {
      width = Math.max(width, carried[link].length);
    }
    long[][] rows = new long[width][];
    Arrays.fill(rows, NOTHING);
    int rank = 0;
    for (int link = from; link < to && rank < width; link++) {
      rank += carried[link].length > 0 && insert(carried[link].clone(), rows) ? 1 : 0;
    }
    return rows;
  }

  private static boolean insert(long[] symbol, long[][] rows) {
    for (int top = symbol.length - 1; top >= 0; top--) {
      long[] row = rows[top];
      if (symbol[top] != 0 && row.length == 0) {
        rows[top] = symbol;
        return true;
      }
      for (int unit = 0; symbol[top] != 0 && unit < top; unit++) {
        symbol[unit] =
            sum(product(symbol[unit], row[top]), product(row[unit], MODULUS - symbol[top]));
      }
    }
    return false;
  }

  private static long coefficient(int link, int part) {
    return 1 + (Seeds.derive(link, part) >>> 4);
  }

  private static long sum(long a, long b) {
    long excess = a + b - MODULUS;
    return excess < 0 ? a + b : excess;
  }

  private static long product(long a, long b) {
    // 2^61 is 1, so the product is its low 61 bits plus the rest.
    return sum((a * b) & MODULUS, Math.multiplyHigh(a << 1, b << 2));
  }
}
