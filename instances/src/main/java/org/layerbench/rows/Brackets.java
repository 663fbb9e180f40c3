package org.layerbench.rows;

import java.util.ArrayList;
import java.util.List;

/** Keeps what stands in round, square or curly brackets together, as in {@code (0, 1)}. */
public final class Brackets {
  private Brackets() {}

  /** Whether the text closes as many brackets as it opens, and opens each first. */
  public static boolean areBalanced(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (closes(text.charAt(at))) {
        return false;
      }
      if (opens(text.charAt(at))) {
        at = closing(text, at);
        if (at < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the text is one pair of round or square brackets with its content. */
  public static boolean isList(String text) {
    return (text.startsWith("(") || text.startsWith("[")) && closing(text, 0) == text.length() - 1;
  }

  /** The items in the pair of brackets that the text is, split at commas or else at blanks. */
  public static List<String> items(String list) {
    return itemsOf(list.substring(1, list.length() - 1));
  }

  static List<String> itemsOf(String content) {
    List<String> items = split(content, ",");
    return items.size() == 1 ? split(content, " \t\n") : items;
  }

  /** The parts between those separators that stand outside brackets and quotes. None is empty. */
  static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || separators.indexOf(text.charAt(at)) >= 0) {
        parts.add(Lines.trim(text.substring(start, at)));
        start = at + 1;
      } else {
        int end = opens(text.charAt(at)) ? closing(text, at) : closingQuote(text, at);
        at = end < 0 ? text.length() - 1 : end;
      }
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  /** The text with one letter in place of each pair of brackets and its content. */
  static String masked(String text) {
    var masked = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      int end = opens(text.charAt(at)) ? closing(text, at) : at;
      if (end < 0) {
        return masked.append(text, at, text.length()).toString();
      }
      masked.append(end == at ? text.charAt(at) : 'b');
      at = end;
    }
    return masked.toString();
  }

  /** The position of the bracket that closes the one at {@code open}, or -1. */
  static int closing(String text, int open) {
    int depth = 0;
    for (int at = open; at < text.length(); at++) {
      if (opens(text.charAt(at))) {
        depth++;
      } else if (closes(text.charAt(at)) && --depth == 0) {
        return at;
      } else {
        at = closingQuote(text, at);
        if (at < 0) {
          break;
        }
      }
    }
    return -1;
  }

  /** How many more brackets the text opens than it closes. */
  static int surplus(String text) {
    return text.chars()
        .map(letter -> opens((char) letter) ? 1 : closes((char) letter) ? -1 : 0)
        .sum();
  }

  static boolean opens(char letter) {
    return letter == '(' || letter == '[' || letter == '{';
  }

  private static boolean closes(char letter) {
    return letter == ')' || letter == ']' || letter == '}';
  }

  /**
   * Where the string that begins at {@code start} ends, or -1 if it does not. Gives {@code start}
   * if no string begins there, as at the apostrophe of a name.
   */
  private static int closingQuote(String text, int start) {
    char quote = text.charAt(start);
    if ((quote != '\'' && quote != '"')
        || (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1)))) {
      return start;
    }
    for (int at = start + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == quote) {
        return at;
      }
    }
    return -1;
  }
}
