package org.layerbench.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Bit rates for people to read. */
public final class BitRates {
  private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T");
  private static final MathContext EXACT = new MathContext(12);
  private static final MathContext ROUNDED = new MathContext(3);

  private BitRates() {}

  /** With all its digits, as in "1.402 Mbit/s". */
  public static String exact(long bitsPerSecond) {
    return exact(BigDecimal.valueOf(bitsPerSecond));
  }

  /** With up to twelve digits. */
  public static String exact(BigDecimal bitsPerSecond) {
    return withPrefix(bitsPerSecond.round(EXACT), " ") + "bit/s";
  }

  /** To three digits, as in "1.4 Mbit/s". */
  public static String rounded(double bitsPerSecond) {
    return withPrefix(BigDecimal.valueOf(bitsPerSecond).round(ROUNDED), " ") + "bit/s";
  }

  /** To three digits and without "bit/s", as in "1.4M". */
  public static String brief(double bitsPerSecond) {
    return withPrefix(BigDecimal.valueOf(bitsPerSecond).round(ROUNDED), "");
  }

  /** Both to three digits and in the unit of the second, as in "0.5 of 14 Mbit/s". */
  public static String partOf(double part, double whole) {
    int thousands = thousands(BigDecimal.valueOf(whole).round(ROUNDED));
    return number(BigDecimal.valueOf(part).round(ROUNDED), thousands) + " of " + rounded(whole);
  }

  /** As an option takes it: "1.402M". */
  public static String asOption(BigDecimal bitsPerSecond) {
    return withPrefix(bitsPerSecond, "");
  }

  private static String withPrefix(BigDecimal value, String gap) {
    int thousands = thousands(value);
    return number(value, thousands) + gap + PREFIXES.get(thousands);
  }

  private static int thousands(BigDecimal value) {
    int digits = value.signum() == 0 ? 1 : value.precision() - value.scale();
    return Math.max(0, Math.min(PREFIXES.size() - 1, (digits - 1) / 3));
  }

  private static String number(BigDecimal value, int thousands) {
    return value.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString();
  }
}
