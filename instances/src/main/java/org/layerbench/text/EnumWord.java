package org.layerbench.text;

import java.util.Locale;

/** How a constant is spelled in files and options. */
public final class EnumWord {
  private EnumWord() {}

  /** {@code MATRIX_MARKET} gives {@code matrix-market}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
