package org.layerbench.rows;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises numbers in the spellings that programs give them. */
public final class Numerals {
  private static final int MAX_DIGITS = 18;
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d{1,30})?[eE]\\+00?\\d");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d++)?");

  private static final Pattern ZERO = Pattern.compile("[-+]?[.,]?0[0.,]*+([eE][-+]?\\d++)?");
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)\\.?\\d[\\d.,]*+\\h?([kmgt]i?(b|bits?|bytes?)?|([kmgt]i?)?(b|bits?|bytes?)[/p]s(ec)?)");
  private static final Pattern DELAY_OR_LENGTH =
      Pattern.compile("\\.?\\d[\\d.,]*+\\h?([mun\u00B5]s|km)");

  private Numerals() {}

  /** Whether the word is a number whose value is 0. */
  public static boolean isZero(String word) {
    return ZERO.matcher(word).matches();
  }

  /** Whether the word is a number with the unit of a rate, a delay or a length, as 25Gbps is. */
  public static boolean isMeasure(String word) {
    return isRate(word) || DELAY_OR_LENGTH.matcher(word).matches();
  }

  /** Whether the word is a number with the unit of a rate, or with a prefix alone, as 155M is. */
  public static boolean isRate(String word) {
    return RATE.matcher(word).matches();
  }

  /** Whether the word is a number, with or without such a unit. */
  public static boolean isValue(String word) {
    return isNumber(word) || isMeasure(word);
  }

  /** Whether the word is a number, with a point or a comma as its decimal mark. */
  public static boolean isNumber(String word) {
    return isDigits(word) || NUMBER.matcher(word).matches();
  }

  /** Whether the word is one or more digits and nothing else. */
  public static boolean isDigits(String word) {
    return !word.isEmpty() && leadingDigits(word) == word.length();
  }

  /** The value of 12, 12.0 or 1.2e+01; -1 for another word, and a huge one if it overflows. */
  public static long whole(String word) {
    if (word.indexOf('+') > 0 && SCIENTIFIC.matcher(word).matches()) {
      return whole(new BigDecimal(word.replace(',', '.')).toPlainString());
    }
    int digits = leadingDigits(word);
    for (int at = digits; at < word.length(); at++) {
      char letter = word.charAt(at);
      if (at == digits ? letter != '.' && letter != ',' : letter != '0') {
        return -1;
      }
    }
    if (digits == 0 || digits + 1 == word.length()) {
      return -1;
    }
    return digits > MAX_DIGITS ? Long.MAX_VALUE / 4 : Long.parseLong(word, 0, digits, 10);
  }

  /** Whether {@link #whole} gives the word a value. */
  public static boolean isWhole(String word) {
    return whole(word) >= 0;
  }

  /** Whether {@link #whole} gives every word a value. */
  public static boolean allWhole(List<String> words) {
    for (String word : words) {
      if (!isWhole(word)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the words count up in steps of one, from 0 or from 1. */
  public static boolean countUp(List<String> words) {
    long first = words.isEmpty() ? -1 : whole(words.get(0));
    for (int i = 1; i < words.size(); i++) {
      if (whole(words.get(i)) != first + i) {
        return false;
      }
    }
    return first == 0 || first == 1;
  }

  /** Whether the names are a program's own for unnamed columns: 0, 1, 2 or V1, V2, V3. */
  public static boolean areDefaultNames(List<String> names) {
    return countUp(
        names.stream()
            .map(name -> name.replaceFirst("(?i)^(v|x|var|col|column|\\.\\.\\.)\\h?", ""))
            .toList());
  }

  private static int leadingDigits(String word) {
    int digits = 0;
    while (digits < word.length() && word.charAt(digits) >= '0' && word.charAt(digits) <= '9') {
      digits++;
    }
    return digits;
  }
}
