package org.layerbench.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A cursor over the lines of a text, each without the blanks at its ends. */
public final class Lines {
  private static final int MAX_TITLES = 3;

  private final String text;
  private int start;
  private int next;
  private int number;
  private String line = "";

  /** Starts before the first line. */
  public Lines(String text) {
    this(text, 0, 1);
  }

  /** Starts before the line that begins at {@code offset} and has the given number. */
  Lines(String text, int offset, int number) {
    this.text = text;
    this.next = offset;
    this.number = number - 1;
  }

  /** Moves to the next line, if there is one. */
  public boolean advance() {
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
  public boolean advanceToData() {
    while (advance()) {
      if (!line.isEmpty() && !isComment(line)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the first line that begins with a digit, over a few titles at most. */
  public boolean advanceOverTitles(Consumer<Lines> titles) {
    for (int passed = 0; passed <= MAX_TITLES && advanceToData(); passed++) {
      if (Character.isDigit(line.charAt(0))) {
        return true;
      }
      titles.accept(this);
    }
    return false;
  }

  public String line() {
    return line;
  }

  /** Counted from 1. */
  public int number() {
    return number;
  }

  /** Where the line begins in the text. */
  public int offset() {
    return start;
  }

  public List<String> words() {
    return words(line);
  }

  /** Splits at blanks, except within double quotes, and stops at a # that stands alone. */
  public static List<String> words(String line) {
    return split(line, false);
  }

  /** As {@link #words(String)}, but what stands in brackets stays in one word. */
  public static List<String> values(String line) {
    return split(line, true);
  }

  private static List<String> split(String line, boolean brackets) {
    List<String> words = new ArrayList<>();
    boolean closable = brackets;
    for (int at = 0; at < line.length(); at++) {
      if (isBlank(line.charAt(at))) {
        continue;
      }
      int close = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
      int end = at;
      while (close < 0 && end < line.length() && !isBlank(line.charAt(end))) {
        int last = closable && Brackets.opens(line.charAt(end)) ? Brackets.closing(line, end) : end;
        closable &= last >= 0;
        end = Math.max(end, last) + 1;
      }
      if (end == at + 1 && line.charAt(at) == '#') {
        break;
      }
      words.add(close < 0 ? line.substring(at, end) : line.substring(at + 1, close));
      at = Math.max(close, end);
    }
    return words;
  }

  public static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  public static boolean isBlank(char letter) {
    return letter <= ' ' || (letter > '~' && (Character.isSpaceChar(letter) || letter == '\uFEFF'));
  }

  /** Also takes off no-break spaces, which {@link String#strip} leaves. */
  public static String trim(String text) {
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
}
