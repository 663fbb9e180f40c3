package org.layerbench.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values as Python's {@code repr} writes them. */
public final class PythonText {
  /** In any letter case, because NetworkX writes {@code NP.FLOAT64(1.5)} into GML. */
  private static final Pattern SCALAR =
      Pattern.compile(
          "(?i)\\b(?:np|numpy)\\.(?:(?:u?int|u?long|float|double|str|bool)\\w*+"
              + "\\(('[^']*+'|\"[^\"]*+\"|[^()]*+)\\)|(true|false)_)");

  private PythonText() {}

  /** The text with {@code 3} for {@code np.int64(3)}, and so for every NumPy scalar in it. */
  public static String withoutNumpy(String text) {
    if (text.indexOf("p.") < 0 && text.indexOf("P.") < 0 && text.indexOf("py.") < 0) {
      return text;
    }
    Matcher scalar = SCALAR.matcher(text);
    return scalar.matches() ? unquoted(scalar.replaceAll("$1$2")) : scalar.replaceAll("$1$2");
  }

  /** The value without NumPy's types, and without its quotes if it is a string. */
  public static String plain(String value) {
    return unquoted(withoutNumpy(value));
  }

  /** Whether the text is in curly brackets. */
  public static boolean isDictionary(String text) {
    return text.startsWith("{") && text.endsWith("}");
  }

  /**
   * The {@link #plain} keys and values of {@code {'capacity': 2}}; empty if it is no dictionary.
   */
  public static Optional<Map<String, String>> dictionary(String text) {
    if (!isDictionary(text)) {
      return Optional.empty();
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (String entry : Brackets.split(text.substring(1, text.length() - 1), ",")) {
      List<String> sides = Brackets.split(entry, ":");
      if (sides.size() < 2) {
        return Optional.empty();
      }
      values.put(plain(sides.get(0)), plain(String.join(":", sides.subList(1, sides.size()))));
    }
    return Optional.of(values);
  }

  private static String unquoted(String text) {
    boolean quoted =
        text.length() >= 2
            && (text.startsWith("'") || text.startsWith("\""))
            && text.charAt(0) == text.charAt(text.length() - 1);
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
