package org.layerbench.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Any text as LaTeX that pdflatex compiles without a package, and an estimate of its width. A
 * letter that the standard fonts lack is written as its code point, as in [U+4E2D].
 */
final class LatexText {
  private static final Map<String, String> COMMANDS = new HashMap<>();

  /** By combining mark. */
  private static final Map<Character, Character> ACCENTS =
      Map.ofEntries(
          Map.entry('\u0300', '`'),
          Map.entry('\u0301', '\''),
          Map.entry('\u0302', '^'),
          Map.entry('\u0303', '~'),
          Map.entry('\u0304', '='),
          Map.entry('\u0306', 'u'),
          Map.entry('\u0307', '.'),
          Map.entry('\u0308', '"'),
          Map.entry('\u030a', 'r'),
          Map.entry('\u030b', 'H'),
          Map.entry('\u030c', 'v'),
          Map.entry('\u0323', 'd'),
          Map.entry('\u0326', 'c'),
          Map.entry('\u0327', 'c'));

  static {
    define("\\%s", "&%$#_{}", "& % $ # _ { }");
    // At the start of a row, these would be read as an argument of the row end before it.
    define("{%s}", "[*", "[ *");
    define(
        "\\%s{}",
        "\\~^<>|", "textbackslash textasciitilde textasciicircum textless textgreater textbar");
    define("\\%s{}", "ßæÆœŒøØłŁı…§", "ss ae AE oe OE o O l L i dots S");
    define("%s", "–—‘’“”\u00a0", "-- --- ` ' `` '' ~");
    define("$%s$", "¹²³−οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "^1 ^2 ^3 - o A B E Z H I K M N O P T X");
    define(
        "$\\%s$",
        "αβγδεζηθικλμµνξ",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu mu nu xi");
    define(
        "$\\%s$",
        "πρςστυφχψωϵϕ", "pi rho varsigma sigma tau upsilon varphi chi psi omega epsilon phi");
    define("$\\%s$", "ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega");
    define(
        "$\\%s$",
        "±×÷·≤≥≠≈∞→←↔ℓ†",
        "pm times div cdot leq geq neq approx infty to gets leftrightarrow ell dagger");
  }

  private LatexText() {}

  private static void define(String form, String letters, String words) {
    String[] each = words.split(" ", -1);
    for (int i = 0; i < letters.length(); i++) {
      COMMANDS.put(letters.substring(i, i + 1), String.format(form, each[i]));
    }
  }

  static String escape(String text) {
    return letters(text).stream().map(LatexText::escapeLetter).collect(Collectors.joining());
  }

  static List<String> letters(String text) {
    String composed = Normalizer.normalize(text.replaceAll("\\p{Cc}", " "), Normalizer.Form.NFC);
    return composed.codePoints().mapToObj(Character::toString).toList();
  }

  private static String escapeLetter(String letter) {
    String command = COMMANDS.get(letter);
    if (command != null) {
      return command;
    }
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    if (parts.length() == 1 && parts.charAt(0) < 127) {
      return parts;
    }
    if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.charAt(1))) {
      String base =
          parts.charAt(0) == 'i' && parts.charAt(1) < '\u0323' ? "\\i" : parts.substring(0, 1);
      return "\\" + ACCENTS.get(parts.charAt(1)) + "{" + base + "}";
    }
    return String.format(Locale.ROOT, "{[}U+%04X]", letter.codePointAt(0));
  }

  /** In ems of Computer Modern, rounded up. */
  static double width(String text) {
    return letters(text).stream().mapToDouble(LatexText::letterWidth).sum();
  }

  private static double letterWidth(String letter) {
    if (letter.charAt(0) >= 127) {
      String escaped = escapeLetter(letter);
      return escaped.contains("U+") ? width(escaped.replaceAll("[{}]", "")) : 1.3;
    }
    char ascii = letter.charAt(0);
    if ("ijlftr.,:;-()[]|!' ".indexOf(ascii) >= 0) {
      return 0.4;
    }
    if ("MW".indexOf(ascii) >= 0) {
      return 1.05;
    }
    if (Character.isDigit(ascii) || "aceosgz/*".indexOf(ascii) >= 0) {
      return 0.5;
    }
    return Character.isLowerCase(ascii) && ascii != 'm' && ascii != 'w' ? 0.56 : 0.84;
  }
}
