package org.layerbench.topology;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A cursor over the lines of a text, each without the blanks at its ends. */
final class Lines {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_TITLES = 3;
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(\\.\\d{1,30})?[eE]\\+0\\d");

  private final String text;
  private int start;
  private int next;
  private int number;
  private String line = "";

  Lines(String text) {
    this.text = text;
  }

  /** Moves to the next line, if there is one. */
  boolean advance() {
    if (next >= text.length()) {
      return false;
    }
    int end = text.indexOf('\n', next);
    start = next;
    next = (end < 0 ? text.length() : end) + 1;
    line = trim(text.substring(start, next - 1));
    number++;
    return true;
  }

  /** Moves to the next line that is neither empty nor a comment. */
  boolean advanceToData() {
    while (advance()) {
      if (!line.isEmpty() && !isComment(line)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the first line that begins with a digit, over a few titles at most. */
  boolean advanceOverTitles(Consumer<Lines> titles) {
    for (int passed = 0; passed <= MAX_TITLES && advanceToData(); passed++) {
      if (Character.isDigit(line.charAt(0))) {
        return true;
      }
      titles.accept(this);
    }
    return false;
  }

  String line() {
    return line;
  }

  /** Counted from 1. */
  int number() {
    return number;
  }

  /** Where the line begins in the text. */
  int offset() {
    return start;
  }

  List<String> words() {
    return words(line);
  }

  /** Splits at blanks, except within double quotes, and stops at a # that stands alone. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < line.length(); at++) {
      if (isBlank(line.charAt(at))) {
        continue;
      }
      int close = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
      int end = at;
      while (close < 0 && end < line.length() && !isBlank(line.charAt(end))) {
        end++;
      }
      if (end == at + 1 && line.charAt(at) == '#') {
        break;
      }
      words.add(close < 0 ? line.substring(at, end) : line.substring(at + 1, close));
      at = Math.max(close, end);
    }
    return words;
  }

  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  static boolean isBlank(char letter) {
    return letter <= ' ' || (letter > '~' && (Character.isSpaceChar(letter) || letter == '\uFEFF'));
  }

  /** Also takes off no-break spaces, which {@link String#strip} leaves. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** The value of 12, 12.0 or 1.2e+01; -1 for another word, and a huge one if it overflows. */
  static long whole(String word) {
    if (word.indexOf('+') > 0 && SCIENTIFIC.matcher(word).matches()) {
      return whole(new BigDecimal(word).toPlainString());
    }
    int digits = 0;
    while (digits < word.length() && word.charAt(digits) >= '0' && word.charAt(digits) <= '9') {
      digits++;
    }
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

  static boolean allWhole(List<String> words) {
    for (String word : words) {
      if (whole(word) < 0) {
        return false;
      }
    }
    return true;
  }
}
